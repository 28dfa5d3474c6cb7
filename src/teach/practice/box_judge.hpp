#pragma once

#include "check/answer/follow_through.hpp"
#include "mark/scoring/marks.hpp"

namespace fftrace {

/// What came of one typed value, or of one split.
struct BoxMark {
  Verdict verdict = Verdict::blank;
  Phrase remark = {};
  std::vector<Phrase> hints = {};  ///< Each tells more than the last.

  [[nodiscard]] bool is_credited() const {
    return verdict == Verdict::correct || verdict == Verdict::follow_through;
  }
};

/// Judges the values of a trace one box at a time, each by the student's own values before it.
class BoxJudge {
 public:
  /// It starts with the right values everywhere. `trace` and `flow` must outlive it.
  BoxJudge(const Run& trace, const Flow& flow, bool input_is_rounded);

  /// Works a step out from the student's values before it.
  void work(std::size_t step) { own_.work(step, replay_); }
  void copy(Cell from, Cell to) { own_.copy(from, to); }

  /// Judges `text` as one output of a step that has been worked.
  [[nodiscard]] BoxMark judge(std::size_t step, std::size_t output, const std::string& text) const;
  /// The same, and carries on from it.
  BoxMark write(std::size_t step, std::size_t output, const std::string& text);
  /// Takes the right value for a cell, whatever led to it.
  void give(Cell cell) { own_.give(cell); }

  /// The rule; the rule with the student's numbers; the value. `name` is what the output is
  /// called, and `input_names` what the inputs are, if the step is a butterfly or a sum.
  [[nodiscard]] std::vector<Phrase> hints(std::size_t step, std::size_t output, const Phrase& name,
                                          const std::vector<Phrase>& input_names) const;

  [[nodiscard]] const Value& value(Cell cell) const { return own_.typed(cell); }

 private:
  [[nodiscard]] Operand read(const std::string& text) const;

  const Run& trace_;
  const Flow& flow_;
  Writer write_;
  Allowance allowance_;
  Replay replay_;
  Diagnoser diagnoser_;
  FollowThrough own_;
};

}  // namespace fftrace
