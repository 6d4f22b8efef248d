#include "colony/search/alternating_cycles.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>

namespace antdrift {
namespace {

/// A city's edges in one of the two tours that no cycle holds yet.
struct Exits {
  std::array<City, 2> to{};
  std::uint16_t count = 0;
  /// Where the path in hand is to leave the city by one of these, or -1.
  int onPath = -1;

  City take(int index) {
    const City taken = to[index];
    to[index] = to[--count];
    return taken;
  }
};

/// On an asymmetric problem only `oneWaySide` is followed.
std::vector<Exits> exitsNotIn(const TourLinks& tour, const TourLinks& rival, bool symmetric,
                              int oneWaySide) {
  std::vector<Exits> exits(tour.size());
  for (std::size_t city = 0; city < tour.size(); ++city) {
    for (int side = 0; side < 2; ++side) {
      const City to = tour[city][side];
      if (to == rival[city][side]) continue;
      if (symmetric ? to == rival[city][1 - side] : side != oneWaySide) continue;
      exits[city].to[exits[city].count++] = to;
    }
  }
  return exits;
}

}  // namespace

// A path follows the two tours by turns. When it meets itself, the loop is cut off as a cycle.
std::vector<std::vector<City>> alternatingCycles(const TourLinks& own, const TourLinks& other,
                                                 bool symmetric, Random& random) {
  std::array exits{exitsNotIn(own, other, symmetric, 0), exitsNotIn(other, own, symmetric, 1)};
  const auto exitsAt = [&](std::size_t step, City city) -> Exits& { return exits[step % 2][city]; };
  std::vector<City> starts = tourInOrder(static_cast<int>(own.size()));
  std::erase_if(starts, [&](City city) { return exitsAt(0, city).count == 0; });
  random.shuffle(starts);

  std::vector<std::vector<City>> cycles;
  std::vector<City> path;
  for (const City start : starts) {
    path.assign(1, start);
    exitsAt(0, start).onPath = 0;
    while (path.size() > 1 || exitsAt(0, start).count > 0) {
      const std::size_t step = path.size() - 1;
      Exits& leaving = exitsAt(step, path.back());
      const City to = leaving.take(random.below(leaving.count));
      if (Exits& back = exitsAt(step, to); symmetric) back.take(back.to[0] == path.back() ? 0 : 1);
      int& met = exitsAt(step + 1, to).onPath;
      if (met < 0) {
        met = static_cast<int>(path.size());
        path.push_back(to);
        continue;
      }
      std::vector<City>& cycle = cycles.emplace_back(path.begin() + met, path.end());
      std::rotate(cycle.begin(), cycle.begin() + met % 2, cycle.end());
      for (; static_cast<int>(path.size()) > met + 1; path.pop_back()) {
        exitsAt(path.size() - 1, path.back()).onPath = -1;
      }
    }
    exitsAt(0, start).onPath = -1;
  }
  random.shuffle(cycles);
  return cycles;
}

}  // namespace antdrift
