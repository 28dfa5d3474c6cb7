#include <fmt/format.h>

#include <cmath>

#include "core/base/text.hpp"
#include "core/number/plain_text.hpp"
#include "show/figure/pptx.hpp"
#include "show/figure/typeset.hpp"

namespace fftrace {
namespace {

long long emu(double points) { return std::llround(points * 12700); }

std::string_view alignment_of(Anchor anchor) {
  switch (anchor) {
    case Anchor::left: return "l";
    case Anchor::middle: return "ctr";
    case Anchor::right: break;
  }
  return "r";
}

/// Inks are the theme's colours, so that changing the theme recolours the deck.
std::string_view scheme_colour(Ink ink) {
  switch (ink) {
    case Ink::paper: return "bg1";
    case Ink::text: return "tx1";
    case Ink::quiet: return "tx2";
    case Ink::wire: return "accent3";
    case Ink::accent: return "accent1";
    case Ink::lit: return "accent2";
    case Ink::panel: return "bg2";
    case Ink::lit_panel: break;
  }
  return "accent4";
}

std::string solid_fill(Ink ink) {
  return fmt::format(R"(<a:solidFill><a:schemeClr val="{}"/></a:solidFill>)", scheme_colour(ink));
}

std::string frame_xml(Rect rect, std::string_view flip = "") {
  return fmt::format(R"(<a:xfrm{}><a:off x="{}" y="{}"/><a:ext cx="{}" cy="{}"/></a:xfrm>)", flip,
                     emu(rect.left), emu(rect.top), emu(rect.width()), emu(rect.height()));
}

std::string preset(std::string_view name, std::string_view adjustments = "") {
  return fmt::format(R"(<a:prstGeom prst="{}"><a:avLst>{}</a:avLst></a:prstGeom>)", name,
                     adjustments);
}

struct PptxShape {
  std::size_t id;
  Ink ink;

  [[nodiscard]] std::string outline(double width, bool dashed = false) const {
    return fmt::format(R"(<a:ln w="{}">{}{}<a:round/></a:ln>)", emu(width), solid_fill(ink),
                       dashed ? R"(<a:prstDash val="dash"/>)" : "");
  }
  [[nodiscard]] std::string filled() const { return solid_fill(ink) + "<a:ln><a:noFill/></a:ln>"; }

  [[nodiscard]] std::string shape(std::string_view name, const std::string& properties) const {
    return fmt::format(
        R"(<p:sp><p:nvSpPr><p:cNvPr id="{0}" name="{1} {0}"/><p:cNvSpPr/><p:nvPr/></p:nvSpPr><p:spPr>{2}</p:spPr></p:sp>)",
        id, name, properties);
  }

  std::string operator()(const Stroke& stroke) const {
    const Rect box = bounds_of(Stroke{stroke.points, 0});
    if (stroke.points.size() == 2) {
      const Point from = stroke.points[0];
      const Point to = stroke.points[1];
      const bool rises = (to.x - from.x) * (to.y - from.y) < 0;
      return fmt::format(
          R"(<p:cxnSp><p:nvCxnSpPr><p:cNvPr id="{0}" name="Line {0}"/><p:cNvCxnSpPr/><p:nvPr/></p:nvCxnSpPr><p:spPr>{1}{2}{3}</p:spPr></p:cxnSp>)",
          id, frame_xml(box, rises ? R"( flipV="1")" : ""), preset("line"),
          outline(stroke.width, stroke.dashed));
    }
    std::string path;
    for (const Point point : stroke.points) {
      path +=
          fmt::format(R"(<a:{0}><a:pt x="{1}" y="{2}"/></a:{0}>)", path.empty() ? "moveTo" : "lnTo",
                      emu(point.x - box.left), emu(point.y - box.top));
    }
    const std::string geometry = fmt::format(
        R"(<a:custGeom><a:avLst/><a:gdLst/><a:ahLst/><a:cxnLst/><a:rect l="0" t="0" r="r" b="b"/><a:pathLst><a:path w="{}" h="{}">{}{}</a:path></a:pathLst></a:custGeom>)",
        emu(box.width()), emu(box.height()), path, stroke.closed ? "<a:close/>" : "");
    return shape("Path", frame_xml(box) + geometry +
                             (stroke.closed ? filled() : "<a:noFill/>" + outline(stroke.width)));
  }

  std::string operator()(const Disc& disc) const {
    return shape("Circle", frame_xml(bounds_of(Disc{disc.centre, disc.radius})) +
                               preset("ellipse") +
                               (disc.ring > 0 ? "<a:noFill/>" + outline(disc.ring) : filled()));
  }

  std::string operator()(const Panel& panel) const {
    const long long rounding =
        std::llround(100000 * panel.corner / std::min(panel.rect.width(), panel.rect.height()));
    return shape("Box", frame_xml(panel.rect) +
                            preset("roundRect",
                                   fmt::format(R"(<a:gd name="adj" fmla="val {}"/>)", rounding)) +
                            filled());
  }

  std::string operator()(const Label& label) const {
    constexpr std::array baselines = {"", R"( baseline="-25000")", R"( baseline="35000")"};
    const Typeset set = typeset(label);
    std::string runs;
    for (const TextRun& run : set.runs) {
      runs += fmt::format(
          R"(<a:r><a:rPr lang="en-GB" sz="{}"{}{} noProof="1">{}</a:rPr><a:t>{}</a:t></a:r>)",
          std::max(100LL, std::llround(label.size * 100)), run.italic ? R"( i="1")" : "",
          baselines.at(static_cast<std::size_t>(run.level)), solid_fill(ink),
          escape_markup(run.text));
    }
    // A little wider than its text, on the side that it does not align to.
    const Rect box = {
        set.bounds.left - (label.anchor == Anchor::left ? 0 : 6), label.at.y - 0.65 * label.size,
        set.bounds.right + (label.anchor == Anchor::right ? 0 : 6), label.at.y + 0.65 * label.size};
    return fmt::format(
        R"(<p:sp><p:nvSpPr><p:cNvPr id="{0}" name="Text {0}"/>{1}</p:nvSpPr><p:spPr>{2}{3}<a:noFill/></p:spPr>)"
        R"(<p:txBody><a:bodyPr wrap="square" lIns="0" tIns="0" rIns="0" bIns="0" anchor="ctr"><a:noAutofit/></a:bodyPr><a:lstStyle/>)"
        R"(<a:p><a:pPr algn="{4}"/>{5}</a:p></p:txBody></p:sp>)",
        id,
        label.is_title
            ? R"(<p:cNvSpPr><a:spLocks noGrp="1"/></p:cNvSpPr><p:nvPr><p:ph type="title"/></p:nvPr>)"
            : R"(<p:cNvSpPr txBox="1"/><p:nvPr/>)",
        frame_xml(box), preset("rect"), alignment_of(label.anchor), runs);
  }
};

}  // namespace

std::string pptx_shapes(const Scene& slide) {
  std::string shapes;
  std::size_t id = 1;  // the tree itself is 1
  for (const Element& element : slide.elements)
    shapes += std::visit(PptxShape{++id, element.ink}, element.shape);
  return shapes;
}

}  // namespace fftrace
