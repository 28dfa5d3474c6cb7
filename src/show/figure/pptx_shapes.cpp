#include <fmt/format.h>

#include <cmath>

#include "core/base/text.hpp"
#include "core/number/plain_text.hpp"
#include "show/figure/pptx_xml.hpp"
#include "show/figure/slide_layout.hpp"

namespace fftrace::pptx {
namespace {

std::string_view alignment_of(Anchor anchor) {
  switch (anchor) {
    case Anchor::left: return "l";
    case Anchor::middle: return "ctr";
    case Anchor::right: break;
  }
  return "r";
}

std::string_view scheme_colour(Ink ink) {
  switch (ink) {
    case Ink::paper: return "bg1";
    case Ink::text: return "tx1";
    case Ink::quiet: return "tx2";
    case Ink::wire: return "accent3";
    case Ink::accent: return "accent1";
    case Ink::lit: return "accent2";
    case Ink::panel: return "bg2";
    case Ink::accent_panel: return "accent5";
    case Ink::green_panel: return "accent6";
    case Ink::lit_panel: break;
  }
  return "accent4";
}

std::string preset(std::string_view name, std::string_view adjustments = "") {
  return fmt::format(R"(<a:prstGeom prst="{}"><a:avLst>{}</a:avLst></a:prstGeom>)", name,
                     adjustments);
}

struct PptxShape {
  std::size_t& next_id;
  Ink ink;

  [[nodiscard]] std::size_t take_id() const { return next_id++; }

  [[nodiscard]] std::string outline(double width, bool dashed = false) const {
    return fmt::format(R"(<a:ln w="{}">{}{}<a:round/></a:ln>)", emu(width), solid_fill(ink),
                       dashed ? R"(<a:prstDash val="dash"/>)" : "");
  }
  [[nodiscard]] std::string filled() const { return solid_fill(ink) + "<a:ln><a:noFill/></a:ln>"; }

  [[nodiscard]] std::string shape(std::string_view name, const std::string& properties) const {
    return fmt::format(
        R"(<p:sp><p:nvSpPr><p:cNvPr id="{0}" name="{1} {0}"/><p:cNvSpPr/><p:nvPr/></p:nvSpPr><p:spPr>{2}</p:spPr></p:sp>)",
        take_id(), name, properties);
  }

