#pragma once

#include <span>

#include "tsp/tour.hpp"

namespace antdrift {

/// All that a colony can see of its problem: the present distances, by city label. It holds no
/// coordinates, no optimum and no sign that anything changed.
class Landscape {
 public:
  virtual ~Landscape() = default;

  [[nodiscard]] virtual int cityCount() const = 0;
  [[nodiscard]] virtual bool symmetric() const = 0;
  [[nodiscard]] virtual double distance(City from, City to) const = 0;
  [[nodiscard]] virtual double tourLength(std::span<const City> tour) const = 0;
  /// The distance from each of `from` to the city at its index in `to`, quicker than one by one.
  virtual void measureEach(std::span<const City> from, const City* to, double* lengths) const {
    for (const City city : from) *lengths++ = distance(city, *to++);
  }
  /// The nearest of `others`, which must not be empty.
  [[nodiscard]] virtual City nearest(City from, std::span<const City> others) const = 0;
  /// Nearest first. Every city's list has the same length, which may be less than n − 1.
  [[nodiscard]] virtual std::span<const City> neighbours(City city) const = 0;
};

}  // namespace antdrift
