#include "colony/search/tour_pool.hpp"

#include <algorithm>
#include <utility>

namespace antdrift {
namespace {

constexpr std::size_t kMostFounders = 40;
/// Breeding costs more the larger the pool, so it waits until one founder in this many is new.
constexpr std::size_t kFoundersPerNew = 4;
constexpr std::size_t kFruitlessRounds = 3;

}  // namespace

void TourPool::add(Tour tour) {
  Cost cost = 0;
  forEachEdge(tour, [&](City from, City to) { cost += graph_.cost(from, to); });
  if (founders_.size() == kMostFounders) founders_.erase(founders_.begin());
  founders_.push_back({std::move(tour), cost});
  if (++newFounders_ * kFoundersPerNew < founders_.size() || founders_.size() < 2) return;
  newFounders_ = 0;
  startBreeding(founders_);
}

void TourPool::startBreeding(std::vector<Member> brood) {
  brood_ = std::move(brood);
  turn_ = 0;
  fruitless_ = 0;
}

std::optional<Tour> TourPool::breed(int crossings) {
  for (; crossings > 0 && fruitless_ < kFruitlessRounds * brood_.size(); --crossings) {
    if (turn_ == 0) random_.shuffle(brood_);
    Member& member = brood_[turn_];
    turn_ = (turn_ + 1) % brood_.size();
    const Cost gain = assembly_.cross(member.tour, brood_[turn_].tour);
    member.cost -= gain;
    fruitless_ = gain > 0 ? 0 : fruitless_ + 1;
  }
  if (crossings == 0) return std::nullopt;
  Member best = std::move(
      *std::min_element(brood_.begin(), brood_.end(),
                        [](const Member& a, const Member& b) { return a.cost < b.cost; }));
  brood_.clear();
  // The last champion joins only now, or the brood would soon be all alike.
  if (champion_) {
    startBreeding({std::move(best), std::move(*champion_)});
    champion_.reset();
    return std::nullopt;
  }
  champion_ = best;
  return std::move(best.tour);
}

}  // namespace antdrift
