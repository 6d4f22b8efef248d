#pragma once

#include <vector>

#include "tsp/landscape.hpp"
#include "tsp/random.hpp"
#include "tsp/renumbering.hpp"

namespace antdrift {

/// Section III-B: notices a change by measuring stored tours again. One is the colony's best,
/// whose edges matter most, and the other is random. They are compared edge by edge, because on a
/// small or regular map a change can leave the totals as they were.
class ChangeDetector {
 public:
  ChangeDetector(const Landscape& landscape, Random random);

  /// Takes a new best tour, and returns its length.
  double watch(const Tour& best);

  /// Whether an edge of either tour has changed since the last call. If so, the best is dropped.
  bool changed();

  /// The share of the best tour's edges that the last detected change altered.
  [[nodiscard]] double changedShare() const { return changedShare_; }

  /// A city that comes or goes always counts as a change.
  void renumber(const Renumbering& renumbering);

 private:
  struct Detector {
    Tour tour;
    std::vector<double> edgeLengths;
  };

  /// Returns how many edges differ from the last time.
  int measure(Detector& detector);

  const Landscape& landscape_;
  Detector probe_;
  Detector best_;
  std::vector<double> measured_;  ///< Kept, so that no iteration allocates it.
  double changedShare_ = 0;
  bool renumbered_ = false;
};

}  // namespace antdrift
