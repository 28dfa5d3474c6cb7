#pragma once

#include "check/program/run/brief.hpp"

// The inputs that a program is given. They are the same every time.
namespace fftrace::program {

struct Call {
  /// In the order in which a failing one is the simplest to show.
  enum class Kind {
    unit,            ///< 1 at `index`; for a product, 1 at `index` and at `index_b`.
    imaginary_unit,  ///< i at `index`.
    seeded,
    zero,
    large_unit,  ///< A product's unit vectors times `large_unit`, so that rounding hides little.
    one_sided,   ///< A unit vector times `large_unit`² as one factor, and 0 as the other.
    again,       ///< The first input of its size, once more.
    plain,       ///< Real numbers that are not of a complex type.
    uneven,      ///< Factors whose lengths are not one power of two.
    larger,      ///< Twice the largest size that counts.
    counted      ///< The driver makes up the values, and gives back only the work done.
  };

  Kind kind;
  std::size_t size;
  Vector a;
  Vector b = {};
  std::size_t index = 0;
  std::size_t index_b = 0;
  std::size_t id = 0;  ///< Its place in its batch.

  [[nodiscard]] bool is_real() const;
};

constexpr std::int64_t large_unit = 64;
/// Up to this size a product is given every pair of unit vectors.
constexpr std::size_t largest_with_all_pairs = 8;

/// Calls that are made one after another, on a program that has just been loaded.
struct Batch {
  std::string name;
  std::vector<Call> calls = {};

  void add(Call call);
};

/// A few small, real calls, to see which way of calling a function is meant.
Batch screening_batch(const Brief& brief);
/// Those that decide whether it is right.
Batch main_batch(const Brief& brief, const Way& way);
/// The first call of one size, alone.
Batch lone_batch(const Brief& brief, std::size_t size);
/// Those that the formula of a wrong product is read from.
Batch pairs_batch(const Brief& brief, std::size_t n);
/// Those that can only lead to a note.
Batch further_batch(const Brief& brief, const Way& way);
/// Those that show how its work grows. A driver stops early once that is much.
Batch counted_batch(const Brief& brief);

/// The line of a job that gives the root for inputs of this size.
std::string root_line(const Brief& brief, std::size_t size);
/// The batch as the drivers read it; drivers/python/probe.py has the format.
std::string job_text(const Batch& batch, const Brief& brief, const Way& way);

}  // namespace fftrace::program
