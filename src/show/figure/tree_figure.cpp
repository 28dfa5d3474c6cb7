#include "core/base/text.hpp"
#include "core/trace/network.hpp"
#include "show/figure/figures.hpp"
#include "show/figure/typeset.hpp"

namespace fftrace {
namespace {

/// The tree grows to the right. Each call is a box with its input and its output as two columns,
/// so that every level is as tall as the whole vector.
class TreeDrawer {
 public:
  explicit TreeDrawer(const Subject& subject)
      : subject_(subject), trace_(subject.trace), write_(subject.writer()) {
    const std::size_t top = trace_.steps[subject.call].depth();
    for (std::size_t index = subject.call, end = end_of_call(trace_, index); index < end; ++index) {
      const std::size_t level = trace_.steps[index].depth() - top;
      if (!trace_.steps[index].is<step::Call>() || level > subject.depth.value_or(SIZE_MAX))
        continue;
      levels_.resize(std::max(levels_.size(), level + 1));
      levels_[level].push_back({index, end_of_call(trace_, index)});
    }
    const std::size_t n = trace_.call_at(subject.call).site.size;
    fractions_ = fractions_among(n);
    pitch_ = n > 8 ? 26 : has_fractions() ? 38 : 32;
    height_ = static_cast<double>(n) * pitch_ +
              static_cast<double>(levels_.back().size()) * (n <= 4   ? 30
                                                            : n <= 8 ? 12
                                                                     : 5);
  }

  Scene draw() {
    for (std::size_t level = 0; level < levels_.size(); ++level) add_level(level);
    scene_.crop();
    return std::move(scene_);
  }

 private:
  [[nodiscard]] const Values& outputs_of(Span call) const {
    return trace_.steps[call.last].get<step::Return>().outputs;
  }
  [[nodiscard]] bool has_fractions() const {
    return any_of(levels_, [&](const std::vector<Span>& level) {
      return any_of(level, [&](Span call) {
        return any_of(output_texts(call), has_fraction) ||
               any_of(texts_of(trace_.call_at(call.first).inputs), has_fraction);
      });
    });
  }
  [[nodiscard]] double room_for(const std::vector<Phrase>& texts, double when_blank) const {
    return subject_.is_blank() ? when_blank : widest(texts, body_text, fractions_);
  }
  [[nodiscard]] std::vector<Phrase> texts_of(const Values& values) const {
    std::vector<Phrase> texts;
    for (const Value& value : values) texts.push_back(write_.value(value));
    return texts;
  }

  [[nodiscard]] std::vector<Phrase> output_texts(Span call) const {
    std::vector<Phrase> texts;
    for (const Value& value : outputs_of(call))
      texts.push_back(write_.returned(trace_.call_at(call.first).site, value));
    return texts;
  }

  [[nodiscard]] double middle_of(std::size_t level, std::size_t place) const {
    return height_ * (static_cast<double>(place) + 0.5) /
           static_cast<double>(levels_[level].size());
  }

  void add_level(std::size_t level) {
    const std::size_t size = trace_.call_at(levels_[level][0].first).site.size;
    const bool is_leaf = size == 1;
    const bool has_outputs = subject_.shows_values() && !is_leaf;
    double in_width = 24;
    double out_width = 30;
    for (const Span call : levels_[level]) {
      if (subject_.shows_values())
        in_width = std::max(in_width, room_for(texts_of(trace_.call_at(call.first).inputs), 50));
      if (has_outputs) out_width = std::max(out_width, room_for(output_texts(call), 130));
    }
    const double parent_right = x_;
    const double left = level == 0 ? 0 : x_ + 72;
    const double divide = left + in_width + 20;
    x_ = has_outputs ? divide + out_width + 20 : divide;
    scene_.add(Label{say("size #", size), {(left + x_) / 2, -42}, Anchor::middle, small_text},
               Ink::text);
    if (has_outputs) {
      scene_.add(
          Label{"in", {(left + divide) / 2, top_of(level, 0) - 14}, Anchor::middle, small_text},
          Ink::quiet);
      scene_.add(Label{"out", {divide + 10, top_of(level, 0) - 14}, Anchor::left, small_text},
                 Ink::quiet);
    }

    for (std::size_t place = 0; place < levels_[level].size(); ++place) {
      const Span call = levels_[level][place];
      const double top = top_of(level, place);
      const double bottom = 2 * middle_of(level, place) - top;
      scene_.add(Panel{{left, top, x_, bottom}}, Ink::panel,
                 {.lit = own_steps(call, level + 1 == levels_.size())});
      if (has_outputs && level == 0) {  // its return has no branch to light
        scene_.add(Panel{{divide, top, x_, bottom}}, Ink::accent_panel,
                   {.lit = {only_step(call.last)}, .only_when_lit = true, .keeps_ink = true});
      }
      if (has_outputs) scene_.add(Stroke{{{divide, top + 4}, {divide, bottom - 4}}, 1}, Ink::wire);
      if (level > 0) add_branch(level, place, parent_right, left);
      if (subject_.shows_values() && !subject_.is_blank())
        add_entries(call, level, top, {left + 10 + in_width, has_outputs ? divide + 10 : 0});
    }
  }

