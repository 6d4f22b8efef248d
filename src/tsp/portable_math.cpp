#include "tsp/portable_math.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <functional>
#include <limits>
#include <numbers>

namespace antdrift::portable {
namespace {

using std::numbers::pi;

// Each constant is split so that a whole multiple of its first part is exact.
constexpr double kLn2High = 0x1.62e42feep-1;
constexpr double kLn2Low = 0x1.a39ef35793c76p-33;
constexpr double kHalfPiHigh = 0x1.921fb544p+0;
constexpr double kHalfPiLow = 0x1.0b4611a626331p-34;

/// 1/first!, 1/(first + step)!, …
template <std::size_t Terms>
constexpr std::array<double, Terms> inverseFactorials(int first, int step) {
  std::array<double, Terms> coefficients{};
  for (std::size_t term = 0; term < Terms; ++term) {
    double factorial = 1;
    for (int k = 2; k <= first + step * static_cast<int>(term); ++k) factorial *= k;
    coefficients[term] = 1 / factorial;
  }
  return coefficients;
}

template <std::size_t Terms>
double polynomial(const std::array<double, Terms>& coefficients, double x) {
  double sum = 0;
  for (std::size_t term = Terms; term-- > 0;) sum = sum * x + coefficients[term];
  return sum;
}

/// 1 + x/3 + x²/5 + …, the series behind both atanh and atan. For |x| < 0.04.
double oddReciprocalSeries(double x) {
  static constexpr auto kCoefficients = [] {
    std::array<double, 12> coefficients{};
    for (std::size_t term = 0; term < coefficients.size(); ++term) {
      coefficients[term] = 1.0 / static_cast<double>(2 * term + 1);
    }
    return coefficients;
  }();
  return polynomial(kCoefficients, x);
}

/// sin(radians + quarterTurns · π/2)
double shiftedSine(double radians, int quarterTurns) {
  static constexpr auto kSine = inverseFactorials<9>(1, 2);
  static constexpr auto kCosine = inverseFactorials<9>(0, 2);
  const double turns = std::floor(radians * (2 / pi) + 0.5);
  const double rest = (radians - turns * kHalfPiHigh) - turns * kHalfPiLow;
  const auto quadrant =
      static_cast<unsigned long long>(static_cast<long long>(turns) + quarterTurns);
  const double value = (quadrant & 1U) == 0 ? rest * polynomial(kSine, -rest * rest)
                                            : polynomial(kCosine, -rest * rest);
  return (quadrant & 2U) == 0 ? value : -value;
}

/// For x in [0, 1]. Halving the angle twice brings x within reach of the series.
double smallArctangent(double x) {
  for (int halving = 0; halving < 2; ++halving) x /= 1 + std::sqrt(1 + x * x);
  return 4 * x * oddReciprocalSeries(-x * x);
}

bool isSmallWhole(double exponent) {
  return exponent >= 0 && exponent <= 128 && exponent == static_cast<int>(exponent);
}

}  // namespace

double exp(double x) {
  static constexpr auto kSeries = inverseFactorials<14>(0, 1);
  if (x < -745) return 0;
  if (x > 710) return std::numeric_limits<double>::infinity();
  const double doublings = std::floor(x * std::numbers::log2e + 0.5);
  const double rest = (x - doublings * kLn2High) - doublings * kLn2Low;
  return std::ldexp(polynomial(kSeries, rest), static_cast<int>(doublings));
}

double log(double x) {
  int doublings = 0;
  double mantissa = std::frexp(x, &doublings);
  if (mantissa < std::numbers::sqrt2 / 2) {
    mantissa *= 2;
    --doublings;
  }
  const double ratio = (mantissa - 1) / (mantissa + 1);
  return doublings * kLn2High +
         (2 * ratio * oddReciprocalSeries(ratio * ratio) + doublings * kLn2Low);
}

double pow(double base, double exponent) {
  if (isSmallWhole(exponent)) {
    double result = 1;
    for (auto bits = static_cast<unsigned>(exponent); bits != 0; bits >>= 1U) {
      if ((bits & 1U) != 0) result *= base;
      base *= base;
    }
    return result;
  }
  return base == 0 ? 0 : exp(exponent * log(base));
}

// The steps of `pow`, each taken for all numbers at once.
void raiseEach(std::vector<double>& numbers, double exponent) {
  if (!isSmallWhole(exponent)) {
    for (double& number : numbers) number = pow(number, exponent);
    return;
  }
  std::vector<double> bases(numbers.size(), 1);
  bases.swap(numbers);
  for (auto bits = static_cast<unsigned>(exponent); bits != 0; bits >>= 1U) {
    if ((bits & 1U) != 0) {
      std::transform(bases.begin(), bases.end(), numbers.begin(), numbers.begin(),
                     std::multiplies());
    }
    if (bits == 1) break;
    for (double& base : bases) base *= base;
  }
}

double sin(double radians) { return shiftedSine(radians, 0); }

double cos(double radians) { return shiftedSine(radians, 1); }

double atan2(double y, double x) {
  if (y == 0) return x < 0 ? pi : 0;
  const double across = std::abs(x);
  const double angle =
      y <= across ? smallArctangent(y / across) : pi / 2 - smallArctangent(across / y);
  return x < 0 ? pi - angle : angle;
}

double acos(double x) {
  x = std::clamp(x, -1.0, 1.0);
  return atan2(std::sqrt((1 - x) * (1 + x)), x);
}

}  // namespace antdrift::portable
