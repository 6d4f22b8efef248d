#pragma once

#include <algorithm>
#include <limits>
#include <memory>
#include <utility>
#include <vector>

#include "dynamics/arranged_map.hpp"
#include "tsp/generated_instances.hpp"
#include "tsp/limits.hpp"

namespace antdrift::problems {

using Shared = std::shared_ptr<const Instance>;

inline Shared share(Instance instance) {
  return std::make_shared<const Instance>(std::move(instance));
}

inline Shared onPlane(std::vector<Point> points, Metric metric = Metric::Plane) {
  Instance instance;
  instance.metric = metric;
  instance.cityCount = static_cast<int>(points.size());
  instance.points = std::move(points);
  return share(std::move(instance));
}

/// Unrounded distances, so that no two edges tie.
inline Shared scattered(int cityCount, std::uint64_t seed) {
  Random random(seed);
  std::vector<Point> points(cityCount);
  for (Point& point : points) point = {1000 * random.uniform(), 1000 * random.uniform()};
  return onPlane(std::move(points));
}

inline Shared oneWay(int cityCount, std::uint64_t seed) {
  Random random(seed);
  Instance instance;
  instance.metric = Metric::Explicit;
  instance.cityCount = cityCount;
  instance.matrix.resize(static_cast<std::size_t>(cityCount) * cityCount);
  for (double& distance : instance.matrix) distance = 1 + 99 * random.uniform();
  return share(std::move(instance));
}

/// 0 is scattered, 1 is one-way, and 2 has ties and cities in one place.
inline Shared ofKind(int kind, int cityCount, int seed) {
  if (kind == 0) return scattered(cityCount, seed);
  if (kind == 1) return oneWay(cityCount, seed);
  Random random(seed);
  std::vector<Point> points(cityCount);
  for (Point& point : points) point = {1.0 * random.below(3), 1.0 * random.below(3)};
  return onPlane(points, Metric::Man2d);
}

/// Labels equal to places, with full neighbour lists.
inline ArrangedMap stillMap(const Shared& instance) {
  return {instance, {tourInOrder(instance->cityCount)}, kMaxCities};
}

inline double shortestByBruteForce(const Landscape& landscape) {
  Tour tour = tourInOrder(landscape.cityCount());
  double shortest = std::numeric_limits<double>::infinity();
  do {
    shortest = std::min(shortest, landscape.tourLength(tour));
  } while (std::next_permutation(tour.begin() + 1, tour.end()));
  return shortest;
}

}  // namespace antdrift::problems
