#include <cmath>

#include "support/catch.hpp"
#include "tsp/number_text.hpp"
#include "tsp/portable_math.hpp"
#include "tsp/random.hpp"

using namespace antdrift;

TEST_CASE("The generator gives SplitMix64's published sequence") {
  Random random(1234567);
  CHECK(random.bits() == 6457827717110365317U);
  CHECK(random.bits() == 3203168211198807973U);
  CHECK(random.bits() == 9817491932198370423U);
}

TEST_CASE("A weighted draw follows the weights and never picks a weight of 0") {
  Random random(1);
  const std::vector<double> weights = {1, 0, 3, 0};
  std::vector<int> counts(4);
  for (int draw = 0; draw < 40'000; ++draw) ++counts[random.weighted(weights)];
  CHECK(counts[0] == Approx(10'000).margin(350));
  CHECK(counts[1] + counts[3] == 0);
}

TEST_CASE("The portable functions agree with the C library") {
  Random random(2);
  const auto near = [](double value) { return Approx(value).epsilon(1e-13).margin(1e-15); };
  for (int trial = 0; trial < 2000; ++trial) {
    const double x = 20 * random.uniform() - 10;
    const double positive = std::exp(5 * x);
    REQUIRE(portable::exp(x) == near(std::exp(x)));
    REQUIRE(portable::log(positive) == near(std::log(positive)));
    REQUIRE(portable::pow(positive, x / 4) == near(std::pow(positive, x / 4)));
    REQUIRE(portable::pow(positive, 5) == near(std::pow(positive, 5)));
    REQUIRE(portable::sin(x) == near(std::sin(x)));
    REQUIRE(portable::cos(x) == near(std::cos(x)));
    REQUIRE(portable::acos(x / 10) == near(std::acos(x / 10)));
  }
  CHECK(portable::pow(0, 0) == 1);
  CHECK(portable::pow(0, 0.5) == 0);
}

TEST_CASE("A number is written briefly and read back unchanged") {
  CHECK(formatNumber(0.1) == "0.1");
  CHECK(parseNumber(formatNumber(1.0 / 3)) == 1.0 / 3);
  for (const char* text : {"", "1x", "0x10", "nan", "inf", "1e999", " 1", "1,5", "--1"}) {
    CHECK_FALSE(parseNumber(text));
  }
}

TEST_CASE("Raising many numbers at once gives the bits of raising each") {
  const std::vector<double> bases{0, 1e-200, 0.3, 0.999, 1, 7.1};
  const double exponent = GENERATE(0, 1, 2, 5, 2.5, 128, 129);
  std::vector<double> powers = bases;
  portable::raiseEach(powers, exponent);
  for (std::size_t at = 0; at < bases.size(); ++at) {
    CHECK(powers[at] == portable::pow(bases[at], exponent));
  }
}
