#include "colony/tour_builder.hpp"

#include <algorithm>
#include <bit>

// A move lays the row's weights end to end and throws a dart at them.
//
// The first throw looks at four cities only. Its board is the open edges among the four heaviest,
// H, followed by all the other edges, open or not, R. Most darts land in H. For the others the
// whole row is masked: of R only M is open. A dart within H + M picks the edge there; one beyond is
// thrown again at H + M alone. Either way an open edge is hit in proportion to its weight, so the
// draw is exactly Eq. 3.
//
// Most moves need no throw. The ant's likely move leads to the first open city of its row, and its
// draw is so low that the dart would land there even if every other city were open.
//
// A greedy move is a dart at 0: rows are sorted, so it hits the heaviest open edge.
//
// Which ants need which stage is unpredictable. Each stage therefore runs without branches over
// its ants, and passes on the set of those it could not move.

namespace antdrift {
namespace {

using simd::Floats;
using simd::Ints;
using simd::kLanes;

}  // namespace

void TourBuilder::build(const Terrain& terrain, Ants& ants, int first, int count) {
  openStride_ = openCitiesSize(terrain.candidates.cityCount());
  likely_.foresee(terrain.table, terrain.candidates.cityCount());
  sums_.resize(terrain.table.stride() / kLanes);
  for (int done = 0; done < count; done += kGroupSize) {
    buildGroup(terrain, ants, first + done, std::min(kGroupSize, count - done));
  }
}

void TourBuilder::buildGroup(const Terrain& terrain, Ants& ants, int first, int count) {
  const int cityCount = terrain.candidates.cityCount();
  const auto greed = static_cast<float>(terrain.table.rule().greed);
  open_.assign(count * openStride_, kClosed);
  for (int ant = 0; ant < count; ++ant) {
    std::fill_n(openCities(ant).begin(), cityCount, kOpen);
    const auto start = static_cast<City>(random_.below(cityCount));
    group_.moves[ant] = likely_.lend(ant, start, start, 0);
    group_.lengths[ant] = 0;
  }
  for (int step = 0;; ++step) {
    group_.cities = ants.at(step) + first;
    makeMoves(count);
    if (step == cityCount - 1) break;
    const AntSet unsure = draw(count, greed);
    if (unsure == 0) continue;
    AntSet waiting = throwAtHeads(terrain.table, unsure);
    if (waiting != 0) waiting = throwAtRows(terrain.table, waiting);
    if (waiting != 0) moveCarefully(terrain, waiting);
    takeEdges(terrain.table, unsure);
  }
  for (int ant = 0; ant < count; ++ant) {
    const double wayHome = terrain.landscape.distance(group_.cities[ant], ants.at(0)[first + ant]);
    ants.lengths()[first + ant] = group_.lengths[ant] + wayHome;
  }
}

// The stages are short loops, kept apart, so that V8 holds their variables in registers.
[[gnu::noinline]] void TourBuilder::makeMoves(int count) {
  const std::size_t openStride = openStride_;
  std::int16_t* open = open_.data();
  City* cities = group_.cities;
#pragma GCC unroll 2
  for (int ant = 0; ant < count; ++ant, open += openStride) {
    const LikelyMoves::Move& made = *group_.moves[ant];
    const LikelyMoves::Move* next = made.next;
    const City city = made.to;
    group_.bounds[ant] = next->sureBelow + open[next->to] * 2;
    group_.lengths[ant] += made.length;
    group_.moves[ant] = next;
    cities[ant] = city;
    open[city] = kClosed;
  }
}

// Four ants at a time, one in each lane.
[[gnu::noinline]] TourBuilder::AntSet TourBuilder::draw(int count, float greed) {
  // Just under 1/(1 − q₀), so that rounding cannot lift a draw to 1.
  const float stretch = greed > 0 && greed < 1 ? 0.9999995F / (1 - greed) : 1;
  VectorRandom random = vectorRandom_;
  AntSet unsure = 0;
  for (int ant = 0; ant < count; ant += kLanes) {
    Floats draws = random.uniform();
    if (greed > 0) draws = simd::max((draws - greed) * stretch, Floats{});
    simd::store(&group_.darts[ant], draws);
    // Floats from 0 up are in the order of their bits. A visited city makes the bound negative.
    const Ints bounds = simd::as<Ints>(
        (simd::load<simd::Words>(&group_.bounds[ant]) << LikelyMoves::kDroppedBits) ^ 0x80000000U);
    unsure |= AntSet{simd::bits(bounds <= simd::as<Ints>(draws))} << ant;
  }
  vectorRandom_ = random;
  return unsure & (~AntSet{0} >> (kGroupSize - count));
}

[[gnu::noinline]] TourBuilder::AntSet TourBuilder::throwAtHeads(const ChoiceTable& table,
                                                                AntSet ants) {
  const City* targets = table.targets();
  const float* weights = table.weights();
  const float* rests = table.rests();
  const Slot heads = table.heads();
  const City* cities = group_.cities;
  const std::int16_t* open = open_.data();
  const std::size_t openStride = openStride_;
  AntSet missed = 0;
  for (; ants != 0; ants &= ants - 1) {
    const int ant = std::countr_zero(ants);
    const Slot head = heads + cities[ant] * kLanes;
    const Floats four = openWeights(weights + head, targets + head, open + ant * openStride);
    const Floats sums = simd::sumsInOrder(four);
    const Floats dart = simd::splat(group_.darts[ant] * (sums[3] + rests[cities[ant]]));
    const unsigned passed = simd::bits(sums <= dart);
    group_.edges[ant] = head + std::countr_one(passed);
    group_.darts[ant] = dart[0];
    missed |= AntSet{passed >> 3U} << ant;
  }
  return missed;
}

[[gnu::noinline]] void TourBuilder::takeEdges(const ChoiceTable& table, AntSet ants) {
  const City* targets = table.targets();
  const double* lengths = table.lengths();
  for (; ants != 0; ants &= ants - 1) {
    const int ant = std::countr_zero(ants);
    const Slot edge = group_.edges[ant];
    group_.moves[ant] = likely_.lend(ant, group_.cities[ant], targets[edge], lengths[edge]);
  }
}

TourBuilder::AntSet TourBuilder::throwAtRows(const ChoiceTable& table, AntSet ants) {
  const City* targets = table.targets();
  const float* weights = table.weights();
  const Slot stride = table.stride();
  Floats* const sums = sums_.data();
  AntSet stuck = 0;
  for (; ants != 0; ants &= ants - 1) {
    const int ant = std::countr_zero(ants);
    const Slot row = group_.cities[ant] * stride;
    const std::int16_t* open = openCities(ant).data();
    Floats total{};
    Floats* end = sums;
    for (Slot slot = row; slot < row + stride; slot += kLanes) {
      total += simd::runningSums(openWeights(weights + slot, targets + slot, open));
      *end++ = total;
      total = simd::last(total);
    }
    const Floats firstDart = simd::splat(group_.darts[ant]);
    const Floats dart =
        firstDart < total ? firstDart : total * static_cast<float>(random_.uniform());
    Ints passed{};
    for (const Floats* sum = sums; sum != end; ++sum) passed -= *sum <= dart;
    const Slot edge = row + std::min<Slot>(simd::sum(passed), stride - 1);
    group_.edges[ant] = edge;
    group_.totals[ant] = total[0];
    // Rounding can leave a sliver between two sums, over an edge that is closed.
    const bool failed = (open[targets[edge]] == kClosed) | (total[0] < ChoiceTable::kFaint);
    stuck |= static_cast<AntSet>(failed) << ant;
  }
  return stuck;
}

// For an ant with no open candidate, or with only weights too faint for a float.
void TourBuilder::moveCarefully(const Terrain& terrain, AntSet ants) {
  const ChoiceRule& rule = terrain.table.rule();
  for (; ants != 0; ants &= ants - 1) {
    const int ant = std::countr_zero(ants);
    const City from = group_.cities[ant];
    const OpenCities open = openCities(ant);
    const std::span<const City> near = terrain.candidates.of(from);
    // If even the row's lightest edge has weight, the throw would have found any open one.
    const bool faint = terrain.table.weights()[from * terrain.table.stride() + near.size() - 1] <
                       ChoiceTable::kFaint;
    int anyOpen = kClosed;
    if (faint || group_.totals[ant] > 0) {
      for (const City other : near) anyOpen |= open[other];
    }
    const Leg leg = anyOpen == kClosed ? forcedMove(terrain.landscape, terrain.trails, rule, from,
                                                    open, terrain.candidates.width())
                                       : drawSlowly(terrain, ant);
    group_.edges[ant] = terrain.table.lend(ant, leg.to, leg.length);
  }
}

Leg TourBuilder::drawSlowly(const Terrain& terrain, int ant) {
  const City from = group_.cities[ant];
  std::vector<City> cities;
  std::vector<Option> options;
  for (int rank = 0; rank < terrain.candidates.width(); ++rank) {
    const City to = terrain.candidates.of(from)[rank];
    if (openCities(ant)[to] == kClosed) continue;
    cities.push_back(to);
    options.push_back(
        {terrain.trails.onCandidates(from)[rank], terrain.candidates.judgedLength(from, rank)});
  }
  // The first dart has already settled whether this move is greedy.
  ChoiceRule rule = terrain.table.rule();
  rule.greed = group_.darts[ant] == 0 ? 1 : 0;
  const City to = cities[random_.weighted(moveProbabilities(options, rule))];
  return {to, terrain.landscape.distance(from, to)};
}

}  // namespace antdrift
