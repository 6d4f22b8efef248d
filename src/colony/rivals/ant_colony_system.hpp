#pragma once

#include <cstdint>
#include <vector>

#include "colony/ant_colony.hpp"
#include "colony/rivals/rough_weights.hpp"

namespace antdrift {

/// Ant Colony System. An ant wears each edge that it walks towards the first value τ₀, which turns
/// the ants behind it away. Then the best tour alone moves a share ρ of the way to 1/C.
class AntColonySystem final : public AntColony {
 public:
  AntColonySystem(const Landscape& landscape, const ColonySettings& settings, double rho,
                  double wear, Random random);

  [[nodiscard]] double rho() const override { return rho_; }

 private:
  void adapt(const Candidates& /*before*/) override { measureEdges(); }
  /// The shared tour builder weighs the edges once an iteration. Here they change at every move.
  void walk(CloseLook* look) override;
  void updateTrails(CloseLook* look) override;

  void measureEdges();
  void weighEdges();
  /// τ^α, relative to τ₀.
  [[nodiscard]] double strength(float tau) const;
  /// Moves every ant on from `from`, and wears the edges that they take.
  void step(const City* from, City* to);
  /// The usual move, for each ant from `ant` on. Gives the first that needs another.
  int followFavourites(int ant, int count, City* to);
  /// The slot of a candidate. One must be open.
  int chooseExactly(City from, OpenCities open);
  /// For weights too far apart for a double.
  void weighByLogarithms(City from, OpenCities open);
  City moveBeyondCandidates(City from, OpenCities open);

  double rho_;
  double wear_;       ///< ξ
  double scale_ = 1;  ///< 1/τ₀
  RoughWeights rough_;
  std::vector<double> nearness_;  ///< η^β by slot, relative to the nearest candidate's.
  /// By slot: the edge that shares its trail. That is itself on an asymmetric problem.
  std::vector<std::int32_t> backs_;
  std::vector<std::int16_t> open_;  ///< Every ant's `OpenCities`.
  std::vector<double> weights_;     ///< By rank, for the move in hand.
};

}  // namespace antdrift
