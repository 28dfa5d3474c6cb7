#pragma once

#include <map>

#include "mark/scoring/scheme.hpp"

// Which value of a sheet answers which field.
namespace fftrace {

struct Answer {
  /// Why it was taken for its field, from the surest reason down.
  enum class Basis { own_label, value, name, likeness, position, reference, implied };

  Basis basis = Basis::own_label;
  std::optional<Reading> reading;  ///< In the field's form. None if it cannot be read.
  std::optional<Error> error;
  std::string label;  ///< The student's; of a reference, that of the field which it repeats.
  std::string text;
  std::size_t line = 0;
  bool is_plainly_named = false;
  bool is_unsure = false;   ///< It may have been misread, or cut short.
  std::string unread = {};  ///< Text beside it that may change it, and stops any verdict.
  std::size_t guesses = 1;  ///< How many different answers were given, of which this is the best.
  std::optional<std::size_t> rival_line = {};  ///< Of a value that may be one more.
  std::optional<std::size_t> namesake_line =
      {};  ///< Of an unplaced value with a label for the field.
};

struct Placement {
  std::map<std::string, Answer> answers;  ///< By the fields' labels.
  std::vector<Statement> unplaced;        ///< But for what only copies the task or an answer.
  std::vector<std::string> notes;

  [[nodiscard]] const Answer* answer(const std::string& label) const {
    const auto found = answers.find(label);
    return found == answers.end() ? nullptr : &found->second;
  }
};

enum class Reach { own_labels, everywhere };

Placement place(const Scheme& scheme, const Sheet& sheet, Reach reach);

}  // namespace fftrace
