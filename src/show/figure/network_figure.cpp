#include "core/base/text.hpp"
#include "show/figure/network_timing.hpp"
#include "show/figure/network_wires.hpp"
#include "show/figure/typeset.hpp"

namespace fftrace {
namespace {

/// Each row is a wire through one box for each column of values. In a flow graph the values stand
/// on the wire instead.
class NetworkDrawer {
 public:
  explicit NetworkDrawer(const Subject& subject)
      : subject_(subject),
        trace_(subject.trace),
        write_(subject.writer()),
        network_(network_of(trace_, subject.call)),
        rows_(network_.input_order.size()),
        is_flow_(subject.look.style == NetworkStyle::flow),
        is_general_(subject.is_blank() && trace_.task.arithmetic == Arithmetic::letters),
        is_form_(subject.is_blank() && !is_general_),
        timings_(box_timings(subject, network_)) {
    pitch_ = rows_ <= 4 ? 62 : rows_ <= 8 || is_flow_ ? 42 : 30;
    if (is_form_ || subject.look.blank == Blanking::twiddles) pitch_ = std::max(pitch_, 46.0);
    if (is_flow_ && subject.look.blank == Blanking::twiddles) pitch_ = std::max(pitch_, 52.0);
  }

  void spoil(std::size_t step, const std::vector<bool>& wrong_outputs) {
    timings_ = spoiled_timings(network_, step, wrong_outputs);
    is_spoiled_ = true;
  }

  void correct(std::map<std::size_t, Phrase> written) { written_ = std::move(written); }

  /// For a worksheet, which has boxes even for letters.
  void make_form(bool shows_order) {
    is_form_ = true;
    is_general_ = false;
    shows_order_ = shows_order;
    pitch_ = std::max(pitch_, 46.0);
  }

  Scene draw() {
    add_inputs();
    for (std::size_t column = 1; column < network_.columns.size(); ++column) {
      add_wires(column);
      add_column(column);
    }
    if (scaling_) add_scaling(*scaling_);
    if (subject_.pace == Pace::by_step) add_asides();
    add_corrections();
    if (const Phrase legend = wires_legend(subject_, network_); !legend.empty())
      scene_.add(Label{legend, {0, y_of(rows_ - 1) + 40}, Anchor::left, small_text}, Ink::quiet);
    scene_.crop();
    return std::move(scene_);
  }

 private:
  struct Entry {
    std::size_t row;
    Phrase text;
    Timing timing;
  };
  enum class Place { first, between, last };

  [[nodiscard]] double y_of(std::size_t row) const { return pitch_ * static_cast<double>(row); }
  [[nodiscard]] const step::Call& call() const { return trace_.call_at(subject_.call); }
  [[nodiscard]] bool shows_values() const {
    return subject_.shows_values() && !subject_.is_blank();
  }

  /// Only one side is reordered: the outputs in frequency, and otherwise the inputs.
  [[nodiscard]] bool names_inputs() const {
    return shows_order_ || call().site.kernel == Kernel::dif;
  }
  [[nodiscard]] bool names_outputs() const {
    return shows_order_ || call().site.kernel != Kernel::dif;
  }

  void add_inputs() {
    std::vector<Entry> entries;
    for (const Seating& seat : seats_of(subject_, network_)) {
      const Phrase value = write_.value(call().inputs[seat.entry]);
      const Phrase name = names_inputs() ? write_.input(call().site, seat.entry) : Phrase();
      entries.push_back({seat.row,
                         is_general_ ? value : named_value(name, shows_values() ? value : Phrase()),
                         seat.timing});
    }
    add_entries(entries, 0, timings_[0], Place::first);
  }

  void add_column(std::size_t column) {
    const bool is_output = column + 1 == network_.columns.size();
    if (!is_output && !shows_values() && !is_form_) return;
    std::vector<Entry> entries;
    for (std::size_t row = 0; row < rows_; ++row) {
      const Value value = network_.columns[column].values[row];
      Phrase text;
      if (shows_values())
        text = is_output ? write_.returned(call().site, value) : write_.value(value);
      if (is_output && names_outputs())
        text = named_value(write_.output(call().site, network_.output_order[row]), text);
      entries.push_back({row, text, {timings_[column][row].from}});
    }
    const bool is_last = is_output && !(is_flow_ && scaling_);
    add_entries(entries, column, timings_[column], is_last ? Place::last : Place::between);
  }

