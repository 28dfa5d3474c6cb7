#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "mark/exercise/assignment.hpp"
#include "mark/sheet/lines.hpp"
#include "read/answer/answer.hpp"

// The values that stand on a sheet, before any is taken for a field.
namespace fftrace {

/// A value, with what was written to say what it is.
struct Statement {
  /// How it hangs on the value before it.
  enum class Link {
    none,
    alternative,  ///< "… or (6, 15 − 15i)"
    conclusion,   ///< "… → (2, 3, 1)", "…, so n = 4"
    aside,        ///< "… since ω = −1", "Check: …"
    argument,     ///< The list in "FFT(0, −15)"
    unscaled,     ///< The list in "(4, 2, 8, 22)/4"
  };

  std::vector<std::string> labels;  ///< "result" and "X(k)" for "result = X(k) = …".
  std::string heading;              ///< That it stands under.
  std::string text;                 ///< The value as written; of a chain of equalities, the last.
  std::size_t line = 0;
  Readings readings;  ///< None if it is unreadable, or only words.
  std::vector<Operand> earlier_sides = {};
  /// Of entries that were gathered by their indices, if they stood in another order.
  std::optional<Operand> as_listed = {};
  std::optional<Operand> in_polar_form = {};  ///< Where that only says its value again.
  Link link = Link::none;
  bool is_cut_short = false;  ///< More numbers follow it that could not be read with it.
  bool has_remark = false;    ///< Words follow it, which may say the rest of it.
  bool is_commented_out = false;
  std::size_t corrections_before = 0;  ///< How often the sheet has said "oops" or the like by here.
  bool is_supposed =
      false;  ///< It is what one would get some other way. A finished sheet has none.
  bool follows_sentence = false;  ///< One that was not understood, and may be a correction.

  [[nodiscard]] bool is_remark() const {
    return link == Link::aside || link == Link::argument || link == Link::unscaled;
  }
  [[nodiscard]] bool is_readable() const { return !readings.all.empty(); }
  [[nodiscard]] const Operand& value() const { return readings.all[0].operand; }
  [[nodiscard]] bool is_one_number() const {
    return is_readable() && value().values.size() == 1 && value().variable == '\0';
  }
};

struct Sheet {
  std::vector<Statement> statements;
  std::vector<std::string> blank_labels;  ///< Fields whose own label stands with nothing after it.
  std::vector<Value> numbers_in_prose;
  std::vector<double> numerals_in_words;  ///< Without signs; from all that was read as no value.
  std::map<double, std::size_t> numerals_in_corrections;  ///< With the last line of each.
  std::vector<std::size_t> rest_is_zero;   ///< Lines that say so, of the entries not given.
  std::optional<std::size_t> unread_line;  ///< Of work in letters, which may be an answer.
};

/// Finds the values on the sheets of one assignment.
class SheetReader {
 public:
  /// The assignment must outlive the reader.
  explicit SheetReader(const Assignment& assignment);

  [[nodiscard]] const Names& names() const { return names_; }
  [[nodiscard]] Sheet read(const SheetLines& lines) const;

 private:
  enum class Printed { none, statement, prompt };
  /// The sheet's own words, bare of all that differs between formats.
  struct PrintedKeys {
    std::vector<std::string> titles;
    std::vector<std::string> paragraphs;
    std::vector<std::string> prompts;
  };

  [[nodiscard]] Printed printed_part(std::string_view line) const;
  [[nodiscard]] const PrintedKeys& printed_keys() const;

  const Assignment& assignment_;
  Names names_;
  Context context_;
  mutable std::optional<PrintedKeys> printed_keys_;  // made when first needed
};

}  // namespace fftrace
