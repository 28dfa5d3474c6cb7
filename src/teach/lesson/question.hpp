#pragma once

#include <functional>
#include <variant>

#include "teach/lesson/drawing.hpp"
#include "teach/practice/box_judge.hpp"

// What a screen asks the student to do or to predict.
namespace fftrace::lesson {

/// A wrong answer that has a known cause.
struct Pitfall {
  Values values;
  Phrase cause;
};

/// A number, or a list of them.
struct Typed {
  Values answer;
  std::vector<Pitfall> pitfalls = {};
  std::optional<Plan> task = {};  ///< If the answer is its result, `check` looks for the cause.
};

struct Choice {
  Phrase text;
  Phrase objection = {};  ///< The right one has none.
};

/// Something to bring about on the figure.
struct Challenge {
  Setting example;                                  ///< One way to do it.
  std::function<Phrase(const Setting&)> objection;  ///< Empty once it is done.
};

struct Question {
  Phrase prompt;
  std::variant<Typed, std::vector<Choice>, Challenge> form;
  Phrase hint;
  Phrase solution;  ///< The answer, with its reason.
};

struct Reply {
  std::string text = {};  ///< What was typed, or the index of a choice.
  Setting setting = {};
};

BoxMark judge_reply(const Question& question, const Reply& reply, int sign);

}  // namespace fftrace::lesson
