#pragma once

#include "check/program/verdict/formulas.hpp"
#include "check/program/verdict/student_trace.hpp"

namespace fftrace::program {

struct SizeResult {
  enum class Outcome { right, declined, wrong, not_run };
  std::size_t size;
  Outcome outcome;

  [[nodiscard]] bool is_passed() const {
    return outcome == Outcome::right || outcome == Outcome::declined;
  }
};

/// All that was found out about a program.
struct Examination {
  Brief brief;  ///< With the convention that it was judged in.
  std::string name;
  std::string call;
  std::vector<SizeResult> sizes = {};
  std::optional<Trial> smallest = {};  ///< The simplest call that fails.
  Description computes = {};
  std::vector<Finding> mistakes = {};
  std::vector<Phrase> notes = {};

  Phrase shortcut = {};  ///< The evidence that it has no FFT of its own.
  Phrase untested = {};  ///< What could not be tested, which a person must weigh for a mark.
  std::optional<StudentTrace> trace = {};

  [[nodiscard]] bool is_correct() const { return !smallest; }
  [[nodiscard]] bool trace_finds_mend() const { return trace && !trace->mends.empty(); }
  [[nodiscard]] std::optional<CodePlace> faulty_line() const {
    return trace ? trace->blamed : std::nullopt;
  }
};

/// Refuses if the program cannot be called, or its results cannot be had.
Examination examine(TestSubject& subject, const Brief& brief);

/// Fills in `computes` and `mistakes` for a program that has a `smallest` failing call.
void find_cause(Examination& examination, TestSubject& subject, std::size_t way,
                const Trials& trials);

/// Empty if it calls no library's transform, and its work grows as an FFT's does.
Phrase shortcut_in(TestSubject& subject, std::size_t way, const Brief& brief);

/// What is worth knowing of a program, and is no failure.
void add_notes(Examination& examination, TestSubject& subject, std::size_t way, const Brief& asked,
               const Trials& trials);

/// "crashes at line 7, `y[k] = 0`: IndexError: …"
Phrase words_for(const Record& record);

}  // namespace fftrace::program
