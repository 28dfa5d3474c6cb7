#include "operations/integers/integers.hpp"

#include "core/algorithm/convolution.hpp"
#include "operations/convolution/telling.hpp"
#include "read/maths/symbols.hpp"

namespace fftrace {
namespace {

Phrase brief_integer(const Writer& write, const Values& digits, bool is_negative) {
  const std::size_t most_characters = 2 * write.longest() + 8;  // about what a vector may take up
  const std::string text = integer_text(digits, is_negative);
  return text.size() <= most_characters ? as_term(Phrase::signed_number(text))
                                        : say("a number of # digits", digits.size());
}

/// The digits of the number whose coefficients at x = 10 these are, lowest first.
Values carried(Values coefficients, Recorder& recorder) {
  step::Carry carrying{std::move(coefficients)};
  const std::size_t places = carrying.coefficients.size();
  std::vector<Exact> digits;
  std::int64_t carry = 0;
  while (digits.size() < places || carry > 0) {
    if (recorder.keeps_steps()) carrying.carries.push_back(Rational(carry));
    if (digits.size() < places)
      carry += std::llround(carrying.coefficients[digits.size()].to_complex().real());
    digits.emplace_back(carry % 10);
    carry /= 10;
  }
  while (digits.size() > 1 && digits.back().is_zero()) digits.pop_back();
  Values product(std::move(digits));
  if (recorder.keeps_steps()) carrying.digits = product;
  recorder.add(std::move(carrying));
  return product;
}

/// The same for a student's own convolution, which may hold anything.
Values digits_after_carrying(const Values& coefficients) {
  constexpr double largest = 1e15;
  const auto is_count = [](const Value& value) { return value.to_complex().real() >= 0; };
  if (!coefficients.is_whole() || coefficients.largest_part() > largest ||
      !all_of(coefficients, is_count))
    return {};
  Recorder no_steps(false);
  return carried(coefficients, no_steps);
}

/// "18,142" has been read as two entries, but 142 is no digit: the comma marks thousands.
std::optional<Rational> as_one_number(const Values& values) {
  constexpr std::size_t most_groups = 100;
  if (values.size() == 0 || values.size() > most_groups) return std::nullopt;
  std::optional<Rational> number = values[0].to_rational();
  if (!number) return std::nullopt;
  for (std::size_t k = 1; k < values.size(); ++k) {
    const std::optional<Rational> group = values[k].to_rational();
    if (!group || *group < whole(100) || whole(999) < *group) return std::nullopt;
    number = *number * 1000 + (*number < whole(0) ? -*group : *group);
  }
  return number;
}

/// An answer that is one number, as its digits. A wrong sign makes the top digit wrong.
Operand as_digits(Operand answer, bool is_negative) {
  const std::optional<Rational> number = as_one_number(answer.values);
  if (!number || !number->is_integer()) return answer;
  Operand digits = read_digits(number->to_string());
  const bool has_wrong_sign = !number->is_zero() && digits.is_negative != is_negative;
  digits.values = digits.values.converted(Arithmetic::exact);
  if (has_wrong_sign) digits.values.set(digits.values.size() - 1, -digits.values.back());
  return digits;
}

/// Such as 386 * 47. A bracket at the very start only opens a list of digits.
bool is_left_as_product(const Operand& answer, std::string_view text) {
  const auto is_written = [&](std::string_view sign) { return contains(text.substr(1), sign); };
  return answer.values.size() == 1 && any_of(split("* × · ( ^", ' '), is_written);
}

/// The inputs and the result are digits, lowest first.
class IntegerProduct : public Problem {
 public:
  explicit IntegerProduct(std::array<bool, 2> negative) : negative_(negative) {}

  [[nodiscard]] bool is_application() const override { return true; }

