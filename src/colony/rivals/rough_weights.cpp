#include "colony/rivals/rough_weights.hpp"

#include <algorithm>
#include <array>
#include <limits>

// Rounding keeps the order of weights, so one that is heaviest alone as a float is the heaviest.
// A draw stands if it is further from the ends of its edge than rounding can have moved them.

namespace antdrift {
namespace {

using simd::Floats;
using simd::Ints;
using simd::kLanes;

/// Weights between this and its inverse can be summed as floats with no underflow or overflow.
constexpr float kFaint = 1e-30F;
constexpr float kInfinity = std::numeric_limits<float>::infinity();

}  // namespace

RoughWeights::RoughWeights(const Candidates& candidates)
    : stride_(simd::padded(candidates.width())),
      weights_(candidates.cityCount() * stride_),
      targets_(weights_.size(), static_cast<City>(candidates.cityCount())),
      tailBounds_(candidates.cityCount()),
      scratch_(stride_ / kLanes) {
  for (const City city : tourInOrder(candidates.cityCount())) {
    const std::span<const City> near = candidates.of(city);
    std::copy(near.begin(), near.end(), &targets_[city * stride_]);
  }
}

void RoughWeights::bound(City from, bool mayRise) {
  const float* row = &weights_[from * stride_];
  Floats tail = simd::splat(kFaint);
  Ints tame = ~Ints{};
  for (std::size_t rank = 0; rank < stride_; rank += kLanes) {
    const auto weights = simd::load<Floats>(row + rank);
    tame &= weights < 1 / kFaint;
    if (rank >= kHead) tail = simd::max(tail, weights);
  }
  const bool bounded = !mayRise && simd::bits(~tame) == 0;
  tailBounds_[from] = bounded ? simd::across(tail, simd::max)[0] : kInfinity;
}

// Four ants at a time. A weight's lowest bits are given up to its rank, which then comes with it.
[[gnu::noinline]] void RoughWeights::pickFavourites(std::span<const City> from,
                                                    std::span<const std::int16_t> open) {
  constexpr int kRankMask = kHead - 1;
  // Far more than those bits, and than the rounding of a power, can take from a weight.
  constexpr float kCaution = 1.00001F;
  const int count = static_cast<int>(from.size());
  const std::size_t openStride = open.size() / count;
  favourites_.resize(simd::padded(count));
  runnersUp_.resize(favourites_.size());
  for (int first = 0; first < count; first += kLanes) {
    std::array<Floats, kLanes> highs;
    std::array<Floats, kLanes> lows;
    Ints rows{};
    Floats tails{};
#pragma GCC unroll 4
    for (int lane = 0; lane < kLanes; ++lane) {
      const int ant = std::min(first + lane, count - 1);
      const std::size_t row = from[ant] * stride_;
      const auto ranked = [&](int rank) {
        const Ints bits = simd::as<Ints>(openWeights(row + rank, &open[ant * openStride]));
        return simd::as<Floats>((bits & ~kRankMask) | (Ints{0, 1, 2, 3} + rank));
      };
      const Floats near = ranked(0);
      const Floats far = stride_ < kHead ? Floats{} : ranked(kLanes);
      highs[lane] = simd::max(near, far);
      lows[lane] = simd::min(near, far);
      rows[lane] = static_cast<std::int32_t>(row);
      tails[lane] = tailBounds_[from[ant]];
    }
    Floats most{};
    Floats second = tails;
    for (const Floats low : simd::transposed(lows.data())) second = simd::max(second, low);
    for (const Floats high : simd::transposed(highs.data())) {
      second = simd::max(second, simd::min(most, high));
      most = simd::max(most, high);
    }
    const Ints anyOpen = most > kFaint;
    simd::store(&favourites_[first], rows + (simd::as<Ints>(most) & kRankMask & anyOpen));
    simd::store(&runnersUp_[first], anyOpen ? second * kCaution : simd::splat(kInfinity));
  }
}

int RoughWeights::heaviest(City from, const std::int16_t* open) {
  Floats most{};
  std::size_t slot = from * stride_;
  for (Floats& weights : scratch_) {
    weights = openWeights(slot, open);
    most = simd::max(most, weights);
    slot += kLanes;
  }
  most = simd::across(most, simd::max);
  if (most[0] < kFaint || tailBounds_[from] == kInfinity) return whyFaint(from, open);
  Ints count{};
  Ints found{};
  Ints slots = Ints{0, 1, 2, 3} + static_cast<int>(from * stride_);
  for (const Floats& weights : scratch_) {
    count -= weights == most;
    found += (weights == most) & slots;
    slots += kLanes;
  }
  return simd::sum(count) == 1 ? simd::sum(found) : kInDoubt;
}

int RoughWeights::drawn(City from, const std::int16_t* open, double uniform) {
  Floats total{};
  std::size_t slot = from * stride_;
  for (Floats& sums : scratch_) {
    sums = total + simd::runningSums(openWeights(slot, open));
    total = simd::last(sums);
    slot += kLanes;
  }
  if (total[0] < kFaint || tailBounds_[from] == kInfinity) return whyFaint(from, open);
  const Floats dart = total * static_cast<float>(uniform);
  const Floats margin =
      total * (static_cast<float>(stride_ + kHead) * std::numeric_limits<float>::epsilon());
  Ints surelyPassed{};
  Ints perhapsPassed{};
  for (const Floats& sums : scratch_) {
    surelyPassed -= sums < dart - margin;
    perhapsPassed -= sums < dart + margin;
  }
  const bool sure = simd::bits(surelyPassed != perhapsPassed) == 0 && dart[0] > margin[0];
  return sure ? static_cast<int>(from * stride_) + simd::sum(surelyPassed) : kInDoubt;
}

int RoughWeights::whyFaint(City from, const std::int16_t* open) const {
  int anyOpen = kClosed;
  for (const City to : std::span(&targets_[from * stride_], stride_)) anyOpen |= open[to];
  return anyOpen == kClosed ? kNoneOpen : kInDoubt;
}

}  // namespace antdrift