  /// A column of boxes, and what stands in them.
  void add_entries(const std::vector<Entry>& entries, std::size_t column,
                   const std::vector<Timing>& timings, Place place) {
    const bool is_on_wire = is_flow_ && place == Place::between;
    const Fractions fractions = is_on_wire ? Fractions::slashed : fractions_among(rows_);
    double width = 0;
    double half = is_form_ ? 20 : 13.5;
    for (const Entry& entry : entries) {
      width = std::max(width, width_of(entry.text, body_text, fractions) + 16);
      if (fractions == Fractions::stacked && has_fraction(entry.text)) half = std::max(half, 19.0);
    }
    // There is more to write the further right a box stands.
    if (is_form_) width += place == Place::first && names_inputs() ? 50 : 130;
    const Rect box = {x_, -half, x_ + width, half};
    add_boxes(box, timings, place);
    if (subject_.pace == Pace::by_step) add_tints(box, column, place);

    for (const Entry& entry : entries) {
      Timing timing = entry.timing;
      timing.origin = origin_of(timings[entry.row]);
      Label label = label_in(box, place);
      label.text = entry.text;
      label.fractions = fractions;
      label.at.y += y_of(entry.row);
      scene_.add(label, Ink::text, timing);
    }
    x_ += width;
  }

  [[nodiscard]] std::size_t origin_of(const Timing& box) const {
    return box.from.value_or(box.origin.value_or(subject_.call));
  }

  [[nodiscard]] Label label_in(Rect box, Place place) const {
    if (is_form_)
      return {{}, {box.left + 8, panel_at(box, 0, place).rect.centre().y}, Anchor::left};
    if (place == Place::between) return {{}, {box.centre().x, is_flow_ ? -14.0 : 0}};
    if (place == Place::first && is_flow_) return {{}, {box.right - 8, 0}, Anchor::right};
    return {{}, {box.left + 8, 0}, Anchor::left};
  }

  [[nodiscard]] Panel panel_at(Rect box, std::size_t row, Place place) const {
    if (is_flow_ && place == Place::between)
      box = {box.left + 2, is_form_ ? -38.0 : -28.0, box.right - 2, -2};
    return {{box.left, y_of(row) + box.top, box.right, y_of(row) + box.bottom}};
  }

  void add_boxes(Rect box, const std::vector<Timing>& timings, Place place) {
    const bool is_bare = is_flow_ && !is_form_;
    for (std::size_t row = 0; row < rows_; ++row) {
      const Timing timing{
          .lit = timings[row].lit, .only_when_lit = is_bare, .origin = origin_of(timings[row])};
      if (!is_bare || !timing.lit.empty())
        scene_.add(panel_at(box, row, place), Ink::panel, timing);
      if (is_flow_ && place == Place::between)
        scene_.add(Stroke{{{box.left, y_of(row)}, {box.right, y_of(row)}}}, Ink::wire);
    }
  }

  static Timing just_at(std::size_t step) {
    return {.lit = {only_step(step)}, .only_when_lit = true, .keeps_ink = true};
  }

  /// Tells apart steps that light the same boxes: a split from its call, and a return from the
  /// last stage.
  void add_tints(Rect box, std::size_t column, Place place) {
    for (const Network::Touch& touch : network_.touches) {
      const Step& step = trace_.steps[touch.step];
      const auto* split = step.as<step::Split>();
      const bool ends_stages = step.is<step::Return>() && step.site()->is_staged();
      if (touch.column != column || (split == nullptr && !ends_stages)) continue;
      for (std::size_t j = 0; j < touch.rows; ++j) {
        const std::size_t part = split != nullptr ? j * split->radix / touch.rows : 0;
        scene_.add(panel_at(box, touch.row + j, place), ink_of_part(part), just_at(touch.step));
      }
    }
  }

  /// Beside the rows, for the length of one step: a split's parts, or a reordering's indices.
  void add_asides() {
    for (const Network::Touch& touch : network_.touches) {
      const Step& step = trace_.steps[touch.step];
      if (const auto* split = step.as<step::Split>()) name_parts(touch, split->radix);
      if (const auto* permute = step.as<step::Permute>()) name_indices(touch, *permute);
    }
  }

  void name_parts(const Network::Touch& touch, std::size_t radix) {
    const std::size_t size = touch.rows / radix;
    for (std::size_t part = 0; part < radix; ++part) {
      const double top = y_of(touch.row + part * size);
      const double bottom = top + y_of(size - 1);
      const Ink ink = part % 2 == 0 ? Ink::accent : Ink::lit;
      scene_.add(Stroke{{{-6, top - 12}, {-6, bottom + 12}}, 3}, ink, just_at(touch.step));
      scene_.add(
          Label{part_word({part, radix}), {-12, (top + bottom) / 2}, Anchor::right, small_text},
          ink, just_at(touch.step));
    }
  }

