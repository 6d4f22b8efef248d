#include "colony/trails.hpp"

#include <algorithm>
#include <utility>

#include "colony/simd.hpp"

namespace antdrift {

using simd::Floats;
using simd::Ints;
using simd::kLanes;

Trails::Trails(const Candidates& candidates, bool symmetric, double value)
    : symmetric_(symmetric),
      width_(candidates.width()),
      stride_(simd::padded(candidates.width())),
      shared_(static_cast<float>(value)),
      ceiling_(shared_),
      targets_(candidates.cityCount() * stride_, -1),
      values_(targets_.size(), shared_),
      listed_(candidates.cityCount()) {
  for (const City city : tourInOrder(cityCount())) {
    const std::span<const City> near = candidates.of(city);
    std::copy(near.begin(), near.end(), &targets_[city * stride_]);
  }
}

float Trails::value(City from, City to) const {
  if (const std::ptrdiff_t slot = slotOf(from, to); slot >= 0) return values_[slot];
  for (const Entry& entry : listed_[from]) {
    if (entry.to == to) return entry.value;
  }
  return shared_;
}

inline float& Trails::place(City from, City to) {
  const std::ptrdiff_t slot = slotOf(from, to);
  return slot >= 0 ? values_[slot] : placeInList(from, to);
}

float& Trails::placeInList(City from, City to) {
  for (Entry& entry : listed_[from]) {
    if (entry.to == to) return entry.value;
  }
  listed_[from].push_back({to, shared_});
  return listed_[from].back().value;
}

double Trails::branching(double lambda) const {
  const std::size_t last = stride_ - kLanes;
  const Ints real = simd::load<Ints>(&targets_[last]) >= 0;
  Ints strongEdges{};
  for (std::size_t row = 0; row < values_.size(); row += stride_) {
    const float* taus = &values_[row];
    const auto tail = simd::load<Floats>(taus + last);
    Floats low = real ? tail : simd::splat(taus[0]);
    Floats high = low;
    for (std::size_t slot = 0; slot < last; slot += kLanes) {
      low = simd::min(low, simd::load<Floats>(taus + slot));
      high = simd::max(high, simd::load<Floats>(taus + slot));
    }
    low = simd::across(low, simd::min);
    high = simd::across(high, simd::max);
    const Floats cutoff = low + static_cast<float>(lambda) * (high - low);
    strongEdges -= real & (tail > cutoff);
    for (std::size_t slot = 0; slot < last; slot += kLanes) {
      strongEdges -= simd::load<Floats>(taus + slot) > cutoff;
    }
  }
  return simd::sum(strongEdges) / ((symmetric_ ? 2.0 : 1.0) * cityCount());
}

void Trails::fill(double value) {
  shared_ = ceiling_ = static_cast<float>(value);
  std::fill(values_.begin(), values_.end(), shared_);
  for (std::vector<Entry>& entries : listed_) entries.clear();
}

void Trails::evaporate(double rho) {
  const auto kept = static_cast<float>(1 - rho);
  shared_ *= kept;
  ceiling_ *= kept;
  simd::transform(values_, [kept](Floats tau) { return tau * kept; });
  for (std::vector<Entry>& entries : listed_) {
    for (Entry& entry : entries) entry.value *= kept;
  }
}

void Trails::deposit(std::span<const City> tour, double amount) {
  const auto delta = static_cast<float>(amount);
  float strongest = ceiling_;
  forEachEdge(tour, [&](City from, City to) {
    strongest = std::max(strongest, place(from, to) += delta);
    if (symmetric_) place(to, from) += delta;
  });
  ceiling_ = strongest;
}

void Trails::set(City from, City to, double value) {
  const auto tau = static_cast<float>(value);
  ceiling_ = std::max(ceiling_, tau);
  place(from, to) = tau;
  if (symmetric_) place(to, from) = tau;
}

void Trails::limit(double tauMin, double tauMax) {
  const auto low = static_cast<float>(tauMin);
  const auto high = static_cast<float>(tauMax);
  shared_ = std::clamp(shared_, low, high);
  ceiling_ = std::clamp(ceiling_, low, high);
  simd::transform(values_, [lows = simd::splat(low), highs = simd::splat(high)](Floats tau) {
    return simd::min(simd::max(tau, lows), highs);
  });
  for (std::vector<Entry>& entries : listed_) {
    if (entries.empty()) continue;
    for (Entry& entry : entries) entry.value = std::clamp(entry.value, low, high);
    std::erase_if(entries, [this](const Entry& entry) { return entry.value == shared_; });
  }
}

void Trails::follow(const Candidates& candidates) { follow(candidates, Renumbering{}); }

void Trails::follow(const Candidates& candidates, const Renumbering& renumbering) {
  Trails moved(candidates, symmetric_, shared_);
  moved.ceiling_ = ceiling_;
  forEachDistinct([&](City from, City to, float value) {
    if (from == renumbering.removed || to == renumbering.removed) return;
    moved.place(renumbering(from), renumbering(to)) = value;
  });
  *this = std::move(moved);
}

}  // namespace antdrift
