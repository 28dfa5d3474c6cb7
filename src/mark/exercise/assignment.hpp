#pragma once

#include <optional>
#include <string>
#include <vector>

#include "mark/exercise/exercise.hpp"
#include "mark/exercise/fields.hpp"

namespace fftrace {

/// An exercise as one student gets it: with its numbers drawn, its trace run and its fields chosen.
struct Assignment {
  Exercise exercise;
  std::optional<std::string> seed;
  Request request;  ///< With no recipe left in it.
  Run trace;
  Marking marking;
  Flow flow;
  bool input_is_rounded = false;

  std::vector<Field> fields;       ///< All that the trace has, in the order of computing them.
  std::vector<std::size_t> asked;  ///< Indices into `fields`, in the order of the worksheet.
  std::vector<std::size_t> given;

  [[nodiscard]] double max_score() const;
  [[nodiscard]] bool asks_for(std::string_view label) const;
  /// The hints for a field: its own, the exercise's, and last how it is computed.
  [[nodiscard]] std::vector<Phrase> hints_for(const Field& field) const;
};

Assignment assign(const Exercise& exercise, const std::optional<std::string>& seed = std::nullopt);

}  // namespace fftrace
