#pragma once

#include <memory>
#include <vector>

#include "dynamics/layout.hpp"
#include "tsp/distances.hpp"
#include "tsp/landscape.hpp"
#include "tsp/neighbours.hpp"

namespace antdrift {

/// An instance seen through a layout: distances and neighbours by label.
class ArrangedMap final : public Landscape {
 public:
  /// The neighbour lists hold at least `neighbourCount` cities, or all the others.
  ArrangedMap(std::shared_ptr<const Instance> instance, Layout layout, int neighbourCount);

  void arrange(Layout layout);

  [[nodiscard]] const Layout& layout() const { return layout_; }
  [[nodiscard]] const Instance& instance() const { return distances_.instance(); }
  /// The distance without delays or weight changes.
  [[nodiscard]] double ownDistance(City from, City to) const {
    return distances_(layout_.placeOf[from], layout_.placeOf[to]);
  }
  /// Up to `count` labels.
  [[nodiscard]] std::vector<City> nearestWithoutDelays(City city, std::size_t count) const;

  [[nodiscard]] int cityCount() const override { return static_cast<int>(layout_.placeOf.size()); }
  [[nodiscard]] bool symmetric() const override {
    return distances_.symmetric() && !layout_.oneWay;
  }
  [[nodiscard]] double distance(City from, City to) const override;
  [[nodiscard]] double tourLength(std::span<const City> tour) const override;
  void measureEach(std::span<const City> from, const City* to, double* lengths) const override;
  [[nodiscard]] City nearest(City from, std::span<const City> others) const override;
  [[nodiscard]] std::span<const City> neighbours(City city) const override {
    return byLabel_.of(city);
  }

 private:
  void tableWeights();
  void relabelNeighbours();
  void searchNeighbours();

  Distances distances_;
  int neighbourCount_;
  NeighbourLists byPlace_;
  Layout layout_;
  std::vector<City> labelAt_;
  NeighbourLists byLabel_;
  std::vector<double> weightTable_;  ///< By place. Only for a small map under weight changes.
};

}  // namespace antdrift
