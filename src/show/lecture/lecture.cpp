#include "show/lecture/lecture.hpp"

#include "core/base/limits.hpp"
#include "core/base/names.hpp"
#include "show/explain/summary.hpp"
#include "show/figure/fitting.hpp"
#include "show/lecture/chapters.hpp"
#include "show/lecture/layout.hpp"

namespace fftrace {
namespace {

void require_lecture(const Exhibit& exhibit) {
  const Trace& trace = exhibit.trace;
  const Topic topic = exhibit.pictures.topic;
  if (topic == Topic::none || (topic == Topic::product && !trace.method.is_product()))
    refuse(
        "a lecture is on one transform, or on one product by transforms; this run has a deck of "
        "its steps without --view");
  if (trace.task.size > limits::lecture_size) {
    refuse(
        "n = {} passes the limit of {} for a lecture, whose slides show every value; take a "
        "shorter example",
        trace.task.size, limits::lecture_size);
  }
  if (trace.task.size < 2) refuse("n = 1 leaves nothing to lecture on; take a longer example");
  if (!has_steps_to_draw(trace)) refuse("this run has no steps to lecture on");
}

Slides in_order(std::initializer_list<Slides> chapters) {
  Slides slides;
  for (const Slides& chapter : chapters)
    slides.insert(slides.end(), chapter.begin(), chapter.end());
  return slides;
}

/// How the transform works.
Slides opened(const Example& example, std::size_t most_stages) {
  return in_order({{roots_slide(example)},
                   split_slides(example),
                   butterfly_slides(example),
                   {pseudocode_slide(example)},
                   stage_slides(example, most_stages)});
}

Slides on_transform(const Example& example) {
  return in_order({{problem_slide(example)},
                   opened(example, SIZE_MAX),
                   {result_slide(example), check_slide(example), cost_of_transform_slide(example)},
                   question_on_transform(example)});
}

Slides on_product(const Exhibit& exhibit, const std::optional<Example>& first_transform) {
  constexpr std::size_t most_stages = 3;  // which keeps the talk to 21 slides
  return in_order({product_opening(exhibit),
                   first_transform ? opened(*first_transform, most_stages)
                                   : Slides{product_pseudocode_slide(exhibit)},
                   product_closing(exhibit),
                   {cost_of_product_slide(exhibit)},
                   question_on_product(exhibit)});
}

Phrase usual_title(const Exhibit& exhibit, const std::optional<Example>& example) {
  if (exhibit.pictures.topic == Topic::product)
    return example && !example->radices.empty() ? "Multiplying with the FFT"
                                                : "Multiplying by way of values";
  return say("The ## Fourier transform", example->inverts() ? "inverse " : "",
             example->radices.empty() ? "discrete" : "fast");
}

/// In the terms that the slides will use.
Phrase purpose_of(const Exhibit& exhibit, const std::optional<Example>& example) {
  const Trace& trace = exhibit.trace;
  const bool of_signals = Writer(trace.task).is_dsp();
  if (exhibit.pictures.topic == Topic::product) {
    if (any_of(trace.steps, [](const Step& step) { return step.is<step::Carry>(); }))
      return "From two whole numbers to their product";
    return of_signals ? "From two sequences to their convolution"
                      : "From two polynomials to their product";
  }
  if (example->inverts()) {
    return of_signals ? "From its frequencies back to a signal"
                      : "From a polynomial's values back to its coefficients";
  }
  return of_signals ? "From a signal to its frequencies"
                    : "From a polynomial's coefficients to its values";
}

}  // namespace

Lecture lecture_on(const Exhibit& exhibit, const FigureRequest& request,
                   std::vector<std::string>& notes) {
  require_lecture(exhibit);
  const std::vector<std::size_t> calls = selected_calls(exhibit.trace, {});
  std::optional<Example> example;
  if (!calls.empty()) example.emplace(exhibit, calls[0], request.look.style);
  Lecture lecture{
      .title = request.title ? Phrase(*request.title) : usual_title(exhibit, example),
      .purpose = purpose_of(exhibit, example),
      .example = say("Our example: #", exhibit.story.title),
      .notes = say("One example runs through the whole talk. Books differ in their conventions; "
                   "the ones here are: #.",
                   conventions_of(exhibit.trace, exhibit.story)),
      .slides = exhibit.pictures.topic == Topic::product ? on_product(exhibit, example)
                                                         : on_transform(*example)};
  for (const Slide& slide : lecture.slides) note_remark(slide.remark, notes);
  warn_of_small_print(lecture.slides, notes);
  return lecture;
}

}  // namespace fftrace