  void name_indices(const Network::Touch& touch, const step::Permute& permute) {
    const auto digits = [&](std::size_t index) {
      return index_digits(index, rows_, permute.site.radix);
    };
    for (std::size_t row = 0; row < rows_; ++row) {
      const Phrase text = Phrase::signed_number(digits(permute.order[row]));
      scene_.add(touch.column == 0 ? Label{text, {-8, y_of(row)}, Anchor::right, small_text}
                                   : Label{text, {x_ + 8, y_of(row)}, Anchor::left, small_text},
                 Ink::lit, just_at(touch.step));
    }
  }

  void add_corrections() {
    for (std::size_t row = 0; row < rows_; ++row) {
      const auto wrong = written_.find(network_.output_order[row]);
      if (wrong == written_.end()) continue;
      const Phrase& text = wrong->second;
      const Rect box = {x_ + 8, -13.5, x_ + 24 + width_of(text), 13.5};
      scene_.add(panel_at(box, row, Place::last), Ink::lit_panel);
      scene_.add(Label{text, {box.left + 8, y_of(row)}, Anchor::left}, Ink::text);
    }
  }

  void add_heading(const Phrase& text, double from) {
    const double y = is_flow_ ? -42 : -34;
    scene_.add(Label{text, {(from + x_) / 2, y}, Anchor::middle, small_text}, Ink::quiet);
  }

  void add_wires(std::size_t column) {
    const Scene wires = draw_wires(subject_, network_, column, pitch_);
    scene_.place(wires, {x_, 0});
    const double start = std::exchange(x_, x_ + wires.width);
    add_heading(wires_heading(subject_, network_, column), start);
  }

  void add_scaling(std::size_t index) {
    const auto& scale = trace_.steps[index].get<step::Scale>();
    const std::size_t time = subject_.by_stage() ? network_.columns.size() : index;
    const Phrase heading = math("×#", write_.value(scale.factor));
    const double start = std::exchange(x_, x_ + width_of(heading, small_text) + 4);
    add_heading(heading, start);
    std::vector<Entry> entries;
    for (std::size_t row = 0; row < rows_; ++row) {
      scene_.add(Stroke{{{start, y_of(row)}, {x_, y_of(row)}}}, Ink::wire,
                 {.lit = {only_step(time)}});
      const std::size_t k = network_.output_order[row];
      const Site& site = call().site;
      const bool is_named = site.direction == Direction::inverse && names_outputs();
      entries.push_back({row,
                         named_value(is_named ? write_.coefficient(site.part, k) : Phrase(),
                                     shows_values() ? write_.result(scale.after[k]) : Phrase()),
                         {is_spoiled_ ? std::nullopt : std::optional(time)}});
    }
    if (is_form_ || !entries[0].text.empty()) {
      add_entries(
          entries, network_.columns.size(),
          is_spoiled_ ? timings_.back() : std::vector(rows_, Timing{time, {only_step(time)}}),
          Place::last);
    }
  }

  const Subject& subject_;
  const Trace& trace_;
  Writer write_;
  Network network_;
  std::size_t rows_;
  bool is_flow_;
  bool is_general_;  // only the inputs' letters and the outputs' names
  bool is_form_;     // with boxes to write in
  BoxTimings timings_;
  std::optional<std::size_t> scaling_ =
      subject_.with_scaling ? scaling_after(trace_, subject_.call) : std::nullopt;
  std::map<std::size_t, Phrase> written_;  // for the outputs that are wrong
  bool shows_order_ = true;
  bool is_spoiled_ = false;
  double pitch_;
  double x_ = 0;
  Scene scene_;
};

}  // namespace

Scene draw_network(const Subject& subject) { return NetworkDrawer(subject).draw(); }

Scene draw_blank_network(Subject subject, bool shows_order) {
  subject.look.blank = Blanking::values;
  NetworkDrawer drawer(subject);
  drawer.make_form(shows_order);
  return drawer.draw().finished();
}

Scene draw_corrected_network(const Subject& subject, std::map<std::size_t, Phrase> written) {
  NetworkDrawer drawer(subject);
  drawer.correct(std::move(written));
  return drawer.draw();
}

Scene draw_spoiled_network(const Subject& subject, std::size_t step,
                           const std::vector<bool>& wrong_outputs) {
  NetworkDrawer drawer(subject);
  drawer.spoil(step, wrong_outputs);
  return drawer.draw().during(only_step(step));
}

}  // namespace fftrace
