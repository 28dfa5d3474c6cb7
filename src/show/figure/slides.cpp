#include "show/figure/slides.hpp"

#include "core/base/limits.hpp"
#include "core/base/names.hpp"
#include "core/number/plain_text.hpp"
#include "core/trace/network.hpp"
#include "show/explain/narration.hpp"
#include "show/explain/summary.hpp"
#include "show/figure/line_breaks.hpp"
#include "show/figure/typeset.hpp"
#include "show/figure/value_charts.hpp"

namespace fftrace {
namespace {

constexpr double margin = 28;
constexpr Rect slide_body = {margin, 86, slide_width - margin, 444};
constexpr std::size_t caption_lines = 3;
/// On a slide, values should come out at 15 points, and must at 11.5.
constexpr double comfortable_scale = 0.75;
constexpr double least_scale = 0.575;
/// Exact values are given up only for a figure that is at least so much larger.
constexpr double worthwhile_gain = 1.1;

double scale_to_fit(const Scene& scene) {
  return std::min({slide_body.width() / scene.width, slide_body.height() / scene.height, 1.6});
}

bool draws_a_call(View view) { return view == View::butterfly || view == View::tree; }

bool has_figure(const Exhibit& exhibit, View view) {
  if (view == View::circle) return exhibit.story.premises.is_at_roots;
  return view == View::pipeline ? exhibit.trace.method.is_product()
                                : exhibit.trace.method.uses_fft();
}

void require_drawable(View view, const Exhibit& exhibit, std::size_t size) {
  const Trace& trace = exhibit.trace;
  const std::string_view name = name_of(view);
  if (!is_drawn(view))
    refuse(
        "the {} view is text; to draw, choose butterfly, tree, circle, pipeline, sliding, matrix "
        "or plot",
        name);
  if (view == View::plot) return;
  if (view == View::matrix) {
    if (exhibit.pictures.matrices) return;
    refuse(
        "only fft2, ifft2, matrix --factors and convolve --by matrix have a matrix figure, within "
        "the limit of {} rows and columns; try --view plot",
        limits::matrix_figure_size);
  }
  if (view == View::sliding) {
    if (exhibit.pictures.sliding) return;
    refuse(
        "only a linear convolve, correlate or match within the limit of {} entries has a sliding "
        "figure; try --view plot",
        limits::figure_size);
  }
  if (!exhibit.pictures.why_no_transform.empty() && view != View::circle)
    refuse("{}", exhibit.pictures.why_no_transform);
  if (!has_figure(exhibit, view))
    refuse("{} has no {} figure; try --view {}", trace.task.operation, name,
           name_of(exhibit.pictures.fitting));
  if (view == View::tree && trace.method.algorithm != Algorithm::recursive)
    refuse("only the recursive algorithm has a tree; try --view butterfly");
  if (view != View::circle && !has_steps_to_draw(trace))
    refuse("this run has no steps to draw; try --view plot");
  if (view != View::pipeline && size > limits::figure_size) {
    refuse(
        "n = {} passes the limit of {} for the {} figure; draw one call with --call, or use --view "
        "plot",
        size, limits::figure_size, name);
  }
}

Scene drawing_of(View view, const Subject& subject) {
  switch (view) {
    case View::butterfly: return draw_network(subject);
    case View::tree: return draw_tree(subject);
    case View::circle: return draw_circle(subject);
    case View::pipeline: return draw_pipeline(subject);
    case View::sliding: return draw_sliding(subject);
    case View::matrix: return draw_matrices(subject);
    case View::plot:
      return draw_charts(
          subject.pictures.charts ? subject.pictures.charts() : usual_charts(subject.trace),
          subject.shows_values());
    case View::steps:
    case View::table:
    case View::result: break;  // text, which was refused
  }
  return {};
}

Phrase figure_title(const Exhibit& exhibit, const FigureRequest& request) {
  if (request.title) return *request.title;
  const Phrase& of_circle = exhibit.pictures.circle_title;
  return !of_circle.empty() && request.view != View::plot ? of_circle : exhibit.story.title;
}

/// The conventions, after which part of the run is drawn.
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

void note_remark(const Fitted& fitted, std::vector<std::string>& notes) {
  std::string note = plain_text(fitted.remark);
  if (note.empty()) return;
  note = lowercase(note.substr(0, 1)) + note.substr(1, note.size() - 2);
  if (!holds(notes, note)) notes.push_back(note);
}

std::vector<Phrase> caption_of(const Narration& narration, double size) {
  if (!narration.equations.empty() && widest(narration.equations, size) <= slide_body.width())
    return narration.equations;
  std::vector<Phrase> lines;
  const std::vector<Phrase> texts =
      narration.equations.empty() ? std::vector{narration.sentence} : narration.equations;
  for (const Phrase& text : texts) {
    for (Phrase& line : break_lines(text, size, slide_body.width() - size))
      lines.push_back(std::move(line));
  }
  return lines;
}

class DeckBuilder {
 public:
  DeckBuilder(const Exhibit& exhibit, const FigureRequest& request, std::vector<std::string>& notes)
      : exhibit_(exhibit),
        trace_(exhibit.trace),
        request_(request),
        notes_(notes),
        view_(request.view.value_or(exhibit.pictures.fitting)) {}

