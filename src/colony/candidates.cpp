#include "colony/candidates.hpp"

#include <algorithm>

namespace antdrift {

Candidates::Candidates(const Landscape& landscape, int width)
    : cityCount_(landscape.cityCount()),
      width_(width == 0 ? cityCount_ - 1 : std::min(width, cityCount_ - 1)) {
  cities_.reserve(cityCount_ * width_);
  std::vector<City> origins(cityCount_ * width_);
  for (const City city : tourInOrder(cityCount_)) {
    std::fill_n(origins.data() + cities_.size(), width_, city);
    const std::span<const City> near = landscape.neighbours(city).first(width_);
    cities_.insert(cities_.end(), near.begin(), near.end());
  }
  lengths_.resize(cities_.size());
  landscape.measureEach(origins, cities_.data(), lengths_.data());
}

}  // namespace antdrift
