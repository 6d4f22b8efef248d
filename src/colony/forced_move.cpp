#include "colony/forced_move.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cstddef>
#include <limits>

#include "tsp/portable_math.hpp"

namespace antdrift {
namespace {

constexpr City kNoCity = std::numeric_limits<City>::max();

City nearestByMeasuring(const Landscape& landscape, City from, OpenCities open) {
  constexpr std::size_t kBatch = 256;
  std::array<City, kBatch + 2 * kOpenPerVector> found;
  std::size_t count = 0;
  for (std::size_t block = 0; block < open.size(); block += kOpenPerVector) {
    for (unsigned lanes = simd::bits(simd::load<simd::Bytes>(&open[block])); lanes != 0;
         lanes &= lanes - 1) {
      found[count++] = static_cast<City>(block + std::countr_zero(lanes) / sizeof kOpen);
    }
    if (count >= kBatch) {
      found[0] = landscape.nearest(from, {found.data(), count});
      count = 1;
    }
  }
  return count == 0 ? kNoCity : landscape.nearest(from, {found.data(), count});
}

bool outweighs(const Option& a, const Option& b, const ChoiceRule& rule) {
  const double nearer = std::max(b.length, kLeastLength) / std::max(a.length, kLeastLength);
  return portable::pow(a.tau / b.tau, rule.alpha) * portable::pow(nearer, rule.beta) > 1;
}

}  // namespace

City nearestOpen(const Landscape& landscape, City from, OpenCities open, int skip) {
  const std::span<const City> near = landscape.neighbours(from);
  std::size_t rank = skip;
  // Four at a time, because the branch is what costs.
  while (rank + 4 <= near.size() && (open[near[rank]] | open[near[rank + 1]] |
                                     open[near[rank + 2]] | open[near[rank + 3]]) == kClosed) {
    rank += 4;
  }
  for (; rank < near.size(); ++rank) {
    if (open[near[rank]] == kOpen) return near[rank];
  }
  return nearestByMeasuring(landscape, from, open);
}

// Among edges with the shared τ the nearest wins, so only it and the listed edges are weighed.
Leg forcedMove(const Landscape& landscape, const Trails& trails, const ChoiceRule& rule, City from,
               OpenCities open, int width) {
  const std::span<const Trails::Entry> listed = trails.listed(from);

  // Hides a city from `nearestOpen`, which would take its weak trail for the shared one.
  constexpr std::int16_t kSetAside = 1;
  bool anySetAside = false;
  City best = kNoCity;
  Option heaviest{};
  const auto consider = [&](City to, float tau) {
    const Option option{tau, landscape.distance(from, to)};
    if (best == kNoCity || outweighs(option, heaviest, rule)) {
      best = to;
      heaviest = option;
    }
  };
  for (const auto& [to, tau] : listed) {
    if (open[to] != kOpen) continue;
    consider(to, tau);
    if (tau < trails.shared()) {
      open[to] = kSetAside;
      anySetAside = true;
    }
  }
  const City nearest = nearestOpen(landscape, from, open, width);
  if (nearest != kNoCity) consider(nearest, trails.shared());
  if (anySetAside) {
    for (const auto& [to, tau] : listed) {
      if (open[to] == kSetAside) open[to] = kOpen;
    }
  }
  return {best, heaviest.length};
}

Tour nearestNeighbourTour(const Landscape& landscape, City start) {
  std::vector<std::int16_t> open(openCitiesSize(landscape.cityCount()), kClosed);
  std::fill_n(open.begin(), landscape.cityCount(), kOpen);
  Tour tour{start};
  while (static_cast<int>(tour.size()) < landscape.cityCount()) {
    open[tour.back()] = kClosed;
    tour.push_back(nearestOpen(landscape, tour.back(), open, 0));
  }
  return tour;
}

}  // namespace antdrift
