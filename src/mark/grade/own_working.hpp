#pragma once

#include <set>

#include "mark/exercise/assignment.hpp"
#include "mark/grade/diagnosis.hpp"
#include "mark/grade/replay.hpp"
#include "read/input/operand.hpp"

// What of a student's own working is carried on, and what deserves no credit.
namespace fftrace {

/// The student's own values, and which of them made the rest of the task trivial or another one.
struct Working {
  Overrides typed;
  Overrides unrounded;  ///< The same, but a decimal that is right stands for the exact value.
  std::set<Cell> trivial;

  [[nodiscard]] bool rests_on_trivial_work(const Flow& flow, const Cells& target) const;
};

/// The student's own sign, scale and order of coefficients, where those are not the course's.
/// Each is one choice, however many fields it shows in.
class Conventions {
 public:
  void learn(const std::string& label, const std::vector<Finding>& findings);
  [[nodiscard]] bool has(MistakeId id) const;
  /// The earlier field with the same convention, if that is all that these findings come to.
  [[nodiscard]] std::optional<std::string> first_seen_in(
      const std::vector<Finding>& findings) const;

 private:
  std::vector<std::pair<std::string, Finding>> seen_;
};

/// How many different sizes its entries have, zero aside: a measure of the work that it makes.
std::size_t variety(const Values& values);

/// A written value in the arithmetic in which it can be carried on, if there is one.
std::optional<Value> carried_form(const Value& value, const Task& task);

/// Whether a field that only arranges the input is mostly wrong, with numbers from elsewhere.
bool is_other_input(const Field& field, const Flow& flow, const Operand& answer,
                    const std::vector<bool>& right_entries);

/// The asked field whose right value this vector is, as when it was written on the wrong line.
const Field* field_with_value(const Assignment& assignment, const Operand& answer);

/// A product's result with `length` entries: after a slip, those that are cut off are not zero.
Field untrimmed(Field result, const Flow& flow, std::size_t length);

/// Whether an answer leaves the work to the reader, as (x + 1)(x + 2) does for a product.
bool only_restates(const Marking& marking, const Operand& answer, std::string_view text);

}  // namespace fftrace
