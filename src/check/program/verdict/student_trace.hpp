#pragma once

#include "check/program/run/brief.hpp"
#include "core/base/json.hpp"

// What a student's Python function did on one input. drivers/python/tracing.py records it.
namespace fftrace::program {

/// A line of the student's code.
struct CodePlace {
  std::string cell;  ///< The words before its number: "line ", or "cell 2, line ".
  std::size_t line = 0;
  std::string code = {};

  [[nodiscard]] std::string words() const { return cell + std::to_string(line); }
};

/// One number, or a list of them, as the program held it: not reduced mod any prime.
struct Held {
  std::vector<Complex> values = {};
  bool is_list = false;
};

struct TracedStep {
  enum class Kind { call, result, store };
  Kind kind;
  CodePlace place;
  std::size_t depth;
  std::string name;  ///< Of the function, or of what is stored in: "y[2]".
  std::optional<Held> value;
  std::vector<Held> arguments;
};

/// A call or a stage.
struct TracedRow {
  struct Side {
    std::string name;
    Held argument;
    std::optional<Held> result;
  };
  std::size_t depth;
  std::optional<Side> own;
  std::optional<Side> right;
};

/// A small edit that makes the function right at every size that it was tried at.
struct Mend {
  CodePlace place;
  std::string reads;  ///< The line after it, if it changes the line's text.
  std::string words;  ///< What else it does: "is indented less".
};

/// The first step that is not that of a right run. Either run may lack the other's step.
struct Parting {
  /// A value of the recursion: output k of a transform of size n, or the product in butterfly k.
  struct Formula {
    bool is_product;
    std::size_t n;
    std::size_t k;
  };
  std::size_t step;
  std::optional<TracedStep> own;
  std::optional<TracedStep> right;
  std::optional<std::size_t> entry;  ///< The first that differs, if both hold lists.
  std::optional<Formula> formula;
};

struct StudentTrace {
  Held a;
  Held b;
  std::size_t failing_size;  ///< 0 if the recorder found no failure.
  double turn = 0;           ///< The imaginary part of the root that the right run has.
  std::vector<TracedRow> rows = {};
  bool rows_are_stages = false;
  std::vector<TracedStep> steps = {};  ///< The first of them, if there are very many.
  std::size_t step_count = 0;
  std::optional<Parting> parting = {};
  std::vector<Mend> mends = {};          ///< The best, one for each line.
  std::optional<CodePlace> blamed = {};  ///< Only if the record shows it.
  std::string why_blamed = {};           ///< If it is not for a mend.
};

/// Nothing if the text is empty, or is no trace.
std::optional<StudentTrace> read_student_trace(std::string_view text);

}  // namespace fftrace::program