  std::vector<Scene> build() {
    if (view_ == View::sliding && !request_.by_stage) {
      add_sliding();
    } else if (request_.by_stage) {
      add_stages();
    } else if (trace_.steps.empty() || !exhibit_.pictures.follows_steps) {
      show(view_, 0);
      add_slide(only_step(SIZE_MAX), {});
    } else {
      add_moments();
    }
    return std::move(slides_);
  }

 private:
  void add_moments() {
    const std::vector<Moment> moments = moments_of(trace_, request_.selection);
    if (moments.size() > limits::frames) {
      refuse(
          "{} frames pass the limit of {}; narrow them with --depth, --call or --steps, or use "
          "--per-stage",
          moments.size(), limits::frames);
    }
    const std::vector<std::size_t> calls = selected_calls(trace_, request_.selection);
    const std::size_t first_call = calls.empty() ? 0 : calls[0];
    for (const Moment moment : moments) {
      const std::optional<std::size_t> own = call_round(trace_, calls, moment.first);
      const bool opens_up = !request_.view && view_ == View::pipeline && own &&
                            request_.selection.depth != 0U &&
                            trace_.task.size <= limits::figure_size;
      const bool is_between = draws_a_call(view_) && !own && trace_.method.is_product();
      show(opens_up     ? View::butterfly
           : is_between ? View::pipeline
                        : view_,
           own.value_or(first_call));

      Narration narration = narrate(Writer(trace_.task), trace_, moment);
      if (detail_ != Detail::full || caption_of(narration, small_text).size() > caption_lines) {
        narration = narrate(Writer(trace_.task).in_decimals(2), trace_, moment);
      }
      add_slide({moment.first, moment.last}, narration);
    }
  }

  /// Here --steps counts the places of the sliding sequence.
  void add_sliding() {
    show(View::sliding, 0);
    const std::size_t end = std::min(trace_.result.size(), request_.selection.last);
    for (std::size_t output = request_.selection.first - 1; output < end; ++output) {
      add_slide(only_step(output), {exhibit_.pictures.sliding->caption(output), {}});
    }
    if (slides_.empty())
      refuse("--steps selects nothing; this figure has {}", counted(trace_.result.size(), "frame"));
  }

  void add_stages() {
    if (request_.view.value_or(View::butterfly) != View::butterfly)
      refuse("--per-stage goes with the butterfly view");
    require_drawable(View::butterfly, exhibit_, 0);
    for (const std::size_t call : selected_calls(trace_, request_.selection)) {
      show(View::butterfly, call);
      const std::vector<Narration> stages = narrate_stages(Writer(trace_.task), trace_, call);
      for (std::size_t stage = 0; stage < stages.size(); ++stage)
        add_slide(only_step(stage), stages[stage]);
    }
  }

  /// Lays out the page that the next slides share, unless it is the one in hand.
  void show(View view, std::size_t call) {
    if (!draws_a_call(view)) call = 0;
    if (std::exchange(shown_, std::pair(view, call)) == std::pair(view, call)) return;
    const Fitted fitted = fitted_drawing(
        exhibit_, view,
        {call, request_.selection.depth, request_.by_stage || view == View::sliding});
    note_remark(fitted, notes_);
    detail_ = fitted.detail;

    page_ = {slide_width, slide_height, {}};
    Label title =
        fitted_line(figure_title(exhibit_, request_), {margin, 29}, 28, 18, slide_body.width());
    title.is_title = true;
    title.fractions = Fractions::stacked;
    if (!title.text.empty()) page_.add(title, Ink::text);
    const Phrase subtitle = figure_subtitle(exhibit_, view, call) +
                            (fitted.remark.empty() ? Phrase() : ". " + fitted.remark);
    page_.add(fitted_line(subtitle, {margin, 61}, 15, 11, slide_body.width()), Ink::quiet);
    const double scale = scale_to_fit(fitted.scene);
    page_.place(fitted.scene,
                slide_body.centre() + Point{fitted.scene.width, fitted.scene.height} * (-scale / 2),
                scale);
  }

  void add_slide(Span steps, const Narration& narration) {
    Scene slide = page_.during(steps);
    const double size =
        caption_of(narration, body_text).size() <= caption_lines ? body_text : small_text;
    std::vector<Phrase> lines = caption_of(narration, size);
    if (lines.size() > caption_lines) lines[caption_lines - 1] += math("…");
    for (std::size_t k = 0; k < std::min(lines.size(), caption_lines); ++k) {
      if (!lines[k].empty())
        slide.add(
            Label{lines[k], {margin, 470 + 25.0 * static_cast<double>(k)}, Anchor::left, size},
            narration.equations.empty() ? Ink::text : Ink::lit);
    }
    slides_.push_back(std::move(slide));
  }

