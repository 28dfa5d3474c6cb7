#pragma once

#include "check/program/source/source.hpp"
#include "core/base/named.hpp"

// How a function may be called, as far as its parameters tell.
namespace fftrace::program {

/// What a function is to compute.
enum class Goal { fft, ifft, multiply };
constexpr auto names_of(Goal /*tag*/) {
  using enum Goal;
  return std::to_array<Named<Goal>>({{fft, "fft"}, {ifft, "ifft"}, {multiply, "multiply"}});
}

/// What is passed for a parameter. The names are the words of --arguments, and the drivers' too.
enum class Passed {
  x,
  re,
  im,
  pairs,
  b,
  out,
  out_re,
  out_im,
  out_pairs,
  scratch,
  roots,
  inverse_roots,
  n,
  nb,
  last,
  last_b,
  log2n,
  w,
  inverse_w,
  generator,
  mod,
  flag,
  out_length,
  literal,
  nothing
};
constexpr auto names_of(Passed /*tag*/) {
  using enum Passed;
  return std::to_array<Named<Passed>>({{x, "x"},
                                       {re, "re"},
                                       {im, "im"},
                                       {pairs, "pairs"},
                                       {b, "b"},
                                       {out, "out"},
                                       {out_re, "out_re"},
                                       {out_im, "out_im"},
                                       {out_pairs, "out_pairs"},
                                       {scratch, "scratch"},
                                       {roots, "roots"},
                                       {inverse_roots, "inverse_roots"},
                                       {n, "n"},
                                       {nb, "nb"},
                                       {last, "last"},
                                       {last_b, "last_b"},
                                       {log2n, "log2n"},
                                       {w, "w"},
                                       {inverse_w, "inverse_w"},
                                       {generator, "generator"},
                                       {mod, "mod"},
                                       {flag, "flag"},
                                       {out_length, "out_length"}});
}

/// A list that the function is to write in.
inline bool is_empty_list(Passed passed) {
  using enum Passed;
  return is_one_of(passed, {out, out_re, out_im, out_pairs, scratch});
}

inline bool is_list_of_roots(Passed passed) {
  return passed == Passed::roots || passed == Passed::inverse_roots;
}

inline bool is_list(Passed passed) {
  using enum Passed;
  return is_one_of(passed, {x, re, im, pairs, b}) || is_empty_list(passed) ||
         is_list_of_roots(passed);
}

struct Argument {
  Passed passed;
  std::string literal = {};  ///< In the function's own language.
};

/// What holds the values. Only running the function shows which it expects.
enum class Form {
  usual,      ///< A list, a row, or a container of n entries to write in.
  other,      ///< A NumPy array, a column, or an empty container to add to.
  own_class,  ///< A list of the file's own complex numbers.
  tuples,     ///< A list of (re, im).
  from_one    ///< C arrays that count from 1, as in Numerical Recipes.
};

/// The drivers' words for them.
constexpr auto names_of(Form /*tag*/) {
  using enum Form;
  return std::to_array<Named<Form>>({{usual, "usual"},
                                     {other, "other"},
                                     {own_class, "own_class"},
                                     {tuples, "tuples"},
                                     {from_one, "from_one"}});
}

/// What the name of a flag says that "true" means.
enum class Sense { inverse, forward, unknown };

struct Way {
  std::vector<Argument> arguments = {};
  Form form = Form::usual;
  std::size_t output = 0;  ///< Which of an Octave function's; past the last, two as re and im.
  /// The flag is tried as 0, 1 and −1, by three ways in a row.
  int flag = 0;
  bool has_flag = false;
  Sense sense = Sense::unknown;
  bool is_inverse_by_flag = false;  ///< Alone: the function's name does not say so.
  bool is_guess = false;  ///< No name says so, and so it counts only if its results are right.
  bool takes_only_reals = false;
  bool is_real_by_trial = false;  ///< And not by a type that leaves no doubt.
  bool takes_one_length = false;  ///< So that a product's factors must be equally long.
  std::string text = {};          ///< "fft(x, n, 1)"
  /// If not "", this way calls the function of that name: the one which an inverse is to undo.
  std::string forward = {};

  [[nodiscard]] bool passes(Passed passed) const {
    return any_of(arguments, [&](const Argument& one) { return one.passed == passed; });
  }
  [[nodiscard]] bool takes_root() const {
    return passes(Passed::w) || passes(Passed::inverse_w) || passes(Passed::roots) ||
           passes(Passed::inverse_roots);
  }
};

struct Calling {
  Goal goal = Goal::fft;
  bool is_modular = false;
  std::string function = {};   ///< From --function.
  std::string arguments = {};  ///< From --arguments.
};

/// The likeliest first. Refuses, with the option that settles it, if there is none.
std::vector<Way> ways_to_call(const CodeFile& source, const Function& function,
                              const Calling& calling);

/// Why nothing can be said if a guess was not right.
std::string ask_for_arguments(const Function& function);

}  // namespace fftrace::program
