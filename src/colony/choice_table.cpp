#include "colony/choice_table.hpp"

#include <algorithm>
#include <cstring>
#include <limits>
#include <numeric>

#include "colony/simd.hpp"
#include "tsp/portable_math.hpp"

namespace antdrift {
namespace {

using simd::Floats;
using simd::kLanes;

/// Factors this small count as 0, which keeps slow subnormal numbers out of the tables. Beside a
/// total of `kFaint` they are below a float's precision.
float flushed(double factor) { return factor < 1e-26 ? 0 : static_cast<float>(factor); }

}  // namespace

ChoiceTable::ChoiceTable(const Candidates& candidates, const ChoiceRule& rule)
    : rule_(rule),
      stride_(simd::padded(candidates.width())),
      nearness_(candidates.cityCount() * stride_),
      byRank_(nearness_.size(), -1),
      ranks_(nearness_.size()),
      weights_(nearness_.size() + candidates.cityCount() * kLanes),
      targets_(weights_.size() + kSpareSlots, static_cast<City>(candidates.cityCount())),
      lengths_(targets_.size()),
      rests_(candidates.cityCount()) {
  std::vector<double> ratios(nearness_.size());
  for (const City city : tourInOrder(candidates.cityCount())) {
    const std::size_t row = city * stride_;
    const std::span<double> judged(&ratios[row], candidates.width());
    double nearest = std::numeric_limits<double>::infinity();
    for (std::size_t rank = 0; rank < judged.size(); ++rank) {
      judged[rank] = std::max(candidates.judgedLength(city, rank), kLeastLength);
      nearest = std::min(nearest, judged[rank]);
    }
    for (double& length : judged) length = nearest / length;
    simd::copy(candidates.of(city).data(), candidates.width(), &targets_[row]);
    simd::copy(candidates.lengths(city).data(), candidates.width(), &lengths_[row]);
    std::iota(&ranks_[row], &ranks_[row] + stride_, std::uint16_t{0});
  }
  portable::raiseEach(ratios, rule.beta);
  for (std::size_t row = 0; row < ratios.size(); row += stride_) {
    std::transform(&ratios[row], &ratios[row] + candidates.width(), &nearness_[row], flushed);
  }
}

void ChoiceTable::weigh(const Trails& trails) {
  const float scale = trails.ceiling() > 0 ? 1 / trails.ceiling() : 1;
  Powers powers(rule_.alpha);
  changed_.clear();
  for (std::size_t index = 0; index < rests_.size(); ++index) {
    const auto city = static_cast<City>(index);
    if (weighByRank(city, trails, scale, powers)) changed_.push_back(city);
  }
  // Passes of their own, so that no load waits on a store of another width.
  for (const City city : changed_) {
    if (!fillRow(city)) sortRow(city);
  }
  for (const City city : changed_) {
    const float* row = &weights_[city * stride_];
    Floats rest{};
    for (std::size_t slot = kLanes; slot < stride_; slot += kLanes) {
      rest += simd::load<Floats>(row + slot);
    }
    rests_[city] = simd::sum(rest) + kFaint;
    copyHead(city);
  }
}

void ChoiceTable::copyHead(City city) {
  const auto copy = [row = city * stride_, head = heads() + city * kLanes](auto& slots) {
    std::memcpy(&slots[head], &slots[row], kLanes * sizeof slots[0]);
  };
  copy(weights_);
  copy(targets_);
  copy(lengths_);
}

inline bool ChoiceTable::weighByRank(City city, const Trails& trails, float scale, Powers& powers) {
  const std::size_t stride = stride_;
  const float* tau = trails.onCandidates(city).data();
  const float* nearness = &nearness_[city * stride];
  float* byRank = &byRank_[city * stride];
  if (rule_.alpha != 1) {
    for (std::size_t rank = 0; rank < stride; ++rank) {
      byRank[rank] = flushed(powers.of(tau[rank] * scale) * nearness[rank]);
    }
    return true;
  }
  simd::Ints differ{};
  for (std::size_t rank = 0; rank < stride; rank += kLanes) {
    const Floats weights =
        simd::load<Floats>(tau + rank) * scale * simd::load<Floats>(nearness + rank);
    differ |= weights != simd::load<Floats>(byRank + rank);
    simd::store(byRank + rank, weights);
  }
  return simd::bits(differ) != 0;
}

bool ChoiceTable::fillRow(City city) {
  const std::uint16_t* ranks = &ranks_[city * stride_];
  const float* byRank = &byRank_[city * stride_];
  float* row = &weights_[city * stride_];
  Floats earlier = simd::splat(byRank[ranks[0]]);
  simd::Ints outOfOrder{};
  for (std::size_t slot = 0; slot < stride_; slot += kLanes) {
    const Floats weights = {byRank[ranks[slot]], byRank[ranks[slot + 1]], byRank[ranks[slot + 2]],
                            byRank[ranks[slot + 3]]};
    outOfOrder |= weights > __builtin_shufflevector(earlier, weights, 3, 4, 5, 6);
    simd::store(row + slot, weights);
    earlier = weights;
  }
  return simd::bits(outOfOrder) == 0;
}

// Insertion sort: from one iteration to the next only an edge or two changes place.
void ChoiceTable::sortRow(City city) {
  float* weights = &weights_[city * stride_];
  std::uint16_t* ranks = &ranks_[city * stride_];
  City* targets = &targets_[city * stride_];
  double* lengths = &lengths_[city * stride_];
  for (std::size_t next = 1; next < stride_; ++next) {
    const float weight = weights[next];
    if (weight <= weights[next - 1]) continue;
    const std::uint16_t rank = ranks[next];
    const City target = targets[next];
    const double length = lengths[next];
    std::size_t slot = next;
    for (; slot > 0 && weights[slot - 1] < weight; --slot) {
      weights[slot] = weights[slot - 1];
      ranks[slot] = ranks[slot - 1];
      targets[slot] = targets[slot - 1];
      lengths[slot] = lengths[slot - 1];
    }
    weights[slot] = weight;
    ranks[slot] = rank;
    targets[slot] = target;
    lengths[slot] = length;
  }
}

}  // namespace antdrift
