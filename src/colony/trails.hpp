#pragma once

#include <algorithm>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "colony/candidates.hpp"
#include "colony/simd.hpp"
#include "tsp/renumbering.hpp"

namespace antdrift {

/// τ on every edge, in memory that grows with n and not n².
///
/// All edges without a recent deposit have been through the same steps, so they share one value.
/// Candidate edges have a slot each, and the few other edges that differ are listed by city.
class Trails {
 public:
  struct Entry {
    City to;
    float value;
  };

  Trails() = default;
  /// On a symmetric problem, τ is the same in both directions.
  Trails(const Candidates& candidates, bool symmetric, double value);

  [[nodiscard]] int cityCount() const { return static_cast<int>(listed_.size()); }
  [[nodiscard]] bool symmetric() const { return symmetric_; }
  [[nodiscard]] float value(City from, City to) const;
  [[nodiscard]] float shared() const { return shared_; }
  /// No trail is stronger than this.
  [[nodiscard]] float ceiling() const { return ceiling_; }
  /// In the order of `Candidates::of`, padded to whole vectors.
  [[nodiscard]] std::span<const float> onCandidates(City from) const {
    return {values_.data() + from * stride_, stride_};
  }
  /// The index of a candidate edge in `editCandidates`, or -1.
  [[nodiscard]] std::ptrdiff_t slotOf(City from, City to) const;
  /// The edges outside the candidates that do not hold the shared value.
  [[nodiscard]] std::span<const Entry> listed(City from) const { return listed_[from]; }

  /// Calls `visit(from, to, value)` for each directed edge that does not hold the shared value.
  template <typename Visit>
  void forEachDistinct(Visit visit) const {
    for (const City from : tourInOrder(cityCount())) {
      for (std::size_t slot = from * stride_; slot < from * stride_ + width_; ++slot) {
        if (values_[slot] != shared_) visit(from, static_cast<City>(targets_[slot]), values_[slot]);
      }
      for (const Entry& entry : listed_[from]) visit(from, entry.to, entry.value);
    }
  }

  /// The λ-branching factor over the candidate edges, scaled so that a single tour gives 1.
  [[nodiscard]] double branching(double lambda) const;

  void fill(double value);
  /// Eq. 4.
  void evaporate(double rho);
  /// Eq. 5.
  void deposit(std::span<const City> tour, double amount);
  void set(City from, City to, double value);
  /// Every city's `onCandidates`, end to end. Keep both directions equal, and within `ceiling`.
  [[nodiscard]] std::span<float> editCandidates() { return values_; }
  /// Also frees the listed edges that have come back to the shared value.
  void limit(double tauMin, double tauMax);

  /// Moves the slots to new candidates. Every edge keeps its value.
  void follow(const Candidates& candidates);
  /// The same after a city came or went. A new city's edges hold the shared value.
  void follow(const Candidates& candidates, const Renumbering& renumbering);

 private:
  float& place(City from, City to);
  float& placeInList(City from, City to);

  bool symmetric_ = true;
  std::size_t width_ = 0;
  std::size_t stride_ = 0;
  float shared_ = 0;
  float ceiling_ = 0;
  std::vector<std::int32_t> targets_;  ///< -1 in the padding.
  std::vector<float> values_;
  std::vector<std::vector<Entry>> listed_;
};

// Eight slots at a time: most edges of a tour are among the first eight, so the exit is
// predictable.
inline std::ptrdiff_t Trails::slotOf(City from, City to) const {
  const simd::Ints wanted = simd::Ints{} + to;
  const std::size_t last = (from + 1) * stride_ - simd::kLanes;
  const auto matches = [&](std::size_t slot) {
    return simd::bits(simd::load<simd::Ints>(&targets_[slot]) == wanted);
  };
  for (std::size_t slot = from * stride_; slot <= last; slot += std::size_t{2} * simd::kLanes) {
    const unsigned found = matches(slot) | matches(std::min(slot + simd::kLanes, last))
                                               << simd::kLanes;
    if (found != 0) return static_cast<std::ptrdiff_t>(slot) + std::countr_zero(found);
  }
  return -1;
}

}  // namespace antdrift
