#pragma once

#include <cstddef>
#include <memory>
#include <span>
#include <vector>

#include "tsp/instance.hpp"

namespace antdrift {

/// The length of one edge under the instance's metric.
double distanceBetween(const Instance& instance, City from, City to);

double tourLength(const Instance& instance, std::span<const City> tour);

/// False only for a matrix that differs from its transpose.
bool isSymmetric(const Instance& instance);

/// The point in space for a city of a `Geo` or `GreatCircle` instance, on the unit sphere.
Point onUnitSphere(Metric metric, const Point& point);

inline double squaredGap(const Point& a, const Point& b) {
  return (a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y) + (a.z - b.z) * (a.z - b.z);
}

/// An instance's distances for repeated use: tabled while the table is small, computed otherwise.
class Distances {
 public:
  explicit Distances(std::shared_ptr<const Instance> instance);

  [[nodiscard]] double operator()(City from, City to) const {
    if (table_.empty()) return distanceBetween(*instance_, from, to);
    return table_[from * cityCount_ + to];
  }
  /// Row by row. Empty if distances are computed.
  [[nodiscard]] const std::vector<double>& table() const { return table_; }
  [[nodiscard]] const Instance& instance() const { return *instance_; }
  [[nodiscard]] bool symmetric() const { return symmetric_; }
  /// Points whose straight-line gaps are in the order of the cities' distances, and quicker to
  /// find. Empty for a matrix and for the Manhattan and maximum metrics.
  [[nodiscard]] std::span<const Point> straightLinePoints() const { return straightLinePoints_; }

 private:
  std::shared_ptr<const Instance> instance_;
  std::size_t cityCount_;
  bool symmetric_;
  std::vector<Point> straightLinePoints_;
  std::vector<double> table_;
};

}  // namespace antdrift
