#pragma once

#include <vector>

#include "colony/search/tour_links.hpp"
#include "tsp/random.hpp"

namespace antdrift {

/// Splits the edges in which two tours differ into cycles, at random. In a cycle c, c₀–c₁ is an
/// edge of `own`, c₁–c₂ of `other`, and so on. On an asymmetric problem edges point from even to
/// odd.
std::vector<std::vector<City>> alternatingCycles(const TourLinks& own, const TourLinks& other,
                                                 bool symmetric, Random& random);

}  // namespace antdrift
