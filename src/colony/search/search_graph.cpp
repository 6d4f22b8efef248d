#include "colony/search/search_graph.hpp"

#include <algorithm>
#include <cstddef>

#include "colony/forced_move.hpp"
#include "tsp/bound/one_tree.hpp"

namespace antdrift {
namespace {

/// Leaves room to add up a whole tour's worth of changes.
constexpr double kMostUnits = 0x1p47;
constexpr int kAscentSteps = 200;
constexpr double kAscentBoldness = 1.5;
constexpr std::size_t kAllRoundWidth = 20;
constexpr std::size_t kLikeliestWidth = 6;
constexpr std::size_t kLikeliestOneWayWidth = 7;

/// The lower quartile, which forbidden roads of enormous length do not move.
double usualLength(const SparseGraph& graph) {
  std::vector<std::pair<double, City>> lengths;
  for (const Edge& edge : graph.edges()) {
    if (edge.length > 0) lengths.emplace_back(edge.length, 0);
  }
  if (lengths.empty()) return 1;
  const auto quartile = lengths.begin() + static_cast<std::ptrdiff_t>(lengths.size() / 4);
  std::nth_element(lengths.begin(), quartile, lengths.end());
  return quartile->first;
}

}  // namespace

void StepLists::add(std::span<const Step> steps, Cost leaving, Cost entering) {
  for (const Step& step : steps) {
    steps_.insert(std::find_if(steps_.begin() + starts_.back(), steps_.end(),
                               [&](const Step& other) { return other.judged > step.judged; }),
                  step);
  }
  starts_.push_back(steps_.size());
  leaving_.push_back(leaving);
  entering_.push_back(entering);
}

SearchGraph::SearchGraph(const Landscape& landscape) : landscape_(landscape) {
  const SparseGraph graph(landscape, nearestNeighbourTour(landscape, 0));
  unitsPerLength_ = kUsualStep / usualLength(graph);
  Penalties penalties(graph.cityCount(), graph.symmetric());
  penalties.ascend(graph, kAscentSteps, kAscentBoldness,
                   clustersOf(OneTreeFinder(graph).cheapest(penalties), graph.cityCount()));

  // By city, its edges as α and far end.
  std::vector<std::vector<std::pair<double, City>>> offers(graph.cityCount());
  const std::vector<double> alphas = alphaNearness(graph, penalties);
  for (std::size_t index = 0; index < alphas.size(); ++index) {
    const Edge& edge = graph.edges()[index];
    offers[edge.from].emplace_back(alphas[index], edge.to);
    if (graph.symmetric()) offers[edge.to].emplace_back(alphas[index], edge.from);
  }
  std::vector<StepLists::Step> steps;
  for (const City city : tourInOrder(graph.cityCount())) {
    std::sort(offers[city].begin(), offers[city].end());
    steps.clear();
    for (const auto& [alpha, to] : offers[city]) {
      if (steps.size() < kAllRoundWidth) steps.push_back({cost(city, to), to});
    }
    allRound_.add(steps, 0, 0);
    steps.resize(
        std::min(steps.size(), graph.symmetric() ? kLikeliestWidth : kLikeliestOneWayWidth));
    for (StepLists::Step& step : steps) step.judged += units(penalties.entering(step.to));
    likeliest_.add(steps, units(penalties.leaving(city)), units(penalties.entering(city)));
  }
}

Cost SearchGraph::units(double length) const {
  return static_cast<Cost>(std::clamp(length * unitsPerLength_, -kMostUnits, kMostUnits));
}

}  // namespace antdrift
