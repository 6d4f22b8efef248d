#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "colony/choice_rule.hpp"
#include "colony/simd.hpp"
#include "colony/trails.hpp"
#include "tsp/landscape.hpp"

namespace antdrift {

/// One ant's memory: `kOpen` for each city until the ant has been there. At least one closed entry
/// follows, up to whole vectors. Entries have 16 bits because every target can load those into a
/// lane.
using OpenCities = std::span<std::int16_t>;
inline constexpr std::int16_t kOpen = INT16_MIN;
inline constexpr std::int16_t kClosed = 0;
inline constexpr int kOpenPerVector = sizeof(simd::Bytes) / sizeof kOpen;

constexpr int openCitiesSize(int cityCount) { return simd::padded(cityCount + 1, kOpenPerVector); }

/// The weights of four edges, with 0 for those that lead to a visited city.
inline simd::Floats openWeights(const float* weights, const City* to, const std::int16_t* open) {
  return simd::keep(simd::load<simd::Floats>(weights),
                    simd::areNegative(open + to[0], open + to[1], open + to[2], open + to[3]));
}

struct Leg {
  City to;
  double length;
};

/// The nearest open city. There must be one, and none among the `skip` nearest.
City nearestOpen(const Landscape& landscape, City from, OpenCities open, int skip);

/// The move of an ant whose `width` candidates are all visited: to the open city with the largest
/// τ^α·η^β.
Leg forcedMove(const Landscape& landscape, const Trails& trails, const ChoiceRule& rule, City from,
               OpenCities open, int width);

/// The tour that always goes to the nearest open city.
Tour nearestNeighbourTour(const Landscape& landscape, City start);

}  // namespace antdrift
