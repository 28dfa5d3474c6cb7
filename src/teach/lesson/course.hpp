#pragma once

#include "operations/request/request.hpp"

namespace fftrace::lesson {

/// By way of polynomials, as algorithms courses go; or by way of sound.
enum class Track { algorithms, signals };
constexpr auto names_of(Track /*tag*/) {
  using enum Track;
  return std::to_array<Named<Track>>({{algorithms, "algorithms"}, {signals, "signals"}});
}

inline Value number(int real, int imaginary = 0) {
  return Exact(real) + Exact(imaginary) * Exact::i();
}
Values numbers(const std::vector<int>& wholes);

/// The course that a lesson is given in: its track, its symbols and its running example. The
/// sections get all their words and numbers through it.
class Course {
 public:
  /// From --track, --example, --convention, --sign and --notation.
  explicit Course(const Options& options);

  [[nodiscard]] bool is_signals() const { return track_ == Track::signals; }
  [[nodiscard]] int sign() const { return sign_; }
  /// The FFT that the middle sections follow, of size 4 or 8.
  [[nodiscard]] const Run& example() const { return example_; }
  [[nodiscard]] const Values& example_input() const { return example_input_; }

  /// An operation, carried out in this course's convention.
  [[nodiscard]] Run run(std::string_view operation, const std::vector<Values>& operands,
                        Options options = {}, Steps steps = Steps::recorded) const;
  /// ω to this power, among the roots of order `size`.
  [[nodiscard]] Value root(std::size_t size, int power) const;
  /// Where that lies, also for a power that is on its way from one whole number to the next.
  [[nodiscard]] Complex root_position(std::size_t size, double power) const;

  /// Patterns are written in the even-odd notation, and come out in the course's.
  template <class... Fillings>
  [[nodiscard]] Phrase say(std::string_view pattern, const Fillings&... fillings) const {
    return fftrace::say(respelt(pattern), fillings...);
  }
  template <class... Fillings>
  [[nodiscard]] Phrase math(std::string_view pattern, const Fillings&... fillings) const {
    return say(fmt::format("${}$", pattern), fillings...);
  }

  [[nodiscard]] Phrase value(const Value& value) const { return writer().root_value(value); }
  [[nodiscard]] Phrase factor(const Value& value) const { return as_factor(this->value(value)); }
  /// "= 3 + i", or "≈ 0.71 + 0.71i".
  [[nodiscard]] Phrase is_about(const Value& value) const;
  /// "length 2", or "length about 1.41".
  [[nodiscard]] Phrase length(double of_arrow) const;
  [[nodiscard]] Phrase list(const Values& values) const { return writer().vector(values); }
  [[nodiscard]] Phrase polynomial(const Values& coefficients) const;
  /// "3x²"
  [[nodiscard]] Phrase term(const Value& coefficient, std::size_t power) const;

  /// ω or W, without the size that some notations put under it.
  [[nodiscard]] Phrase root_letter() const { return fftrace::math(writer().spelling().root); }
  /// What an entry of a transform's input is called.
  [[nodiscard]] const char* input_word() const { return is_signals() ? "sample" : "coefficient"; }
  /// The way that the powers of ω go round.
  [[nodiscard]] const char* way_round() const { return sign_ > 0 ? "anticlockwise" : "clockwise"; }

 private:
  [[nodiscard]] Writer writer() const { return Writer(example_.task); }
  [[nodiscard]] std::string respelt(std::string_view pattern) const;
  void run_example(const std::string& typed);

  Track track_;
  Notation notation_;
  int sign_;
  Run example_;
  Values example_input_;  // padded
};

}  // namespace fftrace::lesson
