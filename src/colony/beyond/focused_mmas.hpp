#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "colony/beyond/selective_mmas.hpp"
#include "colony/search/lin_kernighan.hpp"
#include "colony/search/tour_pool.hpp"

namespace antdrift {

/// The ants share one tour, and take turns at it. Each walks a few steps by Eq. 3, and the tour is
/// rearranged to follow it. Lin–Kernighan search then works on the edges that changed. So an ant
/// costs what it changes, and not n. The idea of such ants is Skinderowicz's Focused ACO.
///
/// After a lap of such turns the tour joins a pool, and the ants go on with a fresh tour, or with
/// the best that the pool has bred.
class FocusedMmas final : public SelectiveMmas {
 public:
  using SelectiveMmas::SelectiveMmas;

 private:
  /// Where to record an ant's moves, or null.
  using Shown = std::vector<ExplainedMove>*;

  void adapt(const Candidates& before) override;
  void walk(CloseLook* look) override;
  /// Each ant's search is part of its turn.
  void improveTours() override {}
  /// An ant that kept to the trail would change nothing.
  [[nodiscard]] double limitRatio() const override { return 0.5; }

  void startSearch();
  /// While the pool breeds, the ants stay on their tour.
  void endLap();
  void startFreshLap(Tour tour);
  [[nodiscard]] Tour freshTour();
  City chooseStart();
  /// Leaves the ant's cities in `path_`.
  void rebuildPart(Shown shown);
  /// Nothing when every candidate is visited.
  std::optional<City> chooseNext(Shown shown);
  /// The last city of the stretch that moves along with `first`.
  City chooseStretch(City first);
  [[nodiscard]] bool visited(City city) const;

  std::unique_ptr<LinKernighan> search_;
  std::unique_ptr<TourPool> pool_;
  int antsLeft_ = 0;        ///< In this lap.
  bool joinsPool_ = false;  ///< Whether the shared tour owes nothing to the pool, and is not in it.
  Tour repaired_;           ///< What the next search starts from. Empty for a new start.
  Tour path_;
  std::vector<Option> options_;
  std::vector<City> open_;
};

}  // namespace antdrift
