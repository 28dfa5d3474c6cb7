#pragma once

#include "check/program/run/records.hpp"
#include "check/program/verdict/matrix.hpp"

// Each call, held against what it should have given.
namespace fftrace::program {

/// How far a right program may be out, as a share of the size of its input. Work in floats keeps
/// within it, and so does 3.14159 for π.
constexpr double allowed_error = 5e-4;

struct Trial {
  Call call;
  Record record;
  Vector right = {};
  double tolerance = 0;
  bool is_right = false;

  [[nodiscard]] const Vector& given() const { return record.values; }
  /// With no nan or inf among them.
  [[nodiscard]] bool gave_numbers() const;
  /// Whether it gave these values. A product may have zeros at its end, or lack them.
  [[nodiscard]] bool gave(Vector values, double slack = 0) const;
  /// The same for the values that a mistake leads to, whose errors grow and shrink with them.
  [[nodiscard]] bool gave_roughly(const Vector& values) const;
};
using Trials = std::vector<Trial>;

/// By the direct sum, which shares nothing with a fast transform's steps.
Vector right_result(const Brief& brief, const Call& call);

/// Those calls that were made, and not only counted.
Trials trials_of(const Batch& batch, const Records& records, const Brief& brief);

Trials of_size(const Trials& trials, std::size_t size);
Trials of_kind(const Trials& trials, Call::Kind kind);

/// The brief, with the sign and the scale that the program keeps to where none was named.
Brief as_practised(const Brief& brief, const Batch& batch, const Records& records);

}  // namespace fftrace::program
