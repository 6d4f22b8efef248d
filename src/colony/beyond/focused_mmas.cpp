#include "colony/beyond/focused_mmas.hpp"

#include <algorithm>
#include <cstddef>
#include <utility>

#include "colony/tour_repair.hpp"

namespace antdrift {
namespace {

constexpr int kMostNewEdges = 4;
constexpr std::size_t kLongestWalk = 20;
/// Every edge seems longer by this many times the city's longest. With η = 1/d an ant would keep
/// to the nearest cities, and the search would only undo its moves.
constexpr double kAllowance = 20;
constexpr int kUsualStretch = 50;

// Only changes to its few long edges mend the order of a clustered map's clusters.
constexpr double kStartsAtLongEdge = 0.7;
constexpr double kStretchEndsAtLongEdge = 0.6;
constexpr double kReachDoubles = 0.8;

// How long a lap lasts. Many short laps beat one long one, which stays in the hollow it began in.
constexpr int kCitiesPerAntOnFreshTour = 2;
constexpr int kCitiesPerAntOnBredTour = 10;
/// Breeding is spread over iterations, so that none takes long.
constexpr int kCrossingsPerAnt = 2;

}  // namespace

void FocusedMmas::adapt(const Candidates& before) {
  SelectiveMmas::adapt(before);
  pool_.reset();
  search_.reset();
  repaired_ = selective().repair ? best().cities : Tour{};
  repairTour(repaired_, replacedCities(before, landscape()), landscape());
}

void FocusedMmas::startSearch() {
  search_ = std::make_unique<LinKernighan>(landscape());
  pool_ = std::make_unique<TourPool>(search_->graph(), landscape().symmetric(), random().fork());
  startFreshLap(repaired_.empty() ? freshTour() : std::exchange(repaired_, {}));
}

Tour FocusedMmas::freshTour() {
  return nearestNeighbourTour(landscape(), random().below(landscape().cityCount()));
}

void FocusedMmas::startFreshLap(Tour tour) {
  search_->distrust();
  search_->improve(tour);
  search_->trust(tour);
  antsLeft_ = landscape().cityCount() / kCitiesPerAntOnFreshTour;
  joinsPool_ = true;
}

void FocusedMmas::endLap() {
  if (std::exchange(joinsPool_, false)) pool_->add(search_->tour().tour());
  if (!pool_->breeding()) {
    startFreshLap(freshTour());
  } else if (std::optional<Tour> bred = pool_->breed(kCrossingsPerAnt * ants().count())) {
    search_->trust(*bred);
    search_->improve(*bred);
    antsLeft_ = landscape().cityCount() / kCitiesPerAntOnBredTour;
  }
}

void FocusedMmas::walk(CloseLook* look) {
  Ants& ants = editAnts();
  if (!search_) startSearch();
  if (antsLeft_ <= 0) endLap();
  antsLeft_ -= ants.count();
  const SegmentedTour& shared = search_->tour();
  if (look != nullptr) {
    look->walks = ants;
    look->partWalks.resize(ants.count());
  }
  for (int ant = 0; ant < ants.count(); ++ant) {
    rebuildPart(look == nullptr ? nullptr : &look->partWalks[ant]);
    if (look != nullptr) look->walks.set(ant, shared.tour(), landscape().tourLength(shared.tour()));
    search_->settle();
  }
  const Tour tour = shared.tour();
  ants.share(tour, landscape().tourLength(tour));
}

City FocusedMmas::chooseStart() {
  const SegmentedTour& tour = search_->tour();
  const int rivals = random().uniform() < kStartsAtLongEdge ? 2 << random().below(8) : 0;
  auto start = static_cast<City>(random().below(landscape().cityCount()));
  for (int rival = 0; rival < rivals; ++rival) {
    const auto other = static_cast<City>(random().below(landscape().cityCount()));
    if (tour.onward(other).cost > tour.onward(start).cost) start = other;
  }
  return start;
}

void FocusedMmas::rebuildPart(Shown shown) {
  const SegmentedTour& tour = search_->tour();
  path_.assign(1, chooseStart());
  for (int left = 1 + random().below(kMostNewEdges); left > 0 && path_.size() < kLongestWalk;) {
    const City from = path_.back();
    const std::optional<City> to = chooseNext(shown);
    if (!to) break;
    if (tour.next(from) != *to) {
      const City last = chooseStretch(*to);
      search_->disturb(
          {{tour.next(from), from, *to, tour.previous(*to), tour.next(last), last}, 6});
      --left;
    }
    path_.push_back(*to);
  }
}

std::optional<City> FocusedMmas::chooseNext(Shown shown) {
  const City from = path_.back();
  const std::span<const StepLists::Step> steps = search_->graph().allRound().from(from);
  const double allowance = kAllowance * landscape().distance(from, steps.back().to);
  options_.clear();
  open_.clear();
  for (const StepLists::Step& step : steps) {
    if (visited(step.to) || static_cast<int>(open_.size()) == candidates().width()) continue;
    const double judged = landscape().distance(from, step.to) * candidates().factor(step.to);
    open_.push_back(step.to);
    options_.push_back({trails().value(from, step.to), judged + allowance});
  }
  if (open_.empty()) return std::nullopt;
  const std::vector<double> odds = moveProbabilities(options_, settings().rule);
  const City to = open_[random().weighted(odds)];
  if (shown != nullptr) {
    shown->push_back({.from = from, .to = to, .options = {}});
    for (std::size_t index = 0; index < odds.size(); ++index) {
      ExplainedOption option = describeOption(open_[index], options_[index], settings().rule);
      option.distance = landscape().distance(from, option.city);
      option.probability = odds[index];
      shown->back().options.push_back(option);
    }
  }
  return to;
}

City FocusedMmas::chooseStretch(City first) {
  const SegmentedTour& tour = search_->tour();
  const bool toLongEdge = random().uniform() < kStretchEndsAtLongEdge;
  int reach = kUsualStretch;
  while (toLongEdge && reach < landscape().cityCount() && random().uniform() < kReachDoubles) {
    reach *= 2;
  }
  City last = first;
  City city = first;
  for (int left = random().below(reach); left >= 0 && city != path_.front(); --left) {
    if (!toLongEdge || tour.onward(city).cost > tour.onward(last).cost) last = city;
    city = tour.next(city);
  }
  return last;
}

bool FocusedMmas::visited(City city) const {
  return std::find(path_.begin(), path_.end(), city) != path_.end();
}

}  // namespace antdrift
