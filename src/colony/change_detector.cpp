#include "colony/change_detector.hpp"

#include <cstddef>
#include <numeric>
#include <utility>

namespace antdrift {

ChangeDetector::ChangeDetector(const Landscape& landscape, Random random) : landscape_(landscape) {
  probe_.tour = tourInOrder(landscape.cityCount());
  random.shuffle(probe_.tour);
  measure(probe_);
}

int ChangeDetector::measure(Detector& detector) {
  const std::span<const City> tour = detector.tour;
  if (tour.empty()) return 0;
  measured_.resize(tour.size());
  measured_[0] = landscape_.distance(tour.back(), tour.front());
  landscape_.measureEach(tour.first(tour.size() - 1), tour.data() + 1, measured_.data() + 1);
  detector.edgeLengths.resize(tour.size());
  int differing = 0;
  for (std::size_t edge = 0; edge < tour.size(); ++edge) {
    differing += detector.edgeLengths[edge] != measured_[edge] ? 1 : 0;
  }
  detector.edgeLengths.swap(measured_);
  return differing;
}

double ChangeDetector::watch(const Tour& best) {
  best_.tour = best;
  measure(best_);
  return std::accumulate(best_.edgeLengths.begin(), best_.edgeLengths.end(), 0.0);
}

bool ChangeDetector::changed() {
  const int inBest = measure(best_);
  const int inProbe = measure(probe_);
  if (!std::exchange(renumbered_, false) && inBest + inProbe == 0) return false;
  changedShare_ = static_cast<double>(inBest) / landscape_.cityCount();
  best_.tour.clear();
  return true;
}

void ChangeDetector::renumber(const Renumbering& renumbering) {
  renumberTour(probe_.tour, renumbering, landscape_);
  best_.tour.clear();
  renumbered_ = true;
}

}  // namespace antdrift
