#include "show/figure/tikz_pen.hpp"

#include "core/base/names.hpp"
#include "show/explain/latex_text.hpp"
#include "show/figure/svg.hpp"

namespace fftrace {
namespace {

std::string_view tikz_anchor(Anchor anchor) {
  switch (anchor) {
    case Anchor::left: return "base west";
    case Anchor::middle: return "base";
    case Anchor::right: break;
  }
  return "base east";
}

}  // namespace

std::string tex_colours(std::string_view command, Theme theme) {
  std::string text;
  for (const std::string_view name : all_names<Ink>()) {
    text += fmt::format("\\{}{{fft{}}}{{HTML}}{{{:06X}}}\n", command, name,
                        colour_of(*find_named<Ink>(name), theme));
  }
  return text;
}

TikzPen::TikzPen(Ink ink, double unit) : colour_(fmt::format("fft{}", name_of(ink))), unit_(unit) {}

std::string TikzPen::length(double in_scene) const { return short_number(in_scene * unit_) + "pt"; }

std::string TikzPen::command(const Stroke& stroke, std::string_view dashes) const {
  if (stroke.closed) return fmt::format("\\fill[{}]", colour_);
  const std::string pattern = stroke.dashed ? fmt::format(",{}", dashes) : "";
  return fmt::format("\\draw[{},line width={}{}]", colour_, length(stroke.width), pattern);
}

std::string TikzPen::command(const Disc& disc) const {
  if (disc.ring > 0) return fmt::format("\\draw[{},line width={}]", colour_, length(disc.ring));
  return fmt::format("\\fill[{}]", colour_);
}

std::string TikzPen::rounded_fill(double corner) const {
  return fmt::format("\\fill[{},rounded corners={}]", colour_, length(corner));
}

std::string TikzPen::options(const Label& label) const {
  return fmt::format("{},anchor={}", colour_, tikz_anchor(label.anchor));
}

TikzText::TikzText(const Label& label, double margin)
    : latex(latex_inline(label.text, label.fractions)) {
  const Typeset set = typeset(label);
  at = {label.at.x, set.baseline};
  room = (set.bounds.width() + margin) * 10 / label.size;
}

}  // namespace fftrace
