#include <algorithm>
#include <set>

#include "support/catch.hpp"
#include "support/small_problems.hpp"

namespace antdrift {
namespace {

Environment changing(const problems::Shared& instance, const std::string& text, double magnitude) {
  const Chosen<DynamicsEntry> kind = parseDynamics(text);
  return {instance, kind.entry->make(magnitude, kind.values), 20, Random(5)};
}

std::set<City> placesInPlay(const Environment& environment) {
  const std::vector<City>& places = environment.map().layout().placeOf;
  return {places.begin(), places.end()};
}

int arrivalsInOneChange(Environment& environment) {
  const std::set<City> before = placesInPlay(environment);
  const Layout old = environment.map().layout();
  environment.change();
  int arrivals = 0;
  for (const City label : tourInOrder(environment.map().cityCount())) {
    const City place = environment.map().layout().placeOf[label];
    if (before.contains(place)) {
      REQUIRE(place == old.placeOf[label]);
    } else {
      ++arrivals;
    }
  }
  REQUIRE(placesInPlay(environment).size() == before.size());
  return arrivals;
}

bool listsTheNearest(const ArrangedMap& map, City city) {
  std::vector<double> all;
  for (const City other : tourInOrder(map.cityCount())) {
    if (other != city) all.push_back(map.distance(city, other));
  }
  std::sort(all.begin(), all.end());
  std::vector<double> listed;
  std::set<City> distinct{city};
  for (const City near : map.neighbours(city)) {
    listed.push_back(map.distance(city, near));
    distinct.insert(near);
  }
  return listed.size() >= std::min<std::size_t>(20, all.size()) &&
         distinct.size() == listed.size() + 1 &&
         std::equal(listed.begin(), listed.end(), all.begin());
}

}  // namespace

TEST_CASE("dbgp-cyclic comes back to each of its states, in order") {
  Environment environment = changing(problems::scattered(40), "dbgp-cyclic:states=3", 0.25);
  std::vector<Tour> seen;
  for (int change = 0; change < 9; ++change) {
    seen.push_back(environment.map().layout().placeOf);
    if (change == 4) environment.edit({CityEdit::Kind::Move, 2, {5, 5}});
    environment.change();
  }
  CHECK(std::set(seen.begin(), seen.end()).size() == 3);
  CHECK(std::equal(seen.begin() + 3, seen.end(), seen.begin()));
  for (const Tour& placeOf : seen) {
    CHECK(isPermutation(placeOf, 40));
    int moved = 0;
    for (const City label : tourInOrder(40)) moved += static_cast<int>(placeOf[label] != label);
    CHECK(moved <= 10);
  }
}

TEST_CASE("traffic delays a share m of the roads, by a factor spread evenly from 1 to 6") {
  const auto instance = problems::scattered(200);
  Environment environment = changing(instance, "traffic", 0.25);
  const Delays earlier = environment.map().layout().delays;
  environment.change();
  std::vector<double> factors;
  int delayedTwice = 0;
  int oneWay = 0;
  problems::forEachPair(200, [&](City a, City b) {
    const double length = environment.map().distance(a, b);
    oneWay += static_cast<int>(length != environment.map().distance(b, a));
    if (length == distanceBetween(*instance, a, b)) return;
    factors.push_back(length / distanceBetween(*instance, a, b));
    delayedTwice += static_cast<int>(earlier.factor(a, b, true) > 1);
  });
  std::sort(factors.begin(), factors.end());
  // Of 19,900 roads. Each margin is about four standard deviations.
  CHECK(static_cast<double>(factors.size()) == Approx(4975).margin(250));
  CHECK(delayedTwice == Approx(4975 / 4.0).margin(140));
  CHECK(factors.front() > 1);
  CHECK(factors[factors.size() / 2] == Approx(3.5).margin(0.15));
  CHECK(factors.back() == Approx(5.99).margin(0.01));
  CHECK(oneWay == 0);
}

TEST_CASE("traffic on a one-way matrix delays the two directions separately") {
  const auto instance = problems::oneWay(12);
  const Environment environment = changing(instance, "traffic", 1);
  int alike = 0;
  problems::forEachPair(12, [&](City a, City b) {
    const double there = environment.map().distance(a, b) / distanceBetween(*instance, a, b);
    const double back = environment.map().distance(b, a) / distanceBetween(*instance, b, a);
    alike += static_cast<int>(there == Approx(back));
  });
  CHECK(alike == 0);
}

TEST_CASE("exchange swaps a share m of the cities in play with spare ones, and moves no other") {
  struct Case {
    int places;
    const char* dynamics;
    double magnitude;
    int inPlay;
    int arrivals;
  };
  for (const Case& each :
       {Case{100, "exchange", 0.25, 50, 12}, Case{100, "exchange", 1, 50, 50},
        Case{100, "exchange:spare=0.1", 0.5, 90, 10}, Case{10, "exchange", 0.1, 5, 1},
        Case{4, "exchange", 1, 3, 1}, Case{3, "exchange", 1, 3, 0}}) {
    CAPTURE(each.places, each.dynamics, each.magnitude);
    Environment environment =
        changing(problems::scattered(each.places), each.dynamics, each.magnitude);
    CHECK(environment.map().cityCount() == each.inPlay);
    for (int change = 0; change < 5; ++change)
      CHECK(arrivalsInOneChange(environment) == each.arrivals);
  }
}

TEST_CASE("under exchange an added city is in play, and a removed spare one shrinks the pool") {
  Environment environment = changing(problems::scattered(10), "exchange", 1);
  City spare = 0;
  while (placesInPlay(environment).contains(spare)) ++spare;
  CHECK_FALSE(environment.edit({CityEdit::Kind::Remove, spare}));
  CHECK(environment.edit({CityEdit::Kind::Add, 0, {1, 1}}));
  CHECK(placesInPlay(environment).contains(9));
  CHECK(environment.map().cityCount() == 6);
  CHECK(arrivalsInOneChange(environment) == 4);
}

TEST_CASE("with m = 0 every kind of change is the instance itself, for ever") {
  for (const DynamicsEntry& kind : dynamicsCatalogue()) {
    CAPTURE(kind.name);
    Environment environment = changing(problems::scattered(10), std::string(kind.name), 0);
    CHECK_FALSE(environment.change());
    CHECK(environment.map().layout() == Layout{tourInOrder(10)});
  }
}

TEST_CASE("neighbour lists match a full sort under traffic and exchange") {
  for (const problems::Shared& instance :
       {problems::triangle(), problems::scattered(30), problems::scattered(900),
        problems::oneWay(700), std::make_shared<const Instance>(gridInstance())}) {
    for (const char* dynamics :
         {"traffic", "traffic:delay=10", "exchange", "exchange:spare=0.75"}) {
      for (const double magnitude : {0.3, 1.0}) {
        CAPTURE(instance->cityCount, dynamics, magnitude);
        const Environment environment = changing(instance, dynamics, magnitude);
        const int cityCount = environment.map().cityCount();
        for (int city = 0; city < cityCount; city += 1 + cityCount / 100) {
          REQUIRE(listsTheNearest(environment.map(), static_cast<City>(city)));
        }
      }
    }
  }
}

TEST_CASE("Measuring many roads at once gives each one's distance, under every kind of change") {
  const std::string dynamics = GENERATE("dbgp", "traffic", "weights", "nodes");
  // The larger map has no table.
  Run run(problems::scattered(GENERATE(30, 520), 1),
          {.algorithm = "fixed:ants=1", .dynamics = dynamics, .frequency = 1});
  run.step(3);
  const Tour from = tourInOrder(run.map().cityCount());
  const Tour& to = run.bestTour();
  std::vector<double> lengths(from.size());
  run.map().measureEach(from, to.data(), lengths.data());
  for (const City city : from) REQUIRE(lengths[city] == run.map().distance(city, to[city]));
}

}  // namespace antdrift
