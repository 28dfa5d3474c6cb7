#include "teach/lesson/course.hpp"

#include <numbers>

#include "teach/lesson/respelling.hpp"

namespace fftrace::lesson {
namespace {

/// Its entries, the halves' transforms and the outputs all differ, so each can be followed by eye.
constexpr std::string_view usual_example = "9, 4, 2, 1";

SharedOptions conventions_in(Options options, Track track) {
  const bool is_in_dsp = track == Track::signals || options.text("notation") == "dsp";
  if (is_in_dsp && !options.has("convention")) options.set("convention", "dsp");
  SharedOptions read = read_shared_options(options);
  if (read.norm != Norm::backward)
    refuse_at("convention",
              "the lesson puts 1/n on the inverse alone; for that convention's sign use --sign -1");
  if (read.display.notation == Notation::dsp && read.sign > 0)
    refuse_at("sign", "the W of signal processing has the sign -1; for +1 add --notation even-odd");
  return read;
}

}  // namespace

Values numbers(const std::vector<int>& wholes) {
  Values values;
  for (const int whole_number : wholes) values.push_back(number(whole_number));
  return values;
}

Course::Course(const Options& options)
    : track_(options.choice<Track>("track").value_or(Track::algorithms)) {
  const SharedOptions conventions = conventions_in(options, track_);
  notation_ = conventions.display.notation;
  sign_ = conventions.sign;
  about("example", [&] {
    try {
      run_example(options.text("example", std::string(usual_example)));
    } catch (const Error& error) {
      throw within("--example", error);
    }
  });
}

void Course::run_example(const std::string& typed) {
  const Operand operand = read_typed(typed, {.sign = sign_});
  const Values& given = operand.values;
  if (!operand.inexact.empty())
    refuse("{} has no exact value; use whole numbers or fractions", in_quotes(operand.inexact));
  if (given.size() < 3 || given.size() > 8)
    refuse("it has {}, and the lesson's figures take from 3 to 8",
           counted(given.size(), "entry", "entries"));
  example_ = run("fft", {given}, {{"exact", ""}});
  example_input_ = example_.task.inputs[0];
  example_input_.resize(example_.task.size);
}

Run Course::run(std::string_view operation, const std::vector<Values>& operands, Options options,
                Steps steps) const {
  Request request{&operation_named(operation), {}, {}};
  for (const Values& operand : operands) {
    std::vector<std::string> entries;
    for (const Value& entry : operand) entries.push_back(exact_text(entry.to_exact()));
    request.operands.push_back(joined(entries, ", "));
  }
  options.set("sign", std::to_string(sign_));
  options.set("notation", std::string(name_of(notation_)));
  request.options = only(options, options_of(*request.operation));
  return fftrace::run(make_plan(request), steps);
}

Value Course::root(std::size_t size, int power) const {
  return Turn::of(std::int64_t{sign_} * power, size);
}

Complex Course::root_position(std::size_t size, double power) const {
  return std::polar(1.0, 2 * std::numbers::pi * sign_ * power / static_cast<double>(size));
}

Phrase Course::is_about(const Value& value) const {
  const Complex z = value.to_complex();
  const Value nearest =
      number(static_cast<int>(std::lround(z.real())), static_cast<int>(std::lround(z.imag())));
  if (extent(z - nearest.to_complex()) < 1e-9) return math("= #", this->value(nearest));
  return math("≈ #", writer().in_decimals(2).decimal(value));
}

Phrase Course::length(double of_arrow) const {
  const bool is_whole = std::abs(of_arrow - std::round(of_arrow)) < 1e-9;
  return is_whole ? say("length #", std::lround(of_arrow))
                  : say("length about #", writer().in_decimals(2).decimal(Complex(of_arrow)));
}

Phrase Course::polynomial(const Values& coefficients) const {
  std::vector<Phrase> spelt;
  for (const Value& coefficient : coefficients)
    spelt.push_back(coefficient.is_zero() ? Phrase() : value(coefficient));
  return spell_polynomial(spelt, math("x"));
}

Phrase Course::term(const Value& coefficient, std::size_t power) const {
  Values coefficients = numbers(std::vector(power, 0));
  coefficients.push_back(coefficient);
  return polynomial(coefficients);
}

std::string Course::respelt(std::string_view pattern) const {
  return in_notation(pattern, notation_);
}

}  // namespace fftrace::lesson
