#pragma once

#include <array>
#include <span>
#include <vector>

#include "tsp/random.hpp"
#include "tsp/tour.hpp"

namespace antdrift {

/// By city, the next and the previous.
using TourLinks = std::vector<std::array<City, 2>>;

TourLinks linksOf(std::span<const City> tour);

/// Splits the edges in which two tours differ into cycles, at random. In a cycle c, c₀–c₁ is an
/// edge of `own`, c₁–c₂ of `other`, and so on. On an asymmetric problem edges point from even to
/// odd.
std::vector<std::vector<City>> alternatingCycles(const TourLinks& own, const TourLinks& other,
                                                 bool symmetric, Random& random);

}  // namespace antdrift
