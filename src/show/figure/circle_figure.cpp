#include "show/figure/figures.hpp"
#include "show/figure/typeset.hpp"

namespace fftrace {
namespace {

class CircleDrawer {
 public:
  explicit CircleDrawer(const Subject& subject)
      : subject_(subject),
        task_(subject.trace.task),
        write_(subject.writer()),
        n_(task_.size),
        used_at_(n_) {
    for (std::size_t index = 0; index < subject.trace.steps.size(); ++index) {
      const std::optional<std::size_t> power = power_used_by(subject.trace.steps[index]);
      if (power) used_at_[*power].push_back(only_step(index));
    }
  }

  /// Every `stride`-th root, each with the text that `name` gives it.
  template <class Name>
  Scene ring(double radius, std::size_t stride, Name name) const {
    Scene scene;
    const bool shows_pairs = stride == 1 && n_ % 2 == 0;
    scene.add(Disc{{}, radius, 1.5}, Ink::wire);
    const std::size_t pairs = shows_pairs ? n_ / 2 : 0;
    for (std::size_t k = 0; k < pairs; ++k) {
      scene.add(Stroke{.points = {direction(k) * radius, direction(k) * -radius},
                       .width = 1,
                       .dashed = true},
                Ink::wire);
    }
    for (std::size_t k = 0; k < n_; k += stride) {
      const Point way = direction(k);
      const Timing timing = stride == 1 ? Timing{.lit = used_at_[k]} : Timing();
      if (!timing.lit.empty())
        scene.add(Stroke{{{}, way * radius}}, Ink::lit, {.lit = timing.lit, .only_when_lit = true});
      scene.add(Disc{way * radius, 7}, Ink::accent, timing);
      if (shows_pairs && k >= n_ / 2) scene.add(Disc{way * radius, 4.5}, Ink::paper);
      const Anchor anchor = way.x == 0 ? Anchor::middle : way.x > 0 ? Anchor::left : Anchor::right;
      const double lift =
          anchor == Anchor::middle ? (n_ / stride > 8 ? 36 : 26) : 14 + 6 * std::abs(way.y);
      if (const Phrase text = name(k); !text.empty())
        scene.add(Label{text,
                        {way.x * (radius + 16), way.y * (radius + lift)},
                        anchor,
                        body_text,
                        fractions_among(n_)},
                  Ink::text, timing);
    }
    return scene;
  }

  Scene with_squares() {
    // Past sixteen roots, only some are named.
    const std::size_t named_every = n_ <= 16 ? 1 : (n_ + 15) / 16;
    const auto is_named = [&](std::size_t k, std::size_t every) {
      return k % every == 0 && k + every <= n_;
    };
    const double radius = n_ <= 4 ? 120 : n_ <= 8 ? 135 : 175;
    Scene scene = ring(
        radius, 1, [&](std::size_t k) { return is_named(k, named_every) ? valued(k) : Phrase(); });
    const double foot = radius + 76;
    if (n_ % 2 == 0) {
      scene.add(Label{say("Opposite roots are a pair: $# = -#$", power(math("k + #", n_ / 2)),
                          power(math("k"))),
                      {0, foot},
                      Anchor::middle,
                      small_text + 2},
                Ink::quiet);
      add_squares(scene, radius, foot, [&](std::size_t k) {
        return is_named(k, 2 * named_every) ? square(k) : Phrase();
      });
    }
    scene.crop();
    return scene;
  }

  Scene small() {
    Scene scene = ring(n_ <= 8 ? 84 : 150, 1, [&](std::size_t k) {
      return n_ <= 16 || 4 * k % n_ == 0 ? power(k) : Phrase();
    });
    scene.crop();
    return scene;
  }

 private:
  /// The power of ω that a step multiplies by, runs on or lists.
  [[nodiscard]] std::optional<std::size_t> power_used_by(const Step& step) const {
    if (const auto* root = step.as<step::Root>()) return root->k;
    const step::Combination* combination = step.combination();
    if (combination == nullptr && !step.is<step::Call, step::Stage>()) return std::nullopt;
    const std::size_t k = combination != nullptr ? combination->k : 1;
    const std::size_t power = k * (n_ / step.site()->size) % n_;
    return step.site()->runs_backward ? (n_ - power) % n_ : power;
  }
  [[nodiscard]] Phrase power(const Phrase& k) const { return write_.root(n_, k, false, true); }

  /// Residues have no angle of their own, and are set round the circle like the hours of a clock.
  [[nodiscard]] Point direction(std::size_t k) const {
    const Complex z = Turn::of(task_.sign * static_cast<std::int64_t>(k), n_).to_complex();
    return {z.real(), -z.imag()};
  }

  [[nodiscard]] Phrase valued(std::size_t k) const {
    const Value value = task_.root_power(static_cast<std::int64_t>(k));
    if (!subject_.shows_values() || subject_.is_blank() ||
        (Writer::needs_decimal(value) && subject_.detail == Detail::full))
      return power(k);
    return math("# = #", power(k),
                task_.display.is_polar ? write_.result(value) : write_.root_value(value));
  }

  [[nodiscard]] Phrase square(std::size_t k) const {
    const Phrase name = math("(±#)^2", power(k / 2));
    const bool has_room = n_ <= 8 && subject_.shows_values() && !subject_.is_blank();
    return has_room
               ? math("# = #", name, write_.value(task_.root_power(static_cast<std::int64_t>(k))))
               : name;
  }

  template <class Name>
  void add_squares(Scene& scene, double radius, double foot, Name name) const {
    double edge = 0;
    for (const Element& element : scene.elements)
      edge = std::max(edge, bounds_of(element.shape).right);
    const Scene squares = ring(0.62 * radius, 2, name);
    double reach = 0;
    for (const Element& element : squares.elements)
      reach = std::max(reach, -bounds_of(element.shape).left);
    scene.add_arrow({edge + 10, 0}, {edge + 84, 0}, Ink::wire);
    scene.add(Label{"square", {edge + 45, -18}, Anchor::middle, small_text + 2}, Ink::quiet);
    const double centre = edge + 98 + std::max(reach, 110.0);
    scene.place(squares, {centre, 0});
    scene.add(Label{"Each pair has one square", {centre, foot}, Anchor::middle, small_text + 2},
              Ink::quiet);
  }

  const Subject& subject_;
  const Task& task_;
  Writer write_;
  std::size_t n_;
  std::vector<std::vector<Span>> used_at_;  // by power of ω
};

}  // namespace

Scene draw_circle(const Subject& subject) { return CircleDrawer(subject).with_squares(); }

Scene draw_small_circle(const Subject& subject) { return CircleDrawer(subject).small(); }

}  // namespace fftrace
