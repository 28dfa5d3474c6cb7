#include "core/base/text.hpp"
#include "show/explain/applications.hpp"
#include "show/figure/figures.hpp"
#include "show/figure/typeset.hpp"

namespace fftrace {
namespace {

/// The first sequence in a row of cells, and the second below it at one place after another.
class SlidingDrawer {
 public:
  explicit SlidingDrawer(const Subject& subject)
      : subject_(subject),
        trace_(subject.trace),
        task_(trace_.task),
        write_(subject.writer()),
        fixed_(task_.inputs[0]),
        moving_(task_.inputs[1]) {
    for (const Values* values : {&fixed_, &moving_}) {
      for (const Value& value : *values) cell_ = std::max(cell_, width_of(text_of(value)) + 16);
    }
  }

  Scene draw() {
    const bool convolves = task_.operation == Operation::convolve;
    const std::ptrdiff_t left = std::min<std::ptrdiff_t>(start_of(0), 0);
    const std::ptrdiff_t right =
        std::max(start_of(trace_.result.size() - 1) + length_of(moving_), length_of(fixed_));
    label_x_ = x_of(left) - 14;
    result_x_ = x_of(right) + 14;
    scene_.add(Label{convolves                             ? math("a")
                     : task_.operation == Operation::match ? "text"
                                                           : "signal",
                     {label_x_, 0},
                     Anchor::right},
               Ink::quiet);
    for (std::ptrdiff_t k = 0; k < length_of(fixed_); ++k) {
      scene_.add(Label{k, {x_of(k) + cell_ / 2, -30}, Anchor::middle, small_text}, Ink::quiet);
      add_cell(k, 0, fixed_[static_cast<std::size_t>(k)], Ink::text, {}, false);
    }
    if (subject_.by_stage) {
      add_frames();
    } else {
      add_stack();
    }
    scene_.crop();
    return std::move(scene_);
  }

 private:
  static std::ptrdiff_t length_of(const Values& values) {
    return static_cast<std::ptrdiff_t>(values.size());
  }
  [[nodiscard]] double x_of(std::ptrdiff_t column) const {
    return cell_ * static_cast<double>(column);
  }
  [[nodiscard]] std::ptrdiff_t start_of(std::size_t output) const {
    return sliding_start(task_, output);
  }

  [[nodiscard]] Phrase text_of(const Value& value) const {
    if (!subject_.shows_values()) return {};
    return task_.operation == Operation::match ? Phrase(symbols_text({value}))
                                               : write_.value(value);
  }

  void add_cell(std::ptrdiff_t column, double y, const Value& value, Ink ink, const Timing& timing,
                bool counts) {
    scene_.add(Panel{{x_of(column) + 2, y - 14, x_of(column + 1) - 2, y + 14}},
               counts ? Ink::lit_panel : Ink::panel, timing);
    if (const Phrase text = text_of(value); !text.empty())
      scene_.add(Label{text, {x_of(column) + cell_ / 2, y}}, ink, timing);
  }

  /// A cell is marked where it adds to the result: where it overlaps, or in a match, agrees.
  void add_row(std::size_t output, double y, const Timing& timing) {
    const bool convolves = task_.operation == Operation::convolve;
    for (std::size_t j = 0; j < moving_.size(); ++j) {
      const std::ptrdiff_t column = start_of(output) + static_cast<std::ptrdiff_t>(j);
      const Value value = moving_[convolves ? moving_.size() - 1 - j : j];
      const bool overlaps = column >= 0 && column < length_of(fixed_);
      const bool counts = overlaps && (task_.operation == Operation::match
                                           ? value == fixed_[static_cast<std::size_t>(column)]
                                           : convolves || !value.is_zero());
      add_cell(column, y, value, Ink::text, timing, counts);
    }
  }

  [[nodiscard]] Phrase result_of(std::size_t output) const {
    const Phrase value = subject_.shows_values() ? write_.value(trace_.result[output]) : math("…");
    if (task_.operation == Operation::convolve)
      return math("# = #", write_.coefficient(Part::product, output), value);
    return say(task_.operation == Operation::match ? "# of # agree#" : "sum ###", value,
               task_.operation == Operation::match ? Phrase(moving_.size()) : Phrase(),
               holds(trace_.best, output) ? ", the best" : "");
  }

  [[nodiscard]] Phrase row_name(std::size_t output) const {
    return task_.operation == Operation::convolve ? say("$b$ reversed") : say("offset #", output);
  }

  void add_stack() {
    constexpr std::size_t most_rows = 14;
    double y = 12;
    for (std::size_t output = 0, rows = 0; output < trace_.result.size() && rows < most_rows;
         ++output) {
      const bool is_best = holds(trace_.best, output);
      if (trace_.result.size() > most_rows && !trace_.best.empty() && !is_best) continue;
      y += 34;
      add_row(output, y, {});
      if (rows++ == 0 || task_.operation != Operation::convolve)
        scene_.add(Label{row_name(output), {label_x_, y}, Anchor::right}, Ink::quiet);
      scene_.add(Label{result_of(output), {result_x_, y}, Anchor::left},
                 is_best ? Ink::lit : Ink::text);
      if (rows == most_rows && output + 1 < trace_.result.size())
        scene_.add(Label{"and so on", {result_x_, y + 30}, Anchor::left}, Ink::quiet);
    }
  }

  /// Timed by output. Each result is left under the leading end of the sliding sequence.
  void add_frames() {
    double result_width = 0;
    for (const Value& value : trace_.result)
      result_width = std::max(result_width, width_of(write_.value(value)));
    const double size = std::min(body_text, body_text * (cell_ - 8) / result_width);
    scene_.add(Label{"result", {label_x_, 110}, Anchor::right}, Ink::quiet);
    for (std::size_t output = 0; output < trace_.result.size(); ++output) {
      const Timing passing{.lit = {only_step(output)}, .only_when_lit = true, .keeps_ink = true};
      add_row(output, 40, passing);
      scene_.add(Label{row_name(output), {label_x_, 40}, Anchor::right}, Ink::quiet, passing);
      const std::ptrdiff_t column =
          start_of(output) + (task_.operation == Operation::convolve ? length_of(moving_) - 1 : 0);
      scene_.add_arrow({x_of(column) + cell_ / 2, 60}, {x_of(column) + cell_ / 2, 90}, Ink::wire,
                       passing);
      scene_.add(Panel{{x_of(column) + 2, 96, x_of(column + 1) - 2, 124}}, Ink::panel,
                 {.lit = passing.lit});
      if (subject_.shows_values())
        scene_.add(Label{write_.value(trace_.result[output]),
                         {x_of(column) + cell_ / 2, 110},
                         Anchor::middle,
                         size},
                   Ink::text, {output});
    }
  }

  const Subject& subject_;
  const Trace& trace_;
  const Task& task_;
  Writer write_;
  const Values& fixed_;
  const Values& moving_;
  double cell_ = 36;
  double label_x_ = 0;
  double result_x_ = 0;
  Scene scene_;
};

}  // namespace

Scene draw_sliding(const Subject& subject) { return SlidingDrawer(subject).draw(); }

}  // namespace fftrace
