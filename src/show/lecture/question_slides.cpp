#include "core/base/names.hpp"
#include "show/lecture/chapters.hpp"

namespace fftrace {
namespace {

Table two_columns(const Writer& write, std::vector<Phrase> header, const Values& old_values,
                  const Values& new_values) {
  Table table{std::move(header), {}};
  for (std::size_t k = 0; k < old_values.size(); ++k) {
    table.rows.push_back({k, write.value(old_values[k]),
                          k < new_values.size() ? write.value(new_values[k])
                                                : Phrase(new_values.empty() ? "?" : "")});
  }
  return table;
}

constexpr std::string_view time_to_think = "Give them two minutes in pairs. ";

/// A change to the input whose effect can be seen without a new transform.
struct Puzzle {
  Phrase question;
  Values inputs;
  Phrase hint;
  Phrase answer;
  Phrase reason;
  Values outputs;
};

Puzzle negated_odd_inputs(const Example& example) {
  const std::size_t half = example.n / 2;
  Puzzle puzzle{say("what if the # of odd index change sign?", example.inputs_word()),
                {},
                "Hint: think of the plus-minus pairs.",
                "the two halves of the output change places",
                say("A minus sign on the odd powers is the same as going to the opposite point, "
                    "$-# = #$. So # and # swap.",
                    example.root(math("k")), example.root(math("k + #", half)),
                    example.output(math("k")), example.output(math("k + #", half))),
                {}};
  for (std::size_t j = 0; j < example.n; ++j) {
    puzzle.inputs.push_back(j % 2 == 0 ? example.opening.inputs[j] : -example.opening.inputs[j]);
    puzzle.outputs.push_back(example.outputs[(j + half) % example.n]);
  }
  return puzzle;
}

Puzzle raised_first_input(const Example& example) {
  Puzzle puzzle{say("what if # goes up by 1?", example.input(0)),
                example.opening.inputs,
                say("Hint: which power of the root is # multiplied by?", example.input(0)),
                "every output goes up by 1",
                say("In every sum, # is multiplied by $# = 1$.", example.input(0), example.root(0)),
                {}};
  const Value one = example.trace.task.number(whole(1));
  puzzle.inputs.set(0, puzzle.inputs[0] + one);
  for (const Value& output : example.outputs) puzzle.outputs.push_back(output + one);
  return puzzle;
}

Value sum_of(const Values& values) {
  Value sum;
  for (const Value& value : values) sum = sum + value;
  return sum;
}

Slides too_few_points(const Trace& trace, const Values& product) {
  const std::size_t half = trace.task.size / 2;
  Values wrapped = product.slice(0, half);
  for (std::size_t k = half; k < product.size(); ++k)
    wrapped.set(k - half, wrapped[k - half] + product[k]);
  const Phrase x = Writer(trace.task).variable();
  const Phrase fewer = say("with #", counted(half, "point"));
  return {
      legible(trace,
              [&](const Writer& write) {
                return Slide{
                    .title = say("A question: what if we had used only #?", counted(half, "point")),
                    .prose = {say("Take the roots of order #, and evaluate, multiply and "
                                  "interpolate as before. What comes out?",
                                  half)},
                    .table = two_columns(write, {math("k"), "the product", fewer}, product, {}),
                    .notes = say("#Hint: at those points, what is $#^#$?", time_to_think, x, half)};
              }),
      legible(trace, [&](const Writer& write) {
        return Slide{
            .title = "The answer: the product wraps round",
            .prose = {say("At those points $#^# = 1$, so they cannot tell $#^{k+#}$ from $#^k$, "
                          "and the two coefficients are added. That is why we pad with zeros.",
                          x, half, x, half, x)},
            .table = two_columns(write, {math("k"), "the product", fewer}, product, wrapped),
            .notes =
                "What comes out is the cyclic convolution. It is a common slip in programs, since "
                "nothing fails: the answer is just wrong."};
      })};
}

Slides sum_of_coefficients(const Trace& trace) {
  const Value a = sum_of(trace.task.inputs[0]);
  const Value b = sum_of(trace.task.inputs[1]);
  const auto question = [&](const Writer& write) {
    Slide slide{
        .title = "A question: what do the product's coefficients add up to?",
        .prose = {"Take the whole product, as long multiplication gives it. Can you tell without "
                  "multiplying it out?"},
        .notes = say("#Hint: a sum of coefficients is a value. At which point?", time_to_think)};
    for (const Values& factor : trace.task.inputs) add_formula(slide, write.brief_vector(factor));
    return slide;
  };
  return {
      legible(trace, question, trace.task.inputs), legible(trace, [&](const Writer& write) {
        return Slide{
            .title = "The answer: the product of the two factors' sums",
            .prose =
                {"The sum of a polynomial's coefficients is its value at 1, and values multiply."},
            .formulas = {math("#*##", write.factor(a), write.factor(b), write.equals(a * b)) +
                         modulus_words(trace.task)},
            .notes =
                "This is the whole method at a single point, and a quick check of any product."};
      })};
}

}  // namespace

Slides question_on_transform(const Example& example) {
  Puzzle puzzle = negated_odd_inputs(example);
  if (example.n % 2 != 0 || puzzle.inputs == example.opening.inputs)
    puzzle = raised_first_input(example);
  const Phrase k = math("k");
  return {legible(example.trace,
                  [&](const Writer& write) {
                    Table table = two_columns(
                        write, {k, example.input(k), "new input", example.output(k), "new output"},
                        example.opening.inputs, puzzle.inputs);
                    for (std::size_t row = 0; row < example.n; ++row)
                      table.rows[row].insert(table.rows[row].end(),
                                             {write.value(example.outputs[row]), "?"});
                    return Slide{
                        .title = say("A question: #", puzzle.question),
                        .prose = {"Find the new outputs from the old ones, with no new transform."},
                        .table = table,
                        .notes = say("##", time_to_think, puzzle.hint)};
                  }),
          legible(example.trace, [&](const Writer& write) {
            return Slide{
                .title = say("The answer: #", puzzle.answer),
                .prose = {puzzle.reason},
                .table = two_columns(write, {k, example.output(k), "new output"}, example.outputs,
                                     puzzle.outputs),
                .notes = "Check the first row together: it is the plain sum of the new inputs."};
          })};
}

Slides question_on_product(const Exhibit& exhibit) {
  const Trace& trace = exhibit.trace;
  const std::size_t n = trace.task.size;
  const std::size_t length = full_length(trace);

  const bool half_would_wrap = n % 2 == 0 && n / 2 < length && length <= n;
  if (!trace.method.uses_fft() || is_twisted(trace) || !half_would_wrap)
    return sum_of_coefficients(trace);
  return too_few_points(trace, interpolated(trace).slice(0, length));
}

}  // namespace fftrace