  void check(const Task& task, const Method& method) const override {
    require_inputs(task, 2);
    require_ordinary_numbers(task);
    require_no_wrapping(task, Factors::of(task));
    const bool is_exact =
        task.arithmetic == Arithmetic::exact || method.integer_method() == IntegerMethod::rounding;
    if (!is_exact || !holds_only(task.inputs[0], 9) || !holds_only(task.inputs[1], 9))
      refuse_at("integers", "--integers multiplies two lists of digits");
    require_product_method(task, method, Factors::of(task));
  }

  [[nodiscard]] Solved solve(const Job& job) const override {
    return {carried(convolve(job.task.inputs[0], job.task.inputs[1], job), job.recorder)};
  }

  [[nodiscard]] Story story(const Trace& trace, const Writer& write) const override {
    const auto factor = [&](std::size_t k) {
      return brief_integer(write, trace.task.inputs[k], negative_.at(k));
    };
    Story story = application_story(trace, Factors::of(trace.task),
                                    say("Product of # and #", factor(0), factor(1)),
                                    say("A number is the polynomial of its digits at $x = 10$. So "
                                        "convolve the digits, lowest first, and then carry."));
    story.result_text = product_text(trace);
    const Phrase statement = say("The product is #.", Phrase::signed_number(*story.result_text));
    story.statements = {statement};
    story.answer = [statement] {
      return std::vector<Block>{Paragraph{statement, Paragraph::Tone::answer}};
    };
    return story;
  }

  [[nodiscard]] Pictures pictures(const Trace& trace) const override {
    Pictures pictures = product_pictures(trace);
    pictures.topic = Topic::product;
    if (has_steps_to_draw(trace))
      pictures.convolution = &trace.steps.back().get<step::Carry>().coefficients;
    pictures.pipeline_caption = [this, &trace](const Writer& /*write*/) {
      return say("After carrying: #", Phrase::signed_number(product_text(trace)));
    };
    return pictures;
  }

  [[nodiscard]] OwnJson own_json(const Trace& trace) const override {
    return {.input_options = {{"integers", true}, {"negative", negative_}},
            .findings = {{"product", product_text(trace)}}};
  }

  [[nodiscard]] std::any reopen_findings(SavedTrace& saved, const Trace& /*fresh*/,
                                         Comparer& comparer) const override {
    if (saved.trace().result.empty() || saved.contradiction()) return {};  // faults of their own
    if (saved.top()["product"].text() != product_text(saved.trace()))
      comparer.differ_in_value("product is not the number whose digits the result holds");
    return {};
  }

  void list_fields(FieldList& fields) const override {
    fields.add_size_and_root();
    add_application_fields(fields, "the convolution of the digits, lowest first");
    fields.add_result("the product: the number, or its digits from the lowest")
        .called("", "product, carry")
        .derivation = {"convolution", digits_after_carrying};
  }

  [[nodiscard]] Marking marking(const Task& task) const override {
    Marking marking = product_marking(Factors::of(task));
    marking.draw = Marking::Draw::digits;
    marking.may_pad_result = true;
    marking.as_result = [is_negative = is_negative()](Operand answer) {
      return as_digits(std::move(answer), is_negative);
    };
    marking.only_restates = is_left_as_product;
    return marking;
  }

 private:
  [[nodiscard]] bool is_negative() const { return negative_[0] != negative_[1]; }
  [[nodiscard]] std::string product_text(const Trace& trace) const {
    return integer_text(trace.result, is_negative());
  }

  std::array<bool, 2> negative_;
};

}  // namespace

Plan plan_integer_product(Planner& planner) {
  planner.read_operands(Context::Form::integer);
  planner.set_size_to_hold(Factors::of(planner.task()).product_length());
  const Method method = settle_product(planner);
  const std::array negative = {planner.is_negative(0), planner.is_negative(1)};
  return planner.finish(std::make_shared<IntegerProduct>(negative), method);
}

Plan open_integer_product(SavedTrace& saved) {
  return {std::make_shared<IntegerProduct>(saved.options()["negative"].pair(&JsonField::flag)),
          saved.trace().task, saved.product_method()};
}

}  // namespace fftrace
