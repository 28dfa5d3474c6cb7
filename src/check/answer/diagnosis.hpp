#pragma once

#include <memory>
#include <vector>

#include "check/answer/judge.hpp"
#include "check/answer/mistakes.hpp"
#include "operations/interface/run.hpp"

namespace fftrace {

/// A mistake that, when made, gives exactly the student's answer.
struct Finding {
  MistakeId id;
  Phrase explanation;
  bool is_alternative = false;  ///< To the findings before it, rather than made along with them.
  std::string option_if_meant = {};  ///< That would make the answer right.
  bool is_sure = true;               ///< No other cause is as likely, and nor is chance.
  /// Each habit of this id that fits, the one explained first. None for a slip.
  std::vector<Mistake> habits = {};
  std::optional<std::size_t> step = {};  ///< The one step that went wrong, if that is known.

  /// What stands before it, so that only a sure cause is stated as a fact.
  [[nodiscard]] const char* hedge() const {
    if (is_alternative) return "Or: ";
    return is_sure ? "" : "Perhaps: ";
  }
};

struct Route;

/// An exact plan in decimals, which are much faster to search with.
Plan in_decimals(Plan plan);

/// Finds causes by running the task's algorithm with each mistake made, and comparing.
class Diagnoser {
 public:
  /// Both must outlive the diagnoser.
  Diagnoser(const Run& trace, const Flow& flow);
  Diagnoser(const Diagnoser&) = delete;
  Diagnoser& operator=(const Diagnoser&) = delete;
  ~Diagnoser();

  /// What the cells `target` should hold, given the values that the student wrote before them.
  [[nodiscard]] Expected expected(const Cells& target, const Overrides& overrides,
                                  const Operand& answer) const;

  /// The causes that fit a wrong answer for `target`, best first and one for each id.
  /// Empty if none fits.
  [[nodiscard]] std::vector<Finding> diagnose(const Operand& answer, const Cells& target,
                                              const Overrides& overrides,
                                              const Allowance& allowance) const;

  /// The same for a value that has no cells, and so only these ways to go wrong.
  [[nodiscard]] std::vector<Finding> diagnose(const std::vector<Misstep>& missteps,
                                              const Operand& answer, const Overrides& overrides,
                                              const Allowance& allowance) const;

  /// Whether this habit, if it were kept to everywhere, would change the cells `target`.
  [[nodiscard]] bool would_show(Mistake mistake, const Cells& target,
                                const Overrides& overrides) const;

 private:
  [[nodiscard]] const std::vector<std::unique_ptr<Route>>& other_routes() const;

  std::unique_ptr<Route> own_;
  mutable std::optional<std::vector<std::unique_ptr<Route>>> others_;  // made when first needed
};

}  // namespace fftrace
