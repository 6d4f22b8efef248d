#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "colony/search/chain_search.hpp"
#include "colony/search/tour_improver.hpp"
#include "colony/search/tour_links.hpp"

namespace antdrift {

/// A variable-depth search in the manner of Lin and Kernighan (1973), started only from edges that
/// are new. A shallow pass looks all round each city, which mends clustered maps. A deep pass then
/// follows the likeliest edges. On an asymmetric problem no move reverses anything.
class LinKernighan final : public TourImprover {
 public:
  explicit LinKernighan(const Landscape& landscape);
  // Its members refer to each other.
  LinKernighan(const LinKernighan&) = delete;
  LinKernighan& operator=(const LinKernighan&) = delete;

  void trust(std::span<const City> tour) override;
  /// Takes every edge to be new again.
  void distrust();
  double improve(Tour& tour) override;

  /// The tour that `improve` gave last, with what has been done to it since.
  [[nodiscard]] const SegmentedTour& tour() const { return tour_; }
  [[nodiscard]] const SearchGraph& graph() const { return graph_; }
  /// Makes a move whatever it costs, for `settle` to answer.
  void disturb(const KOptMove& move) { tour_.make(move); }
  /// Searches where the tour was disturbed. If it ends dearer than it was, all that is undone.
  void settle();

 private:
  void keep();
  void wakeEndsOfMoves(std::size_t first);
  void wake(City city);
  void searchAwake(ChainSearch& search);
  void trustAwake();

  const Landscape& landscape_;
  bool symmetric_;
  SearchGraph graph_;
  SegmentedTour tour_;
  ChainSearch shallow_;
  ChainSearch deep_;
  TourLinks trusted_;
  std::vector<City> awake_;
  std::vector<std::uint8_t> isAwake_;
  Cost keptCost_ = 0;
  std::uint64_t keptFingerprint_ = 0;
};

}  // namespace antdrift