  std::string operator()(const Stroke& stroke) const {
    const Rect box = bounds_of(Stroke{stroke.points, 0});
    if (stroke.points.size() == 2) {
      const Point from = stroke.points[0];
      const Point to = stroke.points[1];
      const bool rises = (to.x - from.x) * (to.y - from.y) < 0;
      return fmt::format(
          R"(<p:cxnSp><p:nvCxnSpPr><p:cNvPr id="{0}" name="Line {0}"/><p:cNvCxnSpPr/><p:nvPr/></p:nvCxnSpPr><p:spPr>{1}{2}{3}</p:spPr></p:cxnSp>)",
          take_id(), frame(box, rises ? R"( flipV="1")" : ""), preset("line"),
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
    return shape(
        "Path",
        frame(box) + geometry +
            (stroke.closed ? filled() : "<a:noFill/>" + outline(stroke.width, stroke.dashed)));
  }

  std::string operator()(const Disc& disc) const {
    return shape("Circle", frame(bounds_of(Disc{disc.centre, disc.radius})) + preset("ellipse") +
                               (disc.ring > 0 ? "<a:noFill/>" + outline(disc.ring) : filled()));
  }

  std::string operator()(const Panel& panel) const {
    const long long rounding =
        std::llround(100000 * panel.corner / std::min(panel.rect.width(), panel.rect.height()));
    return shape("Box", frame(panel.rect) +
                            preset("roundRect",
                                   fmt::format(R"(<a:gd name="adj" fmla="val {}"/>)", rounding)) +
                            filled());
  }

  std::string operator()(const Label& label) const {
    const Typeset set = typeset(label);
    const bool is_built_up = !set.bars.empty() || set.has_stacked_scripts;
    if (is_built_up && !label.is_title) return built_up(label, set);

    // A little wider than its text, on the side that it does not align to.
    Rect box = {
        set.bounds.left - (label.anchor == Anchor::left ? 0 : 6), label.at.y - 0.65 * label.size,
        set.bounds.right + (label.anchor == Anchor::right ? 0 : 6), label.at.y + 0.65 * label.size};
    const std::string runs = flowing_runs(label.text, {label.size, ink});
    if (!label.is_title) return text_box(box, label.anchor, runs);
    box.right = slide_width;
    return placeholder(take_id(), "Title", R"(type="title")", frame(box) + preset("rect"),
                       std::string(tight_body), paragraph(label.anchor, runs));
  }

 private:
  static constexpr std::string_view tight_body =
      R"(<a:bodyPr wrap="square" lIns="0" tIns="0" rIns="0" bIns="0" anchor="ctr"><a:noAutofit/></a:bodyPr><a:lstStyle/>)";

  static std::string paragraph(Anchor anchor, const std::string& runs) {
    return fmt::format(R"(<a:p><a:pPr algn="{}"/>{}</a:p>)", alignment_of(anchor), runs);
  }

  [[nodiscard]] std::string text_box(Rect box, Anchor anchor, const std::string& runs) const {
    return fmt::format(
        R"(<p:sp><p:nvSpPr><p:cNvPr id="{0}" name="Text {0}"/><p:cNvSpPr txBox="1"/><p:nvPr/></p:nvSpPr>)"
        R"(<p:spPr>{1}{2}<a:noFill/></p:spPr><p:txBody>{3}{4}</p:txBody></p:sp>)",
        take_id(), frame(box), preset("rect"), tight_body, paragraph(anchor, runs));
  }

  /// A group with a box for each stretch of text on one baseline, and a line for each bar.
  [[nodiscard]] std::string built_up(const Label& label, const Typeset& set) const {
    std::string members;
    for (std::size_t k = 0; k < set.runs.size();) {
      const TextRun& first = set.runs[k];
      std::string runs;
      double right = first.at.x;
      for (; k < set.runs.size(); ++k) {
        const TextRun& run = set.runs[k];
        if (run.at.y != first.at.y || std::abs(run.at.x - right) > 0.01) break;
        runs += plain_run(run, {run.size, ink});
        right += width_of(run.text, run.size);
      }
      const double middle = first.at.y - 0.35 * first.size;
      members += text_box(
          {first.at.x, middle - 0.65 * first.size, right + first.size, middle + 0.65 * first.size},
          Anchor::left, runs);
    }
    for (const Stroke& bar : set.bars) members += (*this)(bar);
    const Rect box = set.bounds;
    return fmt::format(
        R"(<p:grpSp><p:nvGrpSpPr><p:cNvPr id="{0}" name="Formula {0}" descr="{1}"/><p:cNvGrpSpPr/><p:nvPr/></p:nvGrpSpPr><p:grpSpPr><a:xfrm>)"
        R"(<a:off x="{2}" y="{3}"/><a:ext cx="{4}" cy="{5}"/><a:chOff x="{2}" y="{3}"/><a:chExt cx="{4}" cy="{5}"/></a:xfrm></p:grpSpPr>{6}</p:grpSp>)",
        take_id(), escape_markup(plain_text(label.text)), emu(box.left), emu(box.top),
        emu(box.width()), emu(box.height()), members);
  }
};

}  // namespace

long long emu(double points) { return std::llround(points * 12700); }

std::string frame(Rect rect, std::string_view flip) {
  return fmt::format(R"(<a:xfrm{}><a:off x="{}" y="{}"/><a:ext cx="{}" cy="{}"/></a:xfrm>)", flip,
                     emu(rect.left), emu(rect.top), emu(rect.width()), emu(rect.height()));
}

std::string solid_fill(Ink ink) {
  return fmt::format(R"(<a:solidFill><a:schemeClr val="{}"/></a:solidFill>)", scheme_colour(ink));
}

std::string shapes(const Scene& scene, std::size_t first_id) {
  std::string xml;
  for (const Element& element : scene.elements)
    xml += std::visit(PptxShape{first_id, element.ink}, element.shape);
  return xml;
}

}  // namespace fftrace::pptx
