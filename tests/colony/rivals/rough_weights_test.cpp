#include "colony/rivals/rough_weights.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "support/catch.hpp"
#include "support/problems.hpp"

namespace antdrift {
namespace {

constexpr int kCities = 40;
constexpr City kFrom = 3;

/// One ant at `kFrom`, with random weights and random cities visited.
struct Crossroads {
  Crossroads(const Candidates& candidates, double magnitude, Random& random)
      : rough(candidates), row(static_cast<int>(kFrom * rough.stride())) {
    double weight = magnitude;
    for (const City to : candidates.of(kFrom)) {
      // Some weights tie, and some differ by less than a float can hold.
      const int kind = random.below(8);
      if (kind > 1) weight = magnitude * std::pow(random.uniform(), 4);
      if (kind == 1) weight *= 1 + 1e-9;
      rough.set(row + exact.size(), weight);
      const bool isOpen = random.below(3) > 0;
      open[to] = isOpen ? kOpen : kClosed;
      anyOpen = anyOpen || isOpen;
      exact.push_back(isOpen ? weight : 0);
    }
    rough.bound(kFrom, false);
    rough.pickFavourites({&kFrom, 1}, open);
  }

  [[nodiscard]] int heaviest() const {
    if (!anyOpen) return RoughWeights::kNoneOpen;
    return row + static_cast<int>(std::max_element(exact.begin(), exact.end()) - exact.begin());
  }

  RoughWeights rough;
  int row;
  std::vector<std::int16_t> open = std::vector<std::int16_t>(openCitiesSize(kCities), kClosed);
  std::vector<double> exact;
  bool anyOpen = false;
};

Candidates candidatesOf(int width) {
  return {problems::stillMap(problems::scattered(kCities, 1)), width};
}

}  // namespace

TEST_CASE("rough weights choose as exact ones do, or say that they are in doubt") {
  const Candidates candidates = candidatesOf(GENERATE(1, 4, 7, 20, 39));
  const double magnitude = GENERATE(1e-60, 1e-29, 1.0, 1e38, 1e60);
  Random random(5);
  int settled = 0;
  for (int trial = 0; trial < 300; ++trial) {
    Crossroads at(candidates, magnitude, random);
    if (at.rough.favouriteLeads(0)) REQUIRE(at.rough.favourite(0) == at.heaviest());
    const int heaviest = at.rough.heaviest(kFrom, at.open.data());
    if (heaviest != RoughWeights::kInDoubt) REQUIRE(heaviest == at.heaviest());
    const int drawn = at.rough.drawn(kFrom, at.open.data(), Random(random).uniform());
    const int exactly = at.row + static_cast<int>(random.weighted(at.exact));
    if (drawn == RoughWeights::kInDoubt) continue;
    REQUIRE(drawn == (at.anyOpen ? exactly : RoughWeights::kNoneOpen));
    ++settled;
  }
  if (magnitude == 1) CHECK(settled > 295);
}

TEST_CASE("a draw on the border of two edges is in doubt") {
  Random random(6);
  Crossroads at(candidatesOf(20), 1, random);
  const double total = std::accumulate(at.exact.begin(), at.exact.end(), 0.0);
  double border = 0;
  for (const double weight : at.exact) {
    CHECK(at.rough.drawn(kFrom, at.open.data(), border / total) == RoughWeights::kInDoubt);
    border += weight;
  }
}

TEST_CASE("a favourite that is worn below its runner-up no longer leads") {
  const Candidates candidates = candidatesOf(20);
  RoughWeights rough(candidates);
  const std::size_t row = kFrom * rough.stride();
  const std::size_t runnerUp = GENERATE(0, 5, 19);
  std::vector<std::int16_t> open(openCitiesSize(kCities), kClosed);
  std::fill_n(open.begin(), kCities, kOpen);
  rough.set(row + runnerUp, 2);
  rough.set(row + 6, 4);
  rough.bound(kFrom, false);
  rough.pickFavourites({&kFrom, 1}, open);
  rough.set(row + 6, 3);
  CHECK(rough.favouriteLeads(0));
  rough.set(row + 6, 2);
  CHECK_FALSE(rough.favouriteLeads(0));
}

}  // namespace antdrift
