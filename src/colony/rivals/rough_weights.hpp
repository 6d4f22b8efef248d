#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "colony/forced_move.hpp"

namespace antdrift {

/// The candidates' weights rounded to floats, for a colony whose trails change at every move.
/// They settle nearly every choice as the exact weights would, and say when they cannot.
class RoughWeights {
 public:
  /// In place of a slot.
  static constexpr int kInDoubt = -1;
  static constexpr int kNoneOpen = -2;

  RoughWeights() = default;
  explicit RoughWeights(const Candidates& candidates);

  /// A city's row starts at city × stride, as it does in `Trails`.
  [[nodiscard]] std::size_t stride() const { return stride_; }
  void set(std::size_t slot, double weight) { weights_[slot] = static_cast<float>(weight); }
  /// Call when a row has been set. Until the next call its weights may only fall, unless `mayRise`.
  void bound(City from, bool mayRise);

  /// Each ant's favourite: the heaviest open edge among the nearest eight, as they weigh now.
  /// `open` holds one ant's `OpenCities` after another.
  void pickFavourites(std::span<const City> from, std::span<const std::int16_t> open);
  [[nodiscard]] int favourite(int ant) const { return favourites_[ant]; }
  /// Whether that is surely the heaviest of all its open edges, even after some have been worn.
  [[nodiscard]] bool favouriteLeads(int ant) const {
    return weights_[favourites_[ant]] > runnersUp_[ant];
  }
  [[nodiscard]] City target(std::size_t slot) const { return targets_[slot]; }

  /// The heaviest open edge.
  int heaviest(City from, const std::int16_t* open);
  /// The edge that `Random::weighted` picks when it draws `uniform`.
  int drawn(City from, const std::int16_t* open, double uniform);

 private:
  static constexpr std::size_t kHead = std::size_t{2} * simd::kLanes;

  [[nodiscard]] simd::Floats openWeights(std::size_t slot, const std::int16_t* open) const {
    return antdrift::openWeights(&weights_[slot], &targets_[slot], open);
  }
  [[nodiscard]] int whyFaint(City from, const std::int16_t* open) const;

  std::size_t stride_ = 0;
  std::vector<float> weights_;
  std::vector<City> targets_;  ///< The padding leads to city n, which is never open.
  /// By city: no weight after the head is more. Infinite where only exact weights will do.
  std::vector<float> tailBounds_;
  std::vector<std::int32_t> favourites_;  ///< Slots, by ant.
  std::vector<float> runnersUp_;          ///< By ant: more than any other open edge weighs.
  std::vector<simd::Floats> scratch_;
};

}  // namespace antdrift
