#pragma once

#include <array>
#include <span>
#include <vector>

#include "tsp/tour.hpp"

namespace antdrift {

/// By city, the next and the previous.
using TourLinks = std::vector<std::array<City, 2>>;

inline TourLinks linksOf(std::span<const City> tour) {
  TourLinks links(tour.size());
  forEachEdge(tour, [&](City from, City to) {
    links[from][0] = to;
    links[to][1] = from;
  });
  return links;
}

}  // namespace antdrift
