#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "colony/search/alternating_cycles.hpp"
#include "colony/search/search_graph.hpp"

namespace antdrift {

/// Nagata and Kobayashi's edge assembly crossover (1997). A tour takes one alternating cycle's
/// edges from another. That may break it into loops, which are joined where it is cheapest.
class EdgeAssembly {
 public:
  EdgeAssembly(const SearchGraph& graph, bool symmetric, Random random)
      : graph_(graph), symmetric_(symmetric), random_(random) {}

  /// Shortens `tour` with edges of `donor`, and gives the gain. 0 leaves it as it was.
  Cost cross(Tour& tour, std::span<const City> donor);

 private:
  struct Relink {
    City city;
    City was;
    int side;
  };
  /// Cuts a–b and c–d, and joins a–d and c–b. On an asymmetric problem all four point that way.
  struct Exchange {
    Cost gain;
    City a, b, c, d;
  };

  /// Changes `links_`. Nothing if the loops cannot be joined.
  std::optional<Cost> takeCycle(const Tour& tour, std::span<const City> cycle);
  /// Gives the cities of the smallest loop, and marks them in `inLoop_`.
  std::span<const City> markSmallestLoop(const Tour& tour);
  [[nodiscard]] std::optional<Exchange> cheapestJoin(std::span<const City> loop) const;
  /// False if they were in one loop already.
  bool uniteLoops(City a, City b);
  int loopOf(int stretch);
  void relink(City city, int oneWaySide, City was, City to);
  void undo();

  const SearchGraph& graph_;
  bool symmetric_;
  Random random_;
  TourLinks links_;
  std::vector<Relink> relinks_;
  std::vector<int> positions_;  ///< By city, in the tour.
  std::vector<int> cuts_;       ///< The positions at which stretches of the tour start, in order.
  std::vector<int> leaders_;    ///< By stretch, another in its loop or itself.
  std::vector<City> loop_;
  std::vector<std::uint8_t> inLoop_;
};

}  // namespace antdrift
