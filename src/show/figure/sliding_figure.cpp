#include "core/base/text.hpp"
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
        sliding_(*subject.pictures.sliding),
        write_(subject.writer()),
        fixed_(trace_.task.inputs[0]),
        moving_(sliding_.moving) {
    for (const Values* values : {&fixed_, &moving_}) {
      for (const Value& value : *values) cell_ = std::max(cell_, width_of(text_of(value)) + 16);
    }
  }

  Scene draw() {
    const std::ptrdiff_t left = std::min<std::ptrdiff_t>(sliding_.start_of(0), 0);
    const std::ptrdiff_t right = std::max(
        sliding_.start_of(trace_.result.size() - 1) + length_of(moving_), length_of(fixed_));
    label_x_ = x_of(left) - 14;
    result_x_ = x_of(right) + 14;
    scene_.add(Label{sliding_.fixed_name, {label_x_, 0}, Anchor::right}, Ink::quiet);
    for (std::ptrdiff_t k = 0; k < length_of(fixed_); ++k) {
      scene_.add(Label{k, {x_of(k) + cell_ / 2, -30}, Anchor::middle, small_text}, Ink::quiet);
      add_cell(k, 0, fixed_[static_cast<std::size_t>(k)], Ink::text, {}, false);
    }
    if (subject_.by_stage()) {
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

  [[nodiscard]] Phrase text_of(const Value& value) const {
    if (!subject_.shows_values()) return {};
    return sliding_.holds_symbols ? Phrase(symbols_text({value})) : write_.value(value);
  }

  void add_cell(std::ptrdiff_t column, double y, const Value& value, Ink ink, const Timing& timing,
                bool counts) {
    scene_.add(Panel{{x_of(column) + 2, y - 14, x_of(column + 1) - 2, y + 14}},
               counts ? Ink::lit_panel : Ink::panel, timing);
    if (const Phrase text = text_of(value); !text.empty())
      scene_.add(Label{text, {x_of(column) + cell_ / 2, y}}, ink, timing);
  }

  /// A cell is marked where it adds to the result.
  void add_row(std::size_t output, double y, const Timing& timing) {
    for (std::size_t j = 0; j < moving_.size(); ++j) {
      const std::ptrdiff_t column = sliding_.start_of(output) + static_cast<std::ptrdiff_t>(j);
      const Value value = moving_[j];
      const bool overlaps = column >= 0 && column < length_of(fixed_);
      const bool counts =
          overlaps && sliding_.counts(fixed_[static_cast<std::size_t>(column)], value);
      add_cell(column, y, value, Ink::text, timing, counts);
    }
  }

  [[nodiscard]] Phrase result_of(std::size_t output) const {
    const Phrase value = subject_.shows_values() ? write_.result(trace_.result[output]) : math("…");
    return sliding_.label(output, value) + (holds(sliding_.best, output) ? ", the best" : "");
  }

  [[nodiscard]] Phrase row_name(std::size_t output) const {
    return sliding_.moving_name.empty() ? say("offset #", output) : sliding_.moving_name;
  }

  void add_stack() {
    constexpr std::size_t most_rows = 14;
    double y = 12;
    std::size_t rows = 0;
    for (std::size_t output = 0; output < trace_.result.size(); ++output) {
      const bool is_best = holds(sliding_.best, output);
      if (trace_.result.size() > most_rows && !sliding_.best.empty() && !is_best) continue;
      y += 34;
      add_row(output, y, {});
      ++rows;
      if (rows == 1 || sliding_.moving_name.empty())
        scene_.add(Label{row_name(output), {label_x_, y}, Anchor::right}, Ink::quiet);
      scene_.add(Label{result_of(output), {result_x_, y}, Anchor::left},
                 is_best ? Ink::lit : Ink::text);
      if (rows < most_rows) continue;
      if (output + 1 < trace_.result.size())
        scene_.add(Label{"and so on", {result_x_, y + 30}, Anchor::left}, Ink::quiet);
      break;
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
          sliding_.start_of(output) + static_cast<std::ptrdiff_t>(sliding_.leading_entry);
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
  const Sliding& sliding_;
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
