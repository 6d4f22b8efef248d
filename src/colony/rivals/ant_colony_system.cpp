#include "colony/rivals/ant_colony_system.hpp"

#include <algorithm>
#include <cstddef>

#include "colony/rivals/trail_trimming.hpp"
#include "tsp/portable_math.hpp"

namespace antdrift {
namespace {

/// A total weight between this and its inverse has lost nothing to underflow or overflow.
constexpr double kLeastSafeTotal = 1e-100;
/// Nearness below this counts as 0, which keeps slow subnormal numbers out.
constexpr double kLeastNearness = 1e-250;
/// The edge back is not a candidate.
constexpr std::int32_t kNoSlot = -1;

}  // namespace

AntColonySystem::AntColonySystem(const Landscape& landscape, const ColonySettings& settings,
                                 double rho, double wear, Random random)
    : AntColony(landscape, settings, random), rho_(rho), wear_(wear) {
  editTrails().fill(inverseLength(roughLength()) / landscape.cityCount());
  measureEdges();
}

void AntColonySystem::measureEdges() {
  rough_ = RoughWeights(candidates());
  const std::size_t stride = rough_.stride();
  weights_.resize(candidates().width());
  nearness_.assign(candidates().cityCount() * stride, 0);
  backs_.assign(nearness_.size(), kNoSlot);
  for (const City city : tourInOrder(candidates().cityCount())) {
    const double nearest = inverseLength(candidates().judgedLength(city, 0));
    for (std::size_t rank = 0; rank < weights_.size(); ++rank) {
      const std::size_t slot = city * stride + rank;
      const double ratio = inverseLength(candidates().judgedLength(city, rank)) / nearest;
      const double power = portable::pow(ratio, settings().rule.beta);
      nearness_[slot] = power < kLeastNearness ? 0 : power;
      backs_[slot] = static_cast<std::int32_t>(
          trails().symmetric() ? trails().slotOf(candidates().of(city)[rank], city) : slot);
    }
  }
}

inline double AntColonySystem::strength(float tau) const {
  const double alpha = settings().rule.alpha;
  if (alpha == 1) return tau * scale_;
  return tau == trails().shared() ? 1 : portable::pow(tau * scale_, alpha);
}

void AntColonySystem::weighEdges() {
  scale_ = 1.0 / trails().shared();
  for (const City city : tourInOrder(trails().cityCount())) {
    std::size_t slot = city * rough_.stride();
    int weak = 0;
    for (const float tau : trails().onCandidates(city)) {
      rough_.set(slot, strength(tau) * nearness_[slot]);
      weak += tau < trails().shared() ? 1 : 0;
      ++slot;
    }
    rough_.bound(city, weak > 0);
  }
}

// The ants move in turn, a step each. `explainWalk` replays them in the same order.
void AntColonySystem::walk(CloseLook* look) {
  if (look != nullptr) look->wear = wear_;
  Ants& ants = editAnts();
  const int cityCount = landscape().cityCount();
  const std::size_t openStride = openCitiesSize(cityCount);
  open_.assign(ants.count() * openStride, kClosed);
  for (int ant = 0; ant < ants.count(); ++ant) {
    const auto start = static_cast<City>(random().below(cityCount));
    ants.at(0)[ant] = start;
    std::fill_n(&open_[ant * openStride], cityCount, kOpen);
    open_[ant * openStride + start] = kClosed;
  }
  weighEdges();
  for (int made = 1; made < cityCount; ++made) step(ants.at(made - 1), ants.at(made));
  for (int ant = 0; ant < ants.count(); ++ant) {
    wearEdge(editTrails(), ants.at(cityCount - 1)[ant], ants.at(0)[ant], wear_);
    ants.lengths()[ant] = landscape().tourLength(ants.tour(ant));
  }
}

// A loop without calls, so that V8 holds its variables in registers.
[[gnu::noinline]] int AntColonySystem::followFavourites(int ant, int count, City* to) {
  if (settings().rule.alpha != 1) return ant;
  const double greed = settings().rule.greed;
  const double shared = trails().shared();
  const double wear = wear_;
  const double scale = scale_;
  float* taus = editTrails().editCandidates().data();
  Random draws = random();
  for (; ant < count; ++ant) {
    const int slot = rough_.favourite(ant);
    const int back = backs_[slot];
    Random ahead = draws;
    if (ahead.uniform() >= greed || !rough_.favouriteLeads(ant) || back == kNoSlot) break;
    draws = ahead;
    to[ant] = rough_.target(slot);
    const auto tau = static_cast<float>(wornTrail(taus[slot], shared, wear));
    taus[slot] = taus[back] = tau;
    rough_.set(back, tau * scale * nearness_[back]);
    rough_.set(slot, tau * scale * nearness_[slot]);
  }
  random() = draws;
  return ant;
}

// Ants seldom spoil each other's choice within a step, so all choose at once and then check in
// turn.
[[gnu::noinline]] void AntColonySystem::step(const City* from, City* to) {
  const int count = ants().count();
  const std::size_t openStride = open_.size() / count;
  const double greed = settings().rule.greed;
  const double shared = trails().shared();
  const double wear = wear_;
  float* taus = editTrails().editCandidates().data();
  rough_.pickFavourites({from, static_cast<std::size_t>(count)}, open_);
  for (int ant = followFavourites(0, count, to); ant < count;
       ant = followFavourites(ant + 1, count, to)) {
    const OpenCities open(&open_[ant * openStride], openStride);
    // An ant with no open candidate draws no number, so the draws are made on a copy at first.
    Random ahead = random();
    int slot = ahead.uniform() >= greed     ? rough_.drawn(from[ant], open.data(), ahead.uniform())
               : rough_.favouriteLeads(ant) ? rough_.favourite(ant)
                                            : rough_.heaviest(from[ant], open.data());
    if (slot >= 0) [[likely]] {
      random() = ahead;
    } else if (slot == RoughWeights::kInDoubt) {
      slot = chooseExactly(from[ant], open);
    } else {
      to[ant] = moveBeyondCandidates(from[ant], open);
      continue;
    }
    to[ant] = rough_.target(slot);
    const auto tau = static_cast<float>(wornTrail(taus[slot], shared, wear));
    const double worn = strength(tau);
    if (const std::int32_t back = backs_[slot]; back != kNoSlot) [[likely]] {
      taus[slot] = taus[back] = tau;
      rough_.set(back, worn * nearness_[back]);
    } else {
      wearEdge(editTrails(), from[ant], to[ant], wear);
    }
    rough_.set(slot, worn * nearness_[slot]);
  }
  for (int ant = 0; ant < count; ++ant) open_[ant * openStride + to[ant]] = kClosed;
}

int AntColonySystem::chooseExactly(City from, OpenCities open) {
  const std::span<const City> near = candidates().of(from);
  const std::span<const float> taus = trails().onCandidates(from);
  const double* nearness = &nearness_[from * rough_.stride()];
  double total = 0;
  for (std::size_t rank = 0; rank < near.size(); ++rank) {
    // A product, because which cities are open is too unpredictable for a branch.
    weights_[rank] =
        strength(taus[rank]) * nearness[rank] * static_cast<int>(open[near[rank]] != kClosed);
    total += weights_[rank];
  }
  const bool safe = total > kLeastSafeTotal && total < 1 / kLeastSafeTotal;
  if (!safe) weighByLogarithms(from, open);
  const std::size_t rank =
      random().uniform() < settings().rule.greed
          ? std::max_element(weights_.begin(), weights_.end()) - weights_.begin()
          : random().weighted(weights_);
  return static_cast<int>(from * rough_.stride() + rank);
}

City AntColonySystem::moveBeyondCandidates(City from, OpenCities open) {
  const City to =
      forcedMove(landscape(), trails(), settings().rule, from, open, candidates().width()).to;
  wearEdge(editTrails(), from, to, wear_);
  if (const std::ptrdiff_t back = trails().slotOf(to, from); back != kNoSlot) {
    rough_.set(back, strength(trails().value(to, from)) * nearness_[back]);
  }
  return to;
}

void AntColonySystem::weighByLogarithms(City from, OpenCities open) {
  const std::span<const City> near = candidates().of(from);
  std::vector<Option> options;
  for (std::size_t rank = 0; rank < near.size(); ++rank) {
    if (open[near[rank]] == kClosed) continue;
    options.push_back({trails().onCandidates(from)[rank], candidates().judgedLength(from, rank)});
  }
  const std::vector<double> odds =
      moveProbabilities(options, {settings().rule.alpha, settings().rule.beta, 0});
  auto next = odds.begin();
  for (std::size_t rank = 0; rank < near.size(); ++rank) {
    weights_[rank] = open[near[rank]] == kClosed ? 0 : *next++;
  }
}

void AntColonySystem::updateTrails(CloseLook* look) {
  Trails& trails = editTrails();
  const double deposit = rho_ * inverseLength(best().length);
  forEachEdge(best().cities, [&](City from, City to) {
    trails.set(from, to, (1 - rho_) * trails.value(from, to) + deposit);
  });
  trimTrails(trails, 0);
  if (look != nullptr) {
    look->depositTour = best().cities;
    look->deposit = deposit;
  }
}

}  // namespace antdrift
