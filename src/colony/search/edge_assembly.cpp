#include "colony/search/edge_assembly.hpp"

#include <algorithm>
#include <cstddef>
#include <numeric>

namespace antdrift {
namespace {

constexpr std::size_t kMostCyclesTried = 30;

}  // namespace

Cost EdgeAssembly::cross(Tour& tour, std::span<const City> donor) {
  links_ = linksOf(tour);
  std::vector<std::vector<City>> cycles =
      alternatingCycles(links_, linksOf(donor), symmetric_, random_);
  cycles.resize(std::min(cycles.size(), kMostCyclesTried));
  positions_.resize(tour.size());
  inLoop_.resize(tour.size());
  for (int position = 0; const City city : tour) positions_[city] = position++;

  // The most gain for each edge taken, which keeps a pool's tours different for longer.
  std::span<const City> best;
  Cost bestRate = 0;
  for (const std::vector<City>& cycle : cycles) {
    const Cost rate = takeCycle(tour, cycle).value_or(0) / static_cast<Cost>(cycle.size());
    undo();
    if (rate <= bestRate) continue;
    bestRate = rate;
    best = cycle;
  }
  if (best.empty()) return 0;
  const Cost gain = takeCycle(tour, best).value_or(0);
  relinks_.clear();
  City previous = links_[0][1];
  City city = 0;
  for (City& stop : tour) {
    stop = city;
    city = links_[city][links_[city][0] == previous ? 1 : 0];
    previous = stop;
  }
  return gain;
}

std::optional<Cost> EdgeAssembly::takeCycle(const Tour& tour, std::span<const City> cycle) {
  const std::size_t size = cycle.size();
  Cost gain = 0;
  cuts_.clear();
  for (std::size_t at = 0; at < size; at += 2) {
    const City from = cycle[at];
    const City to = cycle[at + 1];
    const City following = cycle[(at + 2) % size];
    gain += graph_.cost(from, to) - graph_.cost(following, to);
    relink(from, 0, to, cycle[(at + size - 1) % size]);
    relink(to, 1, from, following);
    cuts_.push_back(positions_[tour[(positions_[from] + 1) % tour.size()] == to ? to : from]);
  }
  std::sort(cuts_.begin(), cuts_.end());
  leaders_.resize(cuts_.size());
  std::iota(leaders_.begin(), leaders_.end(), 0);
  std::size_t loops = cuts_.size();
  for (std::size_t at = 1; at < size; at += 2) {
    if (uniteLoops(cycle[at], cycle[(at + 1) % size])) --loops;
  }
  for (; loops > 1; --loops) {
    const std::optional<Exchange> join = cheapestJoin(markSmallestLoop(tour));
    if (!join) return std::nullopt;
    relink(join->a, 0, join->b, join->d);
    relink(join->b, 1, join->a, join->c);
    relink(join->c, 0, join->d, join->b);
    relink(join->d, 1, join->c, join->a);
    uniteLoops(join->a, join->d);
    gain += join->gain;
  }
  return gain;
}

std::span<const City> EdgeAssembly::markSmallestLoop(const Tour& tour) {
  const auto stretches = static_cast<int>(cuts_.size());
  const auto cityCount = static_cast<int>(tour.size());
  const auto endOf = [&](int stretch) {
    return stretch + 1 < stretches ? cuts_[stretch + 1] : cuts_[0] + cityCount;
  };
  std::vector<int> sizes(stretches);
  for (int stretch = 0; stretch < stretches; ++stretch) {
    sizes[loopOf(stretch)] += endOf(stretch) - cuts_[stretch];
  }
  std::replace(sizes.begin(), sizes.end(), 0, cityCount);
  const auto smallest = std::min_element(sizes.begin(), sizes.end()) - sizes.begin();
  for (const City city : loop_) inLoop_[city] = 0;
  loop_.clear();
  for (int stretch = 0; stretch < stretches; ++stretch) {
    if (loopOf(stretch) != smallest) continue;
    for (int position = cuts_[stretch], end = endOf(stretch); position < end; ++position) {
      loop_.push_back(tour[position < cityCount ? position : position - cityCount]);
    }
  }
  for (const City city : loop_) inLoop_[city] = 1;
  return loop_;
}

std::optional<EdgeAssembly::Exchange> EdgeAssembly::cheapestJoin(std::span<const City> loop) const {
  const int sides = symmetric_ ? 2 : 1;
  std::optional<Exchange> best;
  for (const City a : loop) {
    for (const auto& [joining, d] : graph_.allRound().from(a)) {
      if (inLoop_[d] != 0) continue;
      for (int inner = 0; inner < sides; ++inner) {
        const City b = links_[a][inner];
        const Cost ahead = graph_.cost(a, b) - joining;
        for (int outer = 0; outer < sides; ++outer) {
          const City c = links_[d][1 - outer];
          const Cost gain = ahead + graph_.cost(c, d) - graph_.cost(c, b);
          if (!best || gain > best->gain) best = {gain, a, b, c, d};
        }
      }
    }
  }
  return best;
}

bool EdgeAssembly::uniteLoops(City a, City b) {
  const auto loopAt = [&](City city) {
    const auto after = std::upper_bound(cuts_.begin(), cuts_.end(), positions_[city]);
    // The last stretch wraps round the tour's start.
    return loopOf(static_cast<int>((after == cuts_.begin() ? cuts_.end() : after) - cuts_.begin()) -
                  1);
  };
  const int first = loopAt(a);
  const int second = loopAt(b);
  leaders_[first] = second;
  return first != second;
}

int EdgeAssembly::loopOf(int stretch) {
  while (leaders_[stretch] != stretch) stretch = leaders_[stretch] = leaders_[leaders_[stretch]];
  return stretch;
}

void EdgeAssembly::relink(City city, int oneWaySide, City was, City to) {
  const int side = symmetric_ ? static_cast<int>(links_[city][0] != was) : oneWaySide;
  relinks_.push_back({city, was, side});
  links_[city][side] = to;
}

void EdgeAssembly::undo() {
  for (; !relinks_.empty(); relinks_.pop_back()) {
    const Relink& last = relinks_.back();
    links_[last.city][last.side] = last.was;
  }
}

}  // namespace antdrift
