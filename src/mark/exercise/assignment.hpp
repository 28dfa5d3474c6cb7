#pragma once

#include <optional>
#include <string>
#include <vector>

#include "check/program/run/brief.hpp"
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

  /// If it asks for a program. No field is then asked, and the trace is an example to show.
  std::optional<program::Brief> brief = {};

  /// All but those of the written part.
  [[nodiscard]] double points_for_values() const;
  [[nodiscard]] double max_score() const { return points_for_values() + exercise.written.points(); }
  /// What is to be done, in one paragraph.
  [[nodiscard]] Phrase task_text() const;
  /// What is marked: the fields that are asked, or a program's sizes.
  [[nodiscard]] std::vector<std::string> labels() const;
  [[nodiscard]] bool asks_for(std::string_view label) const;
  /// Whether the transform's length is the student's to find.
  [[nodiscard]] bool hides_size() const { return asks_for("size") && !request.options.has("size"); }
  /// The hints for a field: its own, the exercise's, and last how it is computed.
  [[nodiscard]] std::vector<Phrase> hints_for(const Field& field) const;
};

/// Whether its networks are few and small enough to fill in. An application asks only for what
/// goes into its transforms and what comes out.
bool has_network_to_fill(const Run& trace);

Assignment assign(const Exercise& exercise, const std::optional<std::string>& seed = std::nullopt);

/// With what it asks for and the points written out, for its author to change. Refuses an exercise
/// whose file would not read back and run.
Exercise with_fields_listed(Exercise exercise);

}  // namespace fftrace
