#include "show/figure/slides.hpp"

#include <cmath>

#include "core/base/limits.hpp"
#include "core/base/names.hpp"
#include "show/explain/summary.hpp"
#include "show/figure/line_breaks.hpp"
#include "show/figure/typeset.hpp"

namespace fftrace {

View view_to_draw(const Exhibit& exhibit, const FigureRequest& request) {
  const bool wants_network =
      request.look.style == NetworkStyle::flow || request.look.blank == Blanking::twiddles;
  if (wants_network && request.view.value_or(View::butterfly) != View::butterfly) {
    refuse("{} goes with the butterfly view, not with {}",
           request.look.style == NetworkStyle::flow ? "--style flow" : "--blank twiddles",
           name_of(*request.view));
  }
  const bool cannot_be_blank = request.look.blank && exhibit.pictures.fitting == View::plot &&
                               exhibit.trace.method.uses_fft();
  return request.view.value_or(wants_network || cannot_be_blank ? View::butterfly
                                                                : exhibit.pictures.fitting);
}

Phrase figure_title(const Exhibit& exhibit, const FigureRequest& request) {
  if (request.title) return *request.title;
  const Phrase& of_circle = exhibit.pictures.circle_title;
  return !of_circle.empty() && view_to_draw(exhibit, request) == View::circle ? of_circle
                                                                              : exhibit.story.title;
}

Phrase givens_of_blank(const Exhibit& exhibit, const FigureRequest& request) {
  if (!request.look.blank || request.title == "") return {};
  std::vector<Phrase> givens;
  if (request.title) givens.push_back(exhibit.story.title);
  const Writer write(exhibit.trace.task);
  const std::vector<Values>& inputs = exhibit.trace.task.inputs;
  for (std::size_t k = 0; k < inputs.size(); ++k) {
    const bool is_cut_short = inputs[k].size() > write.longest() && !write.has_formula(k);
    if (is_cut_short && inputs[k].size() <= limits::figure_size)
      givens.push_back(say("In full: #", write.vector(inputs[k])));
  }
  return joined(givens, ". ");
}

Phrase figure_subtitle(const Exhibit& exhibit, View view, std::size_t call) {
  const Trace& trace = exhibit.trace;
  std::vector<Phrase> parts;
  if (draws_a_call(view)) {
    if (trace.method.is_product() && exhibit.story.section)
      parts.push_back(exhibit.story.section(trace.steps[call]));
    if (trace.steps[call].depth() > 0)
      parts.push_back(say("the call #", call_label(trace.call_at(call).site.branches)));
  }
  const Phrase conventions = conventions_of(trace, exhibit.story);
  return parts.empty() ? conventions : say("#; #", joined(parts, ", "), conventions);
}

Scene still_figure(const Exhibit& exhibit, const FigureRequest& request,
                   std::vector<std::string>& notes) {
  const Trace& trace = exhibit.trace;
  const bool names_a_call = request.selection.call || request.selection.part;
  const View view =
      names_a_call && !request.view ? View::butterfly : view_to_draw(exhibit, request);
  const std::vector<std::size_t> calls = selected_calls(trace, request.selection);
  const std::size_t call = calls.empty() ? 0 : calls[0];
  if (draws_a_call(view) && calls.size() > 1)
    notes.emplace_back(
        trace.method.is_product()
            ? "this is the first transform; --call b: and --call product: draw the others"
            : "this is the first transform; --frames draws them all");
  // With --steps, the figure stands as it does during those steps.
  const Selection& selection = request.selection;
  const Pace pace = selection.narrows_steps() ? Pace::by_step : Pace::at_rest;
  const Fitted fitted = fitted_drawing(exhibit, view, {call, selection.depth, pace, request.look});
  note_remark(fitted.remark, notes);
  if (selection.narrows_steps()) moments_of(trace, selection);
  const Scene body = selection.narrows_steps()
                         ? fitted.scene.during({selection.first - 1, selection.last - 1})
                         : fitted.scene.finished();

  const Phrase title = figure_title(exhibit, request);
  const Phrase subtitle = title.empty() ? Phrase() : figure_subtitle(exhibit, view, call);
  const Phrase givens = givens_of_blank(exhibit, request);
  const double widest_line =
      std::max({width_of(title, 26), width_of(givens), width_of(subtitle, small_text),
                width_of(fitted.remark, small_text)});
  const double text_width = std::min(step_area.width(), widest_line + 12);
  const double inner = std::max(body.width, text_width);
  Scene page{inner + 2 * slide_margin, slide_margin, {}};
  const auto add_text = [&](const Phrase& text, double size, Ink ink) {
    if (text.empty()) return;
    for (const Phrase& line : break_lines(text, size, inner)) {
      const double for_fractions = ink == Ink::text && has_fraction(line) ? 0.2 * size : 0;
      page.height += for_fractions;
      page.add(Label{line,
                     {slide_margin, page.height + 0.55 * size},
                     Anchor::left,
                     size,
                     ink == Ink::text ? Fractions::stacked : Fractions::slashed,
                     size > body_text},
               ink);
      page.height += 1.35 * size + for_fractions;
    }
  };
  add_text(title, 26, Ink::text);
  add_text(givens, body_text, Ink::text);
  add_text(subtitle, small_text, Ink::quiet);
  if (!title.empty()) page.height += 16;
  page.place(body, {(page.width - body.width) / 2, page.height});
  page.height += body.height + (fitted.remark.empty() ? 0 : 14);
  add_text(fitted.remark, small_text, Ink::quiet);
  page.height = std::ceil(page.height + slide_margin);
  page.width = std::ceil(page.width);
  return page;
}

}  // namespace fftrace
