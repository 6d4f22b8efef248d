#pragma once

#include <vector>

/// C libraries round these functions differently, and one differing bit changes a run. These
/// versions use only the operations that IEEE 754 fixes, so every platform gets the same result.
/// They are accurate to about 1e-15.
namespace antdrift::portable {

double exp(double x);
/// For x > 0.
double log(double x);
/// For base ≥ 0.
double pow(double base, double exponent);
/// Replaces each number by its `pow`.
void raiseEach(std::vector<double>& numbers, double exponent);
double sin(double radians);
double cos(double radians);
/// The angle of (x, y), for y ≥ 0: in [0, π].
double atan2(double y, double x);
double acos(double x);

}  // namespace antdrift::portable
