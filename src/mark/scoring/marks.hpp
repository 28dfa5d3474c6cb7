#pragma once

#include <memory>
#include <string>
#include <vector>

#include "check/answer/diagnosis.hpp"
#include "core/base/named.hpp"
#include "mark/exercise/assignment.hpp"

namespace fftrace {

enum class Verdict { correct, follow_through, wrong, blank, unreadable };
constexpr auto names_of(Verdict /*tag*/) {
  using enum Verdict;
  return std::to_array<Named<Verdict>>({{correct, "correct"},
                                        {follow_through, "follow-through"},
                                        {wrong, "wrong"},
                                        {blank, "blank"},
                                        {unreadable, "unreadable"}});
}

/// A field's right answer, written once for the whole class.
struct RightAnswer {
  Phrase phrase;
  std::string text;
  Phrase in_decimals;  ///< Only if it has surds.
};

/// A wrong answer, entry by entry.
struct Comparison {
  Operand given;
  Values right;
  Values carried;             ///< What the student's earlier values lead to, if that differs.
  std::vector<bool> entries;  ///< Whether each is as it should be.
};

struct FieldMark {
  std::string label;
  Verdict verdict = Verdict::blank;
  double points = 0;
  double max_points = 0;
  std::string given;  ///< As written.
  std::string taken;  ///< Where it stood and why it was taken, unless under the field's own label.
  bool has_decimals = false;
  std::shared_ptr<const RightAnswer> expected;
  Phrase comment;  ///< Which entries are wrong, or why it cannot be read.
  bool comment_says_why = false;
  std::vector<Finding> findings;
  std::optional<Comparison> comparison;

  [[nodiscard]] bool is_credited() const {
    return verdict == Verdict::correct || verdict == Verdict::follow_through;
  }
};

/// The step of the trace at which a student's working first parts from it.
struct WrongStep {
  std::string label;  ///< Of the field that shows it.
  std::size_t step;
  std::vector<std::optional<std::size_t>> entries;  ///< For each output, its place in that field.
};

struct Marks {
  /// To run again for feedback: a trace for each student of a large class would fill the memory.
  std::shared_ptr<const Plan> plan;
  std::vector<FieldMark> fields;  ///< In the order of the worksheet.
  std::optional<WrongStep> first_wrong_step;
  std::vector<std::string> notes;
  std::vector<std::string> doubts;  ///< Why a person must look before the score is final.
  bool has_values = false;          ///< The sheet has any, or is a worksheet that was left blank.
  bool has_spare_values = false;    ///< It has lists that no field took, as another question's are.

  [[nodiscard]] double score() const;
  [[nodiscard]] double max_score() const;
  [[nodiscard]] bool is_full() const;
  /// How many fields are not blank.
  [[nodiscard]] std::size_t answers() const;
};

/// "8", "2.5".
std::string score_text(double score);

}  // namespace fftrace
