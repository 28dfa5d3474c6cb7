#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "core/base/named.hpp"
#include "mark/exercise/file_lines.hpp"
#include "mark/exercise/written_part.hpp"
#include "operations/request/request.hpp"

namespace fftrace {

/// Whether a field is worth all of its points or none, or its entries share them.
enum class Credit { fields, entries };
constexpr auto names_of(Credit /*tag*/) {
  return std::to_array<Named<Credit>>({{Credit::fields, "fields"}, {Credit::entries, "entries"}});
}

/// An operand to be drawn for each student: "random 8 from -9 to 9".
struct Recipe {
  std::size_t length = 0;
  int low = -9;
  int high = 9;

  static std::optional<Recipe> parse(std::string_view operand);
};

/// A task and what is asked about it. It never holds the answer's values.
struct Exercise {
  std::string id;
  std::string title;
  std::string text;                ///< Prose, as its hints are.
  Request request;                 ///< An operand may be a recipe.
  std::vector<std::string> asked;  ///< Labels; empty for the usual ones.
  std::vector<std::string> given;
  std::vector<double> points;  ///< One for each label asked; empty for the usual ones.
  Credit credit = Credit::fields;
  std::vector<std::string> hints;
  std::map<std::string, std::string> field_hints;  ///< By label key.
  WrittenPart written;

  bool is_fixed = false;  ///< No seed changes its numbers, as when they came from a data file.
  /// It asks for a program that does the operation. `request` then has no operands, and its options
  /// are those of `fftrace test`.
  bool is_program = false;
  /// A program that calls a library's transform, or sums directly, goes to a person.
  bool must_be_fast = false;
  /// The code to call a program through, by the ending of its language's files.
  std::map<std::string, std::string> adapters;

  [[nodiscard]] bool has_recipe() const;
  [[nodiscard]] bool is_only_written() const { return request.operation == nullptr; }
};

/// Gives the vector in the file that a line such as "input = file signal.csv" names.
using DataReader = std::function<Operand(const std::string& name)>;

/// `exercise` with what the lines add to it or change in it.
Exercise with_lines(Exercise exercise, const std::vector<LabelledLine>& lines,
                    const DataReader& read_data);

/// Reads the file of a single exercise. `id` serves if the file names none.
Exercise parse_exercise(std::string_view text, const std::string& id,
                        const DataReader& read_data = {});

/// A vector as an operand that reads back the same.
std::string as_operand(const Values& values, bool as_decimals = false);

/// The lines by which an exercise file holds an adapter.
std::vector<LabelledLine> adapter_lines(const std::string& ending, std::string_view code);

/// Sets one key as a line of an exercise file would.
void set_exercise_key(Exercise& exercise, const std::string& key, const std::string& value);

/// The lines of its file, but for the version.
std::vector<LabelledLine> lines_of(const Exercise& exercise);
std::string exercise_file_text(const Exercise& exercise);

}  // namespace fftrace
