#include "formats/table/matrix_reader.hpp"

#include <algorithm>
#include <string>

#include "formats/table/cell_number.hpp"
#include "formats/table/distance_reader.hpp"
#include "formats/text.hpp"
#include "tsp/limits.hpp"

namespace antdrift {
namespace {

/// A frame whose columns are in the order of its rows: by name if the labels match one to one.
class OrderedMatrix {
 public:
  OrderedMatrix(const MatrixFrame& frame, const TableContext& context)
      : frame_(frame), size_(frame.size()) {
    const bool named = frame.shape == MatrixFrame::Shape::Square && frame.header != nullptr;
    std::vector<std::string_view> headings;
    for (std::size_t column = 0; column < size_; ++column) {
      headings.push_back(frame.columnLabel(column));
    }
    std::vector<bool> taken(size_);
    bool moved = false;
    for (std::size_t city = 0; named && frame.labelled && city < size_; ++city) {
      for (std::size_t column = 0; column < size_; ++column) {
        if (taken[column] || headings[column] != frame.rowLabel(city)) continue;
        taken[column] = true;
        moved = moved || column != city;
        columns_.push_back(column);
        break;
      }
    }
    if (columns_.size() == size_) return;
    columns_.clear();
    if (moved && !isNumeric(frame.rowLabel(0))) {
      context.note("The rows and the columns bear different names, so they were matched in order.");
    }
  }

  [[nodiscard]] std::size_t size() const { return size_; }
  [[nodiscard]] std::string_view cell(std::size_t from, std::size_t to) const {
    return frame_.cell(from, columns_.empty() ? to : columns_[to]);
  }
  [[nodiscard]] bool reordered() const { return !std::is_sorted(columns_.begin(), columns_.end()); }

 private:
  const MatrixFrame& frame_;
  std::size_t size_;
  std::vector<std::size_t> columns_;
};

/// Blanks, or the zeros that `numpy.triu` and `numpy.tril` leave.
bool isTriangleUnused(const OrderedMatrix& matrix, bool upper, bool zerosCount) {
  for (std::size_t far = 1; far < matrix.size(); ++far) {
    for (std::size_t near = 0; near < far; ++near) {
      const std::string_view cell = upper ? matrix.cell(near, far) : matrix.cell(far, near);
      if (!isMissing(cell) && !(zerosCount && roughMeasure(cell) == 0.0)) return false;
    }
  }
  return true;
}

enum class UsedPart { Whole, Upper, Lower };

UsedPart usedPartOf(const OrderedMatrix& matrix, const TableContext& context) {
  for (const bool zerosCount : {false, true}) {
    const bool upperUnused = isTriangleUnused(matrix, true, zerosCount);
    if (upperUnused == isTriangleUnused(matrix, false, zerosCount)) continue;
    if (zerosCount) context.note("Only one triangle is filled, so it serves both ways.");
    return upperUnused ? UsedPart::Lower : UsedPart::Upper;
  }
  return UsedPart::Whole;
}

std::vector<std::string> matrixNames(const MatrixFrame& frame, const TableContext& context) {
  CsvRow labels;
  for (std::size_t city = 0; city < frame.size(); ++city) {
    const std::string_view label = frame.rowLabel(city);
    labels.cells.push_back(label.empty() ? frame.columnLabel(city) : label);
  }
  std::vector<std::string> names;
  if (countsUp(labels, 0) && labels.cell(0) == "0") context.report.firstNumber = 0;
  if (labels.usedWidth() == 0 || countsUp(labels, 0)) return names;
  for (const std::string_view label : labels.cells) names.push_back(cityNameIn(label));
  return names;
}

/// Numbers in the first row and column may be labels or distances.
void noteFirstRow(const MatrixFrame& frame, const TableContext& context) {
  if (!context.given("header").empty() || frame.shape != MatrixFrame::Shape::Square) return;
  if (hasNumberInCorner(frame) && !countsUp(*frame.header, 1)) {
    context.note(
        "The first row and column were read as labels. If they are distances, say so (--header "
        "no).");
  }
  if (frame.header != nullptr || frame.labelled || frame.size() <= kMinCities) return;
  bool agree = true;
  bool oddCorner = frame.cell(0, 0) != frame.cell(1, 1);
  for (std::size_t city = 1; city < frame.size(); ++city) {
    agree = agree && frame.cell(0, city) == frame.cell(city, 0);
    oddCorner = oddCorner && frame.cell(city, city) == frame.cell(1, 1);
  }
  if (agree && (oddCorner || countsUp(frame.body[0], 1))) {
    context.note(
        "The first row and column were read as distances. If they are labels, say so (--header "
        "yes).");
  }
}

}  // namespace

Instance readMatrix(const MatrixFrame& frame, const TableContext& context) {
  const std::size_t n = frame.size();
  context.chose("kind", "matrix");
  context.choseStart(frame.header != nullptr ? *frame.header : frame.body[0],
                     frame.header != nullptr);
  context.show(frame.header, frame.body);
  checkCityCount(context.fileName, 0, static_cast<double>(n), true);
  const OrderedMatrix matrix(frame, context);
  noteFirstRow(frame, context);
  if (!matrix.reordered() && !hasIdleDiagonal(frame)) {
    context.note("The diagonal holds distances from cities to themselves. They were not used.");
  }
  const UsedPart used = usedPartOf(matrix, context);
  DistanceReader distances(context);
  for (std::size_t from = 0; from < n; ++from) {
    for (std::size_t to = 0; to < n; ++to) {
      const std::string_view cell = matrix.cell(from, to);
      if (from != to || (cell != "0" && isNumeric(cell)))
        distances.observe(cell, frame.rowOf(from).line);
    }
  }
  distances.decide();

  Instance instance;
  instance.cityCount = static_cast<int>(n);
  instance.cityNames = matrixNames(frame, context);
  instance.matrix.assign(n * n, 0);
  std::vector<std::string> whats;
  for (std::size_t to = 0; to < n; ++to)
    whats.push_back("the distance to city " + std::to_string(to + 1));
  for (std::size_t from = 0; from < n; ++from) {
    const int line = frame.rowOf(from).line;
    for (std::size_t to = 0; to < n; ++to) {
      if (from == to || used == (from < to ? UsedPart::Lower : UsedPart::Upper)) continue;
      // Alone, an empty cell or a −1 is more likely a slip than a missing road.
      const std::string_view cell = matrix.cell(from, to);
      const bool minusOne = cell.starts_with('-') && roughMeasure(cell) == -1.0;
      const bool noRoad =
          (minusOne && (cell == matrix.cell(from, from) || used != UsedPart::Whole)) ||
          ((minusOne || (cell.empty() && used == UsedPart::Whole)) &&
           cell == matrix.cell(to, from));
      const double distance =
          noRoad ? distances.readAsNoRoad(cell, line) : distances.read(cell, line, whats[to]);
      instance.matrix[from * n + to] = distance;
      if (used != UsedPart::Whole) instance.matrix[to * n + from] = distance;
    }
  }
  distances.finish(instance, used == UsedPart::Whole
                                 ? "A table of distances, from each row to each column."
                                 : "A triangle of distances, each of which serves both ways.");
  return instance;
}

}  // namespace antdrift
