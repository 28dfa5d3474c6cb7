#include "show/figure/network_wires.hpp"

#include "show/figure/network_timing.hpp"
#include "show/figure/typeset.hpp"

namespace fftrace {
namespace {

bool joins_many(const Step& step) { return step.is<step::Sum, step::FourButterfly>(); }

class WireDrawer {
 public:
  WireDrawer(const Subject& subject, const Network& network, std::size_t column, double pitch)
      : subject_(subject),
        network_(network),
        column_(column),
        pitch_(pitch),
        first_(subject.trace.steps[network.columns[column].links[0].step]),
        is_flow_(subject.look.style == NetworkStyle::flow),
        twiddle_comes_last_(first_.is<step::DifButterfly>()) {
    constexpr double stub = 10;
    const Step& last = subject.trace.steps[network.columns[column].links.back().step];
    const double twiddles = joins_many(first_) ? stub
                            : subject.look.blank == Blanking::twiddles
                                ? 58
                                : width_of(twiddle_of(last), small_text) + (is_flow_ ? 26 : 16);
    left_ = twiddle_comes_last_ ? stub : twiddles;
    right_ = left_ + crossing();
    scene_.width = right_ + (twiddle_comes_last_ ? twiddles : stub);
  }

  Scene draw() {
    const std::vector<Network::Link>& links = network_.columns[column_].links;
    for (const Network::Link& link : links) {
      const Timing timing = wire_timing(subject_, network_, column_, link);
      add_wires(link, timing);
      if (!joins_many(first_)) add_factors(link, timing);
    }
    for (const Network::Link& link : links) {
      if (is_flow_) add_nodes(link, wire_timing(subject_, network_, column_, link));
    }
    return std::move(scene_);
  }

 private:
  [[nodiscard]] double y_of(std::size_t row) const { return pitch_ * static_cast<double>(row); }

  /// Wide enough that a minus sign, or −1, fits between one slanting wire and the next.
  [[nodiscard]] double crossing() const {
    const auto size = static_cast<double>(first_.site()->size);
    if (joins_many(first_)) return 64 + 10 * std::min(size, 16.0);
    return is_flow_ ? std::max(66.0, 23 * size) : std::max(58.0, 13 * size + 6);
  }

  /// A flow graph has every twiddle as a power of the one root of the whole transform.
  [[nodiscard]] Phrase twiddle_of(const Step& step) const {
    const Site& site = is_flow_ ? subject_.trace.call_at(subject_.call).site : *step.site();
    return subject_.writer().full_twiddle(site,
                                          step.combination()->k * site.size / step.site()->size);
  }

  void add_wires(const Network::Link& link, const Timing& timing) {
    const bool is_many = joins_many(first_);
    for (const std::size_t to : link.to) {
      const Point end = {right_, y_of(to)};
      scene_.add(Stroke{{{0, end.y}, {left_, end.y}}}, Ink::wire, is_many ? Timing() : timing);
      for (const std::size_t from : link.from) {
        const Point start = {left_, y_of(from)};
        scene_.add(Stroke{{start, end}, is_many ? 1.0 : 1.5}, Ink::wire, timing);
        if (is_flow_ && (!is_many || from == to)) add_direction(start, end, timing);
      }
      scene_.add(Stroke{{end, {scene_.width, end.y}}}, Ink::wire, timing);
      if (!is_flow_) scene_.add(Disc{end, 3.5}, Ink::text, timing);
    }
  }

  /// Near the end of a level wire, and near the start of a slanting one, where no others cross.
  void add_direction(Point start, Point end, const Timing& timing) {
    const double rows = std::abs(end.y - start.y) / pitch_;
    const double share = rows == 0 ? 1 - 12 / (right_ - left_) : rows == 1 ? 0.36 : 0.75 / rows;
    scene_.add_arrowhead(start, start * (1 - share) + end * share, 9, Ink::wire, timing);
  }

  void add_factors(const Network::Link& link, const Timing& timing) {
    const double y = y_of(link.to[1]);
    const double middle = twiddle_comes_last_ ? (right_ + scene_.width) / 2 : left_ / 2;
    if (subject_.look.blank == Blanking::twiddles) {
      scene_.add(Panel{{middle - 20, y - 31, middle + 20, y - 6}, 3}, Ink::accent_panel);
    } else {
      scene_.add(Label{twiddle_of(subject_.trace.steps[link.step]),
                       {middle, y - (is_flow_ ? 16 : 14)},
                       Anchor::middle,
                       small_text},
                 Ink::accent, timing);
    }
    if (is_flow_) {
      scene_.add_arrowhead({0, y}, {middle + 5, y}, 9, Ink::wire, timing);
      scene_.add(Label{math("-1"), {right_ - 14, y + 11.5}, Anchor::middle, 14}, Ink::text, timing);
    } else {
      scene_.add(Label{math("-"), {right_ - 11, y + 7}, Anchor::middle, 18}, Ink::text, timing);
    }
  }

  void add_nodes(const Network::Link& link, const Timing& timing) {
    for (const std::size_t row : link.to) {
      add_node(scene_, {left_, y_of(row)}, timing);
      add_node(scene_, {right_, y_of(row)}, timing);
    }
  }

  const Subject& subject_;
  const Network& network_;
  std::size_t column_;
  double pitch_;
  const Step& first_;
  bool is_flow_;
  bool twiddle_comes_last_;
  double left_;  // the wires cross between these two
  double right_;
  Scene scene_;
};

}  // namespace

Scene draw_wires(const Subject& subject, const Network& network, std::size_t column, double pitch) {
  return WireDrawer(subject, network, column, pitch).draw();
}

Phrase wires_heading(const Subject& subject, const Network& network, std::size_t column) {
  const Step& first = subject.trace.steps[network.columns[column].links[0].step];
  const Site& site = *first.site();
  if (site.stage) return say("stage #", *site.stage);
  return say(first.is<step::Sum, step::FourButterfly>() ? "size $m = #$" : "size #", site.size);
}

Phrase wires_legend(const Subject& subject, const Network& network) {
  for (std::size_t column = 1; column < network.columns.size(); ++column) {
    const Step& step = subject.trace.steps[network.columns[column].links[0].step];
    if (!joins_many(step) || subject.look.blank == Blanking::twiddles) continue;
    return say(
        step.site()->kernel == Kernel::dif
            ? "In a block of size $m$, the edge from entry $k$ to quarter $r$ carries the factor #."
            : "In a sum, the edge from part $r$ to output $k$ carries the factor #.",
        subject.writer().twiddle_of_size(*step.site(), math("m"), math("r k")));
  }
  return {};
}

void add_node(Scene& scene, Point at, const Timing& timing) {
  scene.add(Disc{at, 3.2}, Ink::paper);
  scene.add(Disc{at, 3.2, 1.3}, Ink::text, timing);
}

}  // namespace fftrace
