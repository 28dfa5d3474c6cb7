#include "show/figure/figures.hpp"
#include "show/figure/typeset.hpp"

namespace fftrace {
namespace {

/// Coefficients, their values, the products of those, and the coefficients of the product, as
/// columns from left to right.
class PipelineDrawer {
 public:
  explicit PipelineDrawer(const Subject& subject)
      : subject_(subject), trace_(subject.trace), task_(trace_.task), write_(subject.writer()) {
    for (std::size_t index = 0; index < trace_.steps.size(); ++index) {
      const Step& step = trace_.steps[index];
      if (step.is<step::Pointwise>()) pointwise_ = index;
      if (step.is<step::ChooseSize>()) {  // what came before prepared the factors
        a_.reset();
        b_.reset();
      }
      if (step.part() == Part::a) a_ = {a_ ? a_->first : index, index};
      if (step.part() == Part::b) b_ = {b_ ? b_->first : index, index};
    }
    rows_ = subject.shows_values() ? std::min(task_.size, most_rows) : 3;
    pitch_ = rows_ <= 4 ? 40 : rows_ <= 8 ? 37 : 26;
  }

  Scene draw() {
    const std::size_t last = trace_.steps.size() - 1;
    const bool by_fft = pointwise().is_at_roots;

    add_column(math(write_.is_dsp() ? "x[n]" : "a"), factor(*a_), {.lit = {*a_}}, true);
    add_column(math(write_.is_dsp() ? "h[n]" : "b"), factor(*b_), {.lit = {*b_}}, true);
    end_group("coefficients");
    add_arrow("evaluate", by_fft ? "FFT" : "Horner", {a_->first, b_->last});
    add_column(values_name(Part::a), pointwise().a_values,
               {a_->last, {*a_, only_step(pointwise_)}});
    add_column(values_name(Part::b), pointwise().b_values,
               {b_->last, {*b_, only_step(pointwise_)}});
    end_group(say("values at # points", task_.size));
    add_arrow("multiply", "pairwise", only_step(pointwise_));
    add_column(values_name(Part::product), pointwise().products,
               {pointwise_, {{pointwise_, last}}});
    end_group("values");
    add_arrow("interpolate", by_fft ? "inverse FFT" : "solve", {pointwise_ + 1, last});
    add_column(math(write_.is_dsp() ? "y[n]" : "c"), convolution(), {last, {only_step(last)}});
    end_group("coefficients");
    if (subject_.pictures.pipeline_caption && subject_.shows_values() && !subject_.is_blank() &&
        trace_.result.size() <= most_rows) {
      const Phrase product = subject_.pictures.pipeline_caption(write_);
      if (width_of(product) < x_)
        scene_.add(Label{product, {x_ / 2, pitch_ * static_cast<double>(rows_) + 24}}, Ink::text,
                   {last});
    }
    scene_.crop();
    return std::move(scene_);
  }

 private:
  static constexpr std::size_t most_rows = 16;

  /// Factors that were first multiplied by powers of ψ are in effect evaluated at ψ·ωᵏ.
  [[nodiscard]] Phrase values_name(Part part) const {
    Phrase usual = write_.values_name(part, pointwise().is_at_roots);
    const auto* rework = trace_.steps[a_->first].as<step::Rework>();
    if (rework == nullptr || rework->kind != step::Rework::Kind::weigh) return usual;
    Phrase name;
    for (const Symbol& symbol : usual.symbols()) name += symbol.text == "(" ? math("(ψ*") : symbol;
    return name;
  }

  /// What comes out of the convolution itself.
  [[nodiscard]] const Values& convolution() const {
    const Values* own = subject_.pictures.convolution;
    return own != nullptr ? *own : trace_.result;
  }

  /// What goes into the first or the second evaluation.
  [[nodiscard]] const Values& factor(Span steps) const {
    const Step& first = trace_.steps[steps.first];
    if (const auto* pad = first.as<step::Pad>()) return pad->before;
    if (const auto* twist = first.as<step::Rework>()) return twist->before;
    if (const auto* horner = first.as<step::Horner>()) return horner->coefficients;
    return first.get<step::Call>().inputs;
  }

  [[nodiscard]] const step::Pointwise& pointwise() const {
    return trace_.steps[pointwise_].get<step::Pointwise>();
  }

  void add_column(const Phrase& name, const Values& values, const Timing& timing,
                  bool pads = false) {
    const std::size_t length = pads && pointwise().is_at_roots ? task_.size : values.size();
    std::vector<Phrase> texts;
    const std::size_t shown = subject_.shows_values() ? std::min(length, rows_) : 0;
    for (std::size_t row = 0; row < shown; ++row) {
      const bool is_cut = length > rows_ && row + 1 == rows_;
      texts.push_back(is_cut                ? math("…")
                      : row < values.size() ? write_.result(values[row])
                                            : Phrase(0));
    }
    const Fractions fractions = fractions_among(rows_);
    const double room = !subject_.is_blank() ? widest(texts, body_text, fractions)
                        : pads               ? 40
                                             : 110;
    const double width = std::max({room, width_of(name), 24.0}) + 18;
    scene_.add(Label{name, {x_ + width / 2, -20}}, Ink::accent);
    scene_.add(Panel{{x_, 0, x_ + width,
                      pitch_ * static_cast<double>(texts.empty() ? rows_ : texts.size())}},
               Ink::panel, {.lit = timing.lit});
    for (std::size_t row = 0; row < texts.size(); ++row) {
      const double top = pitch_ * static_cast<double>(row);
      if (subject_.is_blank()) {
        if (row > 0) scene_.add(Stroke{{{x_, top}, {x_ + width, top}}, 2}, Ink::paper);
        continue;
      }
      scene_.add(
          Label{
              texts[row], {x_ + width / 2, top + pitch_ / 2}, Anchor::middle, body_text, fractions},
          row < values.size() ? Ink::text : Ink::wire, {timing.from});
    }
    x_ += width + 6;
  }

  void end_group(const Phrase& name) {
    scene_.add(Label{name, {(group_start_ + x_ - 6) / 2, -50}, Anchor::middle, small_text},
               Ink::quiet);
  }

  void add_arrow(const Phrase& what, const Phrase& how, Span steps) {
    const double length = widest({what, how}, small_text) + 14;
    const std::size_t rows_filled = std::max<std::size_t>(convolution().size(), 2);
    const double y = pitch_ * static_cast<double>(std::min(rows_, rows_filled)) / 2;
    const Timing timing{.lit = {steps}};
    scene_.add_arrow({x_, y}, {x_ + length, y}, Ink::wire, timing);
    scene_.add(Label{what, {x_ + length / 2, y - 18}, Anchor::middle, small_text}, Ink::text,
               timing);
    scene_.add(Label{how, {x_ + length / 2, y + 18}, Anchor::middle, small_text}, Ink::quiet,
               timing);
    x_ += length + 6;
    group_start_ = x_;
  }

  const Subject& subject_;
  const Trace& trace_;
  const Task& task_;
  Writer write_;
  std::optional<Span> a_;
  std::optional<Span> b_;
  std::size_t pointwise_ = 0;
  std::size_t rows_;
  double pitch_;
  double x_ = 0;
  double group_start_ = 0;
  Scene scene_;
};

}  // namespace

Scene draw_pipeline(const Subject& subject) { return PipelineDrawer(subject).draw(); }

}  // namespace fftrace