  [[nodiscard]] double top_of(std::size_t level, std::size_t place) const {
    return middle_of(level, place) -
           pitch_ * static_cast<double>(trace_.call_at(levels_[level][place].first).site.size) / 2;
  }

  /// The steps of a call, less those of the calls that are drawn below it.
  [[nodiscard]] std::vector<Span> own_steps(Span call, bool is_last_level) const {
    if (is_last_level) return {call};
    std::size_t resumed = call.last;
    while (trace_.steps[resumed - 1].depth() == trace_.steps[call.first].depth()) --resumed;
    return {{call.first, call.first + 1}, {resumed, call.last}};
  }

  /// `edges` are where the inputs end and where the outputs, if any, begin.
  void add_entries(Span call, std::size_t level, double top, std::pair<double, double> edges) {
    const step::Call& opening = trace_.call_at(call.first);
    std::vector<std::size_t> made_at(opening.site.size, call.last);
    for (std::size_t index = call.first; index < call.last; ++index) {
      const step::Combination* combination = trace_.steps[index].combination();
      if (combination == nullptr || combination->site.depth() != opening.site.depth()) continue;
      for (const std::size_t place : combination->to) made_at[place] = index;
    }
    // A part is known from its parent's split on.
    std::size_t given_at = call.first;
    const auto is_parents_split = [&](const Step& step) {
      return step.is<step::Split>() && step.depth() < opening.site.depth();
    };
    if (level > 0) {
      while (!is_parents_split(trace_.steps[given_at])) --given_at;
    }

    for (std::size_t j = 0; j < opening.site.size; ++j) {
      const double y = top + pitch_ * (static_cast<double>(j) + 0.5);
      scene_.add(Label{write_.value(opening.inputs[j]),
                       {edges.first, y},
                       Anchor::right,
                       body_text,
                       fractions_},
                 Ink::text, level == 0 ? Timing() : Timing{given_at});
      if (edges.second > 0)
        scene_.add(Label{write_.returned(opening.site, outputs_of(call)[j]),
                         {edges.second, y},
                         Anchor::left,
                         body_text,
                         fractions_},
                   Ink::accent, {made_at[j]});
    }
  }

  void add_branch(std::size_t level, std::size_t place, double from, double to) {
    const Span call = levels_[level][place];
    const double parent =
        middle_of(level - 1, place * levels_[level - 1].size() / levels_[level].size());
    const double y = middle_of(level, place);
    const Timing timing{.lit = {only_step(call.first), only_step(call.last)}};
    scene_.add(Stroke{{{from, parent}, {from + 12, parent}, {from + 12, y}, {to, y}}}, Ink::wire,
               timing);
    scene_.add(Label{part_word(trace_.call_at(call.first).site.branches.back()),
                     {from + 43, y - 11},
                     Anchor::middle,
                     small_text},
               Ink::quiet, timing);
  }

  const Subject& subject_;
  const Trace& trace_;
  Writer write_;
  std::vector<std::vector<Span>> levels_;
  Fractions fractions_;
  double pitch_;
  double height_;
  double x_ = 0;
  Scene scene_;
};

}  // namespace

Scene draw_tree(const Subject& subject) { return TreeDrawer(subject).draw(); }

}  // namespace fftrace
