#pragma once

#include "check/program/verdict/numerals.hpp"
#include "check/program/verdict/student_trace.hpp"
#include "show/explain/explanation.hpp"

namespace fftrace::program {

/// Puts a student's trace into words.
class TraceWords {
 public:
  TraceWords(const StudentTrace& trace, const Brief& brief);

  /// "stores 3 − 2i in y[2]"
  [[nodiscard]] Phrase step(const TracedStep& step) const;
  /// Where it first parts from a right run. Empty if that is not known.
  [[nodiscard]] Phrase first_parting() const;
  /// The line at fault, and what would mend it.
  [[nodiscard]] std::vector<Phrase> blame() const;

  /// The tree of calls, or the stages, with the right ones beside them.
  void add_outline(Explanation& page) const;
  void add_steps(Explanation& page) const;

 private:
  [[nodiscard]] Phrase number(Complex value) const;
  [[nodiscard]] Phrase held(const Held& held) const;
  [[nodiscard]] Phrase input() const;
  [[nodiscard]] Phrase formula(const Parting::Formula& formula) const;
  [[nodiscard]] Phrase parting(const Parting& parting) const;
  [[nodiscard]] Phrase other_value(const Parting& parting) const;
  [[nodiscard]] bool are_alike(const Held& a, const Held& b) const;
  [[nodiscard]] Phrase outcome(const TracedRow& row) const;
  void add_calls(Explanation& page) const;
  void add_stages(Explanation& page) const;

  const StudentTrace& trace_;
  const Brief& brief_;
  Numerals numerals_;
};

}  // namespace fftrace::program
