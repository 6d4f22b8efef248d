#include "colony/search/lin_kernighan.hpp"

namespace antdrift {
namespace {

constexpr ChainSearch::Depth kShallow{.cuts = 3, .moves = 1};
constexpr ChainSearch::Depth kDeep{.cuts = 4, .moves = 6};
/// A sequential move that reverses nothing has an odd number of cuts.
constexpr ChainSearch::Depth kDeepOneWay{.cuts = 5, .moves = 6};
/// A tour that the shallow pass leaves dearer than this is not worth the deep one.
constexpr Cost kWithinReach = 30 * SearchGraph::kUsualStep;

}  // namespace

LinKernighan::LinKernighan(const Landscape& landscape)
    : landscape_(landscape),
      symmetric_(landscape.symmetric()),
      graph_(landscape),
      tour_(graph_),
      shallow_(landscape, graph_, graph_.allRound(), kShallow, tour_),
      deep_(landscape, graph_, graph_.likeliest(), symmetric_ ? kDeep : kDeepOneWay, tour_),
      isAwake_(landscape.cityCount()) {
  distrust();
}

void LinKernighan::distrust() {
  trusted_.clear();
  for (const City city : tourInOrder(landscape_.cityCount())) trusted_.push_back({city, city});
}

void LinKernighan::trust(std::span<const City> tour) { trusted_ = linksOf(tour); }

double LinKernighan::improve(Tour& tour) {
  tour_.assign(tour);
  keptFingerprint_ = ~tour_.fingerprint();
  for (ChainSearch* search : {&shallow_, &deep_}) {
    for (const City city : tour) wake(city);
    searchAwake(*search);
  }
  keep();
  tour = tour_.tour();
  return landscape_.tourLength(tour);
}

void LinKernighan::settle() {
  wakeEndsOfMoves(0);
  searchAwake(shallow_);
  if (tour_.fingerprint() != keptFingerprint_ && tour_.costAdded() <= keptCost_ + kWithinReach) {
    wakeEndsOfMoves(0);
    searchAwake(deep_);
  }
  if (tour_.costAdded() > keptCost_) tour_.undoTo(0);
  wakeEndsOfMoves(0);
  trustAwake();
  keep();
}

void LinKernighan::keep() {
  tour_.forgetMoves();
  keptCost_ = tour_.costAdded();
  keptFingerprint_ = tour_.fingerprint();
}

void LinKernighan::searchAwake(ChainSearch& search) {
  // By index, because moves wake more cities.
  for (std::size_t next = 0; next < awake_.size(); ++next) {  // NOLINT(modernize-loop-convert)
    const City city = awake_[next];
    isAwake_[city] = 0;
    // Most disturbances are simply undone, and then there is nothing more to find.
    if (tour_.fingerprint() == keptFingerprint_) continue;
    for (int side = 0; side < 2; ++side) {
      if (!symmetric_ && side == tour_.forward(city)) continue;
      const SegmentedTour::Link link = tour_.links(city)[side];
      if (trusted_[city][1] == link.to || (symmetric_ && trusted_[city][0] == link.to)) continue;
      const std::size_t movesBefore = tour_.moves().size();
      if (search.improveFrom(city, link)) {
        wakeEndsOfMoves(movesBefore);
        break;
      }
    }
  }
  awake_.clear();
}

void LinKernighan::trustAwake() {
  for (const City city : awake_) {
    trusted_[city] = {tour_.next(city), tour_.previous(city)};
    isAwake_[city] = 0;
  }
  awake_.clear();
}

void LinKernighan::wakeEndsOfMoves(std::size_t first) {
  for (const KOptMove& move : tour_.moves().subspan(first)) {
    for (int end = 0; end < move.size; ++end) wake(move.t[end]);
  }
}

void LinKernighan::wake(City city) {
  if (isAwake_[city] == 0) awake_.push_back(city);
  isAwake_[city] = 1;
}

}  // namespace antdrift
