#include "dynamics/arranged_map.hpp"

#include <algorithm>
#include <limits>
#include <utility>

namespace antdrift {
namespace {

constexpr City kSpare = std::numeric_limits<City>::max();

/// Lists far deeper than the candidates let an ant that has used those up find the nearest
/// unvisited city without measuring every distance.
constexpr int kDeepListLength = 200;
/// Deeper lists of places cost more to make than they save.
constexpr double kDeepestWorthMaking = 600;
/// A city's own list is at most one in this many cities: on a small map, measuring is cheaper.
constexpr int kCitiesPerListed = 20;

/// A weight change can shorten any road, so a city's neighbours are sought among this many of its
/// nearest places. A road beyond them would have to shrink by about four σ of 20% to belong.
constexpr int kWeighedListLength = 600;
/// Up to this many places, every road's weight is tabled at each change.
constexpr int kMostPlacesWeighed = 512;

/// Of the places within some distance of a city, the share that are in play and still within it
/// after delays, if they lie evenly on a plane.
double shareInReach(const Layout& layout, int placeCount) {
  const Delays& delays = layout.delays;
  const double inPlay = static_cast<double>(layout.placeOf.size()) / placeCount;
  return inPlay * (1 - delays.share * delays.maxDelay / (1 + delays.maxDelay));
}

/// Deep enough that a search for `neighbourCount` cities seldom has to measure every distance.
int placeListLength(const Layout& layout, int placeCount, int neighbourCount) {
  if (layout.weights.changes > 0) return std::max(2 * neighbourCount, kWeighedListLength);
  const double share = shareInReach(layout, placeCount);
  if (share == 1) return std::max(neighbourCount, kDeepListLength);
  const double deep = std::min(kDeepListLength / share, kDeepestWorthMaking);
  return static_cast<int>(std::min<double>(std::max(2 * neighbourCount / share, deep), placeCount));
}

template <typename Measure>
City leastBy(std::span<const City> cities, Measure measure) {
  City best = cities.front();
  double least = std::numeric_limits<double>::infinity();
  for (const City city : cities) {
    if (const double value = measure(city); value < least) {
      least = value;
      best = city;
    }
  }
  return best;
}

}  // namespace

ArrangedMap::ArrangedMap(std::shared_ptr<const Instance> instance, Layout layout,
                         int neighbourCount)
    : distances_(layout.cities ? layout.cities : std::move(instance)),
      neighbourCount_(neighbourCount),
      byPlace_(nearestNeighbours(
          distances_, placeListLength(layout, distances_.instance().cityCount, neighbourCount))) {
  arrange(std::move(layout));
}

void ArrangedMap::arrange(Layout layout) {
  const bool otherCities = layout.cities && layout.cities.get() != &instance();
  const bool firstWeights = layout.weights.changes > 0 && layout_.weights.changes == 0;
  layout_ = std::move(layout);
  if (otherCities) distances_ = Distances(layout_.cities);
  const int listLength = placeListLength(layout_, instance().cityCount, neighbourCount_);
  if (otherCities || (firstWeights && byPlace_.depth() < std::min(listLength, cityCount() - 1))) {
    byPlace_ = nearestNeighbours(distances_, listLength);
  }
  tableWeights();
  labelAt_.assign(instance().cityCount, kSpare);
  for (const City label : tourInOrder(cityCount())) labelAt_[layout_.placeOf[label]] = label;
  if (!layout_.altersRoads() && cityCount() == instance().cityCount) {
    relabelNeighbours();
  } else {
    searchNeighbours();
  }
}

void ArrangedMap::tableWeights() {
  weightTable_.clear();
  const int count = instance().cityCount;
  if (layout_.weights.changes == 0 || count > kMostPlacesWeighed) return;
  weightTable_.resize(count * count);
  const Tour places = tourInOrder(count);
  for (const City from : places) {
    for (const City to : places) {
      weightTable_[from * count + to] =
          symmetric() && to < from
              ? weightTable_[to * count + from]
              : layout_.weights.length(distances_(from, to), from, to, symmetric());
    }
  }
}

std::vector<City> ArrangedMap::nearestWithoutDelays(City city, std::size_t count) const {
  std::vector<City> labels;
  for (const City place : byPlace_.of(layout_.placeOf[city])) {
    if (labels.size() == count) break;
    if (labelAt_[place] != kSpare) labels.push_back(labelAt_[place]);
  }
  return labels;
}

double ArrangedMap::distance(City from, City to) const {
  const City origin = layout_.placeOf[from];
  const City destination = layout_.placeOf[to];
  if (!weightTable_.empty()) return weightTable_[origin * instance().cityCount + destination];
  const double clear = distances_(origin, destination);
  if (!layout_.altersRoads()) return clear;
  if (layout_.weights.changes > 0) {
    return layout_.weights.length(clear, origin, destination, symmetric());
  }
  return clear * layout_.delays.factor(origin, destination, symmetric());
}

double ArrangedMap::tourLength(std::span<const City> tour) const {
  double length = 0;
  if (!layout_.altersRoads()) {
    const City* placeOf = layout_.placeOf.data();
    forEachEdge(tour,
                [&](City from, City to) { length += distances_(placeOf[from], placeOf[to]); });
  } else {
    forEachEdge(tour, [&](City from, City to) { length += distance(from, to); });
  }
  return length;
}

void ArrangedMap::measureEach(std::span<const City> from, const City* to, double* lengths) const {
  const std::span<const double> table = layout_.altersRoads() ? weightTable_ : distances_.table();
  if (table.empty()) return Landscape::measureEach(from, to, lengths);
  const City* placeOf = layout_.placeOf.data();
  const std::size_t placeCount = instance().cityCount;
  for (const City city : from) *lengths++ = table[placeOf[city] * placeCount + placeOf[*to++]];
}

City ArrangedMap::nearest(City from, std::span<const City> others) const {
  const std::span<const Point> points = distances_.straightLinePoints();
  if (points.empty() || layout_.altersRoads()) {
    return leastBy(others, [&](City other) { return distance(from, other); });
  }
  const Point origin = points[layout_.placeOf[from]];
  return leastBy(others,
                 [&](City other) { return squaredGap(origin, points[layout_.placeOf[other]]); });
}

void ArrangedMap::relabelNeighbours() {
  if (byLabel_.depth() != byPlace_.depth()) byLabel_ = byPlace_;
  for (const City label : labelAt_) {
    const std::span<const City> places = byPlace_.of(layout_.placeOf[label]);
    std::transform(places.begin(), places.end(), byLabel_.of(label).begin(),
                   [&](City place) { return labelAt_[place]; });
  }
}

// Delays only lengthen roads, so the walk along a place's list can stop at the first road that,
// even when clear, is no shorter than the last one kept. Weights may shorten any road, so under
// them the walk takes the whole list.
void ArrangedMap::searchNeighbours() {
  const double inReach = byPlace_.depth() * shareInReach(layout_, instance().cityCount);
  const int cheap = std::min(static_cast<int>(inReach * 2 / 3), cityCount() / kCitiesPerListed);
  byLabel_ =
      NeighbourLists(cityCount(), std::min(std::max(neighbourCount_, cheap), cityCount() - 1));
  const auto depth = static_cast<std::size_t>(byLabel_.depth());
  const std::vector<City> labels = tourInOrder(cityCount());
  const bool weighed = layout_.weights.changes > 0;
  std::vector<std::pair<double, City>> nearest;
  for (const City label : labels) {
    const auto offer = [&](City other) {
      if (other == kSpare || other == label) return;
      const std::pair road(distance(label, other), other);
      if (nearest.size() == depth) {
        if (road >= nearest.back()) return;
        nearest.pop_back();
      }
      nearest.insert(std::upper_bound(nearest.begin(), nearest.end(), road), road);
    };
    const City place = layout_.placeOf[label];
    bool settled = weighed || byPlace_.depth() == instance().cityCount - 1;
    nearest.clear();
    for (const City near : byPlace_.of(place)) {
      if (!weighed && nearest.size() == depth && distances_(place, near) >= nearest.back().first) {
        settled = true;
        break;
      }
      offer(labelAt_[near]);
    }
    if (!settled) {
      nearest.clear();
      std::for_each(labels.begin(), labels.end(), offer);
    }
    std::transform(nearest.begin(), nearest.end(), byLabel_.of(label).begin(),
                   [](const auto& road) { return road.second; });
  }
}

}  // namespace antdrift
