#include "colony/search/lin_kernighan.hpp"

#include "support/catch.hpp"
#include "support/small_problems.hpp"
#include "tsp/bound/lower_bound.hpp"

using namespace antdrift;

namespace {

/// Four grids of 6 × 6 cities a step apart, at the corners of a square of side 1,000.
problems::Shared fourGrids() {
  std::vector<Point> points;
  for (int city = 0; city < 144; ++city) {
    const int row = city / 6 % 6;
    points.push_back({city % 6 + (city % 72 < 36 ? 0.0 : 1000), row + (city < 72 ? 0.0 : 1000)});
  }
  return problems::onPlane(points, Metric::Man2d);
}

}  // namespace

TEST_CASE("Lin-Kernighan search keeps a round trip and its length through any disturbance") {
  const int kind = GENERATE(0, 1, 2);
  for (const int cityCount : {3, 4, 5, 9, 40, 200}) {
    const ArrangedMap map = problems::stillMap(problems::ofKind(kind, cityCount, cityCount));
    LinKernighan search(map);
    Tour tour = tourInOrder(cityCount);
    const double first = map.tourLength(tour);
    double length = search.improve(tour);
    REQUIRE(length <= first + 1e-9);
    Random random(1);
    for (int turn = 0; turn < 60; ++turn) {
      // Two neighbouring stretches change places.
      const int a = random.below(cityCount - 2);
      const int b = a + 1 + random.below(cityCount - 2 - a);
      const int c = b + 1 + random.below(cityCount - 1 - b);
      search.disturb(
          {{tour[a + 1], tour[a], tour[b + 1], tour[b], tour[(c + 1) % cityCount], tour[c]}, 6});
      std::rotate(tour.begin() + a + 1, tour.begin() + b + 1, tour.begin() + c + 1);
      REQUIRE(map.tourLength(search.tour().tour()) == Approx(map.tourLength(tour)).epsilon(1e-12));
      search.settle();
      tour = search.tour().tour();
      REQUIRE(isPermutation(tour, cityCount));
      REQUIRE(map.tourLength(tour) <= length + 1e-2);
      length = map.tourLength(tour);
    }
  }
}

TEST_CASE("On small problems ls=lk finds the optimum, and the Held-Karp bound never exceeds it") {
  const int kind = GENERATE(0, 1, 2);
  for (int seed = 0; seed < 28; ++seed) {
    Run run(problems::ofKind(kind, 3 + seed % 7, seed), problems::unchanging("memetic:ls=lk"));
    run.step(2);
    const double optimum = problems::shortestByBruteForce(run.map());
    CHECK(run.bestLength() == Approx(optimum));
    const double bound = heldKarpBound(run.map(), tourInOrder(run.map().cityCount()));
    CHECK(bound <= optimum);
    CHECK(bound >= 0.85 * optimum);
  }
}

TEST_CASE("Clusters far apart are each visited once, and bounded from below") {
  // Four crossings of 995, and 35 steps through each grid.
  const double optimum = 4 * 995 + 140;
  Run run(fourGrids(), problems::unchanging("memetic:ls=lk"));
  run.step(20);
  CHECK(run.bestLength() == optimum);
  const double bound = heldKarpBound(run.map(), run.bestTour());
  CHECK(bound <= optimum);
  CHECK(bound > 0.99 * optimum);
}

TEST_CASE("Any colony takes ls=lk, under change") {
  const auto instance = GENERATE(problems::scattered(60, 1), problems::oneWay(60, 1));
  for (const std::string name : {"memetic", "fixed", "acs"}) {
    const auto scoreWith = [&](const std::string& search) {
      Run run(instance, {.algorithm = name + ":ants=5:ls=" + search, .frequency = 3});
      run.step(9);
      REQUIRE(isPermutation(run.bestTour(), 60));
      return run.offlinePerformance();
    };
    CHECK(scoreWith("lk") < scoreWith("off"));
  }
}

TEST_CASE("A close look at ants that rebuild a part shows their moves, and alters nothing") {
  Run watched(problems::scattered(80, 3), problems::unchanging("memetic:ls=lk"));
  Run plain(problems::scattered(80, 3), problems::unchanging("memetic:ls=lk"));
  const CloseLook look = watched.stepClosely();
  plain.step();
  CHECK(watched.bestTour() == plain.bestTour());
  for (int ant = 0; ant < look.walks.count(); ++ant) {
    const std::vector<ExplainedMove> moves = explainWalk(look, watched.map(), ant);
    REQUIRE(!moves.empty());
    for (const ExplainedMove& move : moves) {
      CHECK(problems::usesOf({look.walks.tour(ant)}, move.from, move.to) == 1);
    }
  }
}
