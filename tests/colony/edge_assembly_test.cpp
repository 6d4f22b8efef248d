#include "colony/search/edge_assembly.hpp"

#include <algorithm>
#include <set>
#include <utility>

#include "colony/local_search.hpp"
#include "colony/search/tour_pool.hpp"
#include "support/catch.hpp"
#include "support/problems.hpp"

namespace antdrift {
namespace {

using EdgeSet = std::multiset<std::pair<City, City>>;

std::pair<City, City> edgeKey(City from, City to, bool symmetric) {
  return symmetric && from > to ? std::pair(to, from) : std::pair(from, to);
}

EdgeSet edgesOnlyIn(const Tour& tour, const Tour& rival, bool symmetric) {
  EdgeSet edges;
  forEachEdge(tour, [&](City from, City to) { edges.insert(edgeKey(from, to, symmetric)); });
  forEachEdge(rival, [&](City from, City to) { edges.erase(edgeKey(from, to, symmetric)); });
  return edges;
}

Tour shuffledTour(int cityCount, Random& random) {
  Tour tour = tourInOrder(cityCount);
  random.shuffle(tour);
  return tour;
}

Cost costOf(const Tour& tour, const SearchGraph& graph) {
  Cost cost = 0;
  forEachEdge(tour, [&](City from, City to) { cost += graph.cost(from, to); });
  return cost;
}

}  // namespace

TEST_CASE("alternating cycles hold each edge in which two tours differ once") {
  const bool symmetric = GENERATE(true, false);
  Random random(1);
  for (int trial = 0; trial < 200; ++trial) {
    const Tour own = shuffledTour(3 + trial % 20, random);
    const Tour other = shuffledTour(3 + trial % 20, random);
    EdgeSet ownEdges;
    EdgeSet otherEdges;
    for (const auto& cycle : alternatingCycles(linksOf(own), linksOf(other), symmetric, random)) {
      for (std::size_t at = 0; at < cycle.size(); at += 2) {
        ownEdges.insert(edgeKey(cycle[at], cycle[at + 1], symmetric));
        otherEdges.insert(edgeKey(cycle[(at + 2) % cycle.size()], cycle[at + 1], symmetric));
      }
    }
    REQUIRE(ownEdges == edgesOnlyIn(own, other, symmetric));
    REQUIRE(otherEdges == edgesOnlyIn(other, own, symmetric));
  }
}

TEST_CASE("edge assembly leaves a round trip, shorter by the gain that it states") {
  const int kind = GENERATE(0, 1, 2);
  Random random(2);
  int gains = 0;
  for (const int cityCount : {3, 4, 5, 9, 40, 200}) {
    const ArrangedMap map = problems::stillMap(problems::ofKind(kind, cityCount, cityCount));
    const SearchGraph graph(map);
    EdgeAssembly assembly(graph, map.symmetric(), random.fork());
    Tour tour = shuffledTour(cityCount, random);
    for (int turn = 0; turn < 30; ++turn) {
      const Cost before = costOf(tour, graph);
      const Cost gain = assembly.cross(tour, shuffledTour(cityCount, random));
      REQUIRE(isPermutation(tour, cityCount));
      REQUIRE(gain >= 0);
      REQUIRE(costOf(tour, graph) == before - gain);
      gains += gain > 0 ? 1 : 0;
    }
  }
  CHECK(gains > 20);
}

TEST_CASE("a pool breeds a tour shorter than any that it was given, and never a longer one later") {
  const ArrangedMap map = problems::stillMap(problems::ofKind(GENERATE(0, 1), 200, 3));
  const SearchGraph graph(map);
  Random random(3);
  TourPool pool(graph, map.symmetric(), random.fork());
  std::vector<Cost> given;
  std::vector<Cost> bred;
  for (int founder = 0; founder < 60; ++founder) {
    Tour tour = shuffledTour(200, random);
    LocalSearch(map).improve(tour);
    given.push_back(costOf(tour, graph));
    pool.add(tour);
    while (pool.breeding()) {
      if (const std::optional<Tour> best = pool.breed(7)) bred.push_back(costOf(*best, graph));
    }
  }
  REQUIRE(bred.size() > 5);
  CHECK(std::is_sorted(bred.rbegin(), bred.rend()));
  CHECK(bred.back() < *std::min_element(given.begin(), given.end()));
}

}  // namespace antdrift
