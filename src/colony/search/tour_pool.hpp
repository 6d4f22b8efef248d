#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "colony/search/edge_assembly.hpp"

namespace antdrift {

/// Short tours that were found apart, and so went wrong in different places. Whenever the pool has
/// grown enough, copies of them are crossed until no crossing gains.
class TourPool {
 public:
  TourPool(const SearchGraph& graph, bool symmetric, Random random)
      : graph_(graph), assembly_(graph, symmetric, random.fork()), random_(random.fork()) {}

  /// Not while it is breeding.
  void add(Tour tour);
  [[nodiscard]] bool breeding() const { return !brood_.empty(); }
  /// Goes on for at most so many crossings. Gives the best tour when the breeding ends.
  std::optional<Tour> breed(int crossings);

 private:
  struct Member {
    Tour tour;
    Cost cost;
  };

  void startBreeding(std::vector<Member> brood);

  const SearchGraph& graph_;
  EdgeAssembly assembly_;
  Random random_;
  std::vector<Member> founders_;  ///< Oldest first.
  std::size_t newFounders_ = 0;   ///< Since the last breeding.
  std::vector<Member> brood_;
  std::size_t turn_ = 0;            ///< Who in the brood takes from the next.
  std::size_t fruitless_ = 0;       ///< Crossings since the last that gained.
  std::optional<Member> champion_;  ///< What the last breeding gave.
};

}  // namespace antdrift