  const Exhibit& exhibit_;
  const Trace& trace_;
  const FigureRequest& request_;
  std::vector<std::string>& notes_;
  View view_;
  std::optional<std::pair<View, std::size_t>> shown_;
  Detail detail_ = Detail::full;
  Scene page_;
  std::vector<Scene> slides_;
};

}  // namespace

Fitted fitted_drawing(const Exhibit& exhibit, View view, const Framing& framing) {
  const Trace& trace = exhibit.trace;
  const bool has_call =
      draws_a_call(view) && !trace.steps.empty() && trace.steps[framing.call].is<step::Call>();
  require_drawable(view, exhibit,
                   has_call ? trace.call_at(framing.call).site.size : trace.task.size);
  Subject subject{trace,         exhibit.pictures, framing.call,
                  framing.depth, Detail::full,     framing.by_stage};
  Scene full = drawing_of(view, subject);
  // A figure that could show only some of its values exactly shows none so.
  const Writer write(trace.task);
  const bool is_mixed =
      needs_steps(view) && any_of(trace.steps, [&](const Step& step) {
        return any_of(step.outcome(), [&](const Value& value) { return write.is_too_long(value); });
      });
  if (view == View::plot || (!is_mixed && scale_to_fit(full) >= comfortable_scale))
    return {std::move(full), Detail::full, {}};

  subject.detail = Detail::decimals;
  Scene rounded = drawing_of(view, subject);
  const bool rounding_helps = scale_to_fit(rounded) > worthwhile_gain * scale_to_fit(full) ||
                              scale_to_fit(full) < least_scale;
  if (!rounding_helps && !is_mixed) return {std::move(full), Detail::full, {}};
  if (view == View::sliding && scale_to_fit(rounded) == scale_to_fit(full))
    return {std::move(full), Detail::full, {}};
  if (scale_to_fit(rounded) >= least_scale)
    return {std::move(rounded), Detail::decimals, "Values are rounded to two places, to fit."};
  subject.detail = Detail::structure;
  return {drawing_of(view, subject), Detail::structure,
          "Values are left out, as they would not fit."};
}

Scene still_figure(const Exhibit& exhibit, const FigureRequest& request,
                   std::vector<std::string>& notes) {
  const Trace& trace = exhibit.trace;
  const bool names_a_call = request.selection.call || request.selection.part;
  const View view =
      request.view.value_or(names_a_call ? View::butterfly : exhibit.pictures.fitting);
  const std::vector<std::size_t> calls = selected_calls(trace, request.selection);
  const std::size_t call = calls.empty() ? 0 : calls[0];
  if (draws_a_call(view) && calls.size() > 1)
    notes.emplace_back(
        trace.method.is_product()
            ? "this is the first transform; --call b: and --call product: draw the others"
            : "this is the first transform; --frames draws them all");
  const Fitted fitted = fitted_drawing(exhibit, view, {call, request.selection.depth});
  note_remark(fitted, notes);

  // With --steps, the figure stands as it does during those steps.
  const Selection& selection = request.selection;
  if (selection.narrows_steps()) moments_of(trace, selection);
  const Scene body = selection.narrows_steps()
                         ? fitted.scene.during({selection.first - 1, selection.last - 1})
                         : fitted.scene.finished();

  const Phrase title = figure_title(exhibit, request);
  const Phrase subtitle = title.empty() ? Phrase() : figure_subtitle(exhibit, view, call);
  const double text_width =
      std::min(slide_body.width(), std::max({width_of(title, 26), width_of(subtitle, small_text),
                                             width_of(fitted.remark, small_text)}) +
                                       12);
  const double inner = std::max(body.width, text_width);
  Scene page{inner + 2 * margin, margin, {}};
  const auto add_text = [&](const Phrase& text, double size, Ink ink) {
    if (text.empty()) return;
    for (const Phrase& line : break_lines(text, size, inner)) {
      page.add(Label{line,
                     {margin, page.height + 0.55 * size},
                     Anchor::left,
                     size,
                     ink == Ink::text ? Fractions::stacked : Fractions::slashed,
                     ink == Ink::text},
               ink);
      page.height += 1.35 * size;
    }
  };
  add_text(title, 26, Ink::text);
  add_text(subtitle, small_text, Ink::quiet);
  if (!title.empty()) page.height += 16;
  page.place(body, {(page.width - body.width) / 2, page.height});
  page.height += body.height + (fitted.remark.empty() ? 0 : 14);
  add_text(fitted.remark, small_text, Ink::quiet);
  page.height = std::ceil(page.height + margin);
  page.width = std::ceil(page.width);
  return page;
}

std::vector<Scene> slides_of(const Exhibit& exhibit, const FigureRequest& request,
                             std::vector<std::string>& notes) {
  return DeckBuilder(exhibit, request, notes).build();
}

}  // namespace fftrace
