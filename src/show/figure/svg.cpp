#include "show/figure/svg.hpp"

#include <fmt/format.h>

#include "core/base/names.hpp"
#include "core/number/plain_text.hpp"
#include "show/figure/typeset.hpp"

namespace fftrace {
namespace {

/// Writes one shape in a given colour.
struct SvgShape {
  std::string colour;

  std::string operator()(const Stroke& stroke) const {
    std::vector<std::string> points;
    points.reserve(stroke.points.size());
    for (const Point point : stroke.points)
      points.push_back(short_number(point.x) + "," + short_number(point.y));
    if (stroke.closed)
      return fmt::format(R"(<polygon points="{}" fill="{}"/>)", joined(points, " "), colour);
    return fmt::format(R"(<polyline points="{}" fill="none" stroke="{}" stroke-width="{}"{}/>)",
                       joined(points, " "), colour, short_number(stroke.width),
                       stroke.dashed              ? R"( stroke-dasharray="5 4")"
                       : stroke.points.size() > 2 ? R"( stroke-linejoin="round")"
                                                  : "");
  }

  std::string operator()(const Disc& disc) const {
    const std::string paint = disc.ring > 0
                                  ? fmt::format(R"(fill="none" stroke="{}" stroke-width="{}")",
                                                colour, short_number(disc.ring))
                                  : fmt::format(R"(fill="{}")", colour);
    return fmt::format(R"(<circle cx="{}" cy="{}" r="{}" {}/>)", short_number(disc.centre.x),
                       short_number(disc.centre.y), short_number(disc.radius), paint);
  }

  std::string operator()(const Panel& panel) const {
    return fmt::format(R"(<rect x="{}" y="{}" width="{}" height="{}" rx="{}" fill="{}"/>)",
                       short_number(panel.rect.left), short_number(panel.rect.top),
                       short_number(panel.rect.width()), short_number(panel.rect.height()),
                       short_number(panel.corner), colour);
  }

  /// Each run is placed by itself, since slide programs ignore baseline-shift.
  std::string operator()(const Label& label) const {
    const Typeset set = typeset(label);
    std::string text = fmt::format(R"(<text font-size="{}" fill="{}" xml:space="preserve">)",
                                   short_number(label.size), colour);
    for (const TextRun& run : set.runs) {
      const std::string size =
          run.size == label.size ? "" : fmt::format(R"( font-size="{}")", short_number(run.size));
      text += fmt::format(R"(<tspan x="{}" y="{}"{}{}>{}</tspan>)", short_number(run.at.x),
                          short_number(run.at.y), size, run.italic ? R"( font-style="italic")" : "",
                          escape_markup(run.text));
    }
    text += "</text>";
    for (const Stroke& bar : set.bars) text += (*this)(bar);
    return text;
  }
};

std::string svg_opening(const Scene& scene, const std::string& more) {
  return fmt::format(
      R"(<svg xmlns="http://www.w3.org/2000/svg" viewBox="{0} {0} {1} {2}" font-family="{3}" {4}>)",
      0, short_number(scene.width), short_number(scene.height), font_families, more);
}

std::string painted(const Scene& scene, Theme theme) {
  const auto painter = [theme](Ink ink) {
    return SvgShape{fmt::format("#{:06X}", colour_of(ink, theme))};
  };
  std::string svg = painter(Ink::paper)(Panel{{0, 0, scene.width, scene.height}, 0}) + "\n";
  for (const Element& element : scene.elements)
    svg += std::visit(painter(element.ink), element.shape) + "\n";
  return svg;
}

std::string timing_attributes(const Timing& timing) {
  std::vector<std::string> spans;
  spans.reserve(timing.lit.size());
  for (const Span span : timing.lit) spans.push_back(fmt::format("{}-{}", span.first, span.last));
  const std::optional<std::size_t> origin = timing.origin ? timing.origin : timing.from;
  return (origin ? fmt::format(R"( data-origin="{}")", *origin) : "") +
         (timing.from ? fmt::format(R"( data-from="{}")", *timing.from) : "") +
         (timing.until ? fmt::format(R"( data-until="{}")", *timing.until) : "") +
         (spans.empty() ? "" : fmt::format(R"( data-lit="{}")", joined(spans, " ")));
}

}  // namespace

std::string short_number(double value) {
  std::string text = fmt::format("{:.2f}", std::abs(value) < 0.005 ? 0.0 : value);
  text.resize(text.find_last_not_of('0') + 1);
  if (text.ends_with('.')) text.pop_back();
  return text;
}

std::string svg_document(const Scene& scene, Theme theme) {
  std::string svg =
      "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" +
      svg_opening(scene, fmt::format(R"(width="{}" height="{}" role="img")",
                                     short_number(scene.width), short_number(scene.height))) +
      "\n";
  std::string title;
  for (const Element& element : scene.elements) {
    const auto* label = std::get_if<Label>(&element.shape);
    if (label != nullptr && label->is_title) title += plain_text(label->text);
  }
  if (!title.empty()) svg += "<title>" + escape_markup(title) + "</title>\n";
  return svg + painted(scene, theme) + "</svg>\n";
}

std::string svg_in_page(const Scene& scene, std::string_view description, Theme theme) {
  constexpr double shrunk = 0.8;  // to the size of the page's own text
  return svg_opening(scene,
                     fmt::format(R"(width="{}" role="img" aria-label="{}")",
                                 short_number(shrunk * scene.width), escape_markup(description))) +
         painted(scene, theme) + "</svg>";
}

std::string pages_to_print(const std::vector<Scene>& pages, Theme theme) {
  std::string html = fmt::format(
      "<!doctype html>\n<meta charset=\"utf-8\">\n<style>@page {{ size: {0}pt {1}pt; margin: 0; }} "
      "body {{ margin: 0; }} svg {{ display: block; width: 100vw; height: 99.8vh; }} "
      "svg + svg {{ break-before: page; }}</style>\n",
      short_number(pages.at(0).width), short_number(pages.at(0).height));
  for (const Scene& page : pages) html += svg_opening(page, "") + painted(page, theme) + "</svg>\n";
  return html;
}

std::string svg_for_stepping(const Scene& scene, std::string_view description) {
  Scene framed{scene.width + 2 * stepping_margin, scene.height + 2 * stepping_margin, {}};
  framed.place(scene, {stepping_margin, stepping_margin});
  std::string svg =
      svg_opening(framed, fmt::format(R"(role="img" aria-label="{}")", escape_markup(description)));
  for (const Element& element : framed.elements) {
    const bool is_label = std::holds_alternative<Label>(element.shape);
    svg += fmt::format(R"(<g class="ink-{}{}{}{}"{}>{}</g>)", name_of(element.ink),
                       is_label ? " label" : "", element.timing.only_when_lit ? " passing" : "",
                       element.timing.keeps_ink ? " steady" : "", timing_attributes(element.timing),
                       std::visit(SvgShape{"currentColor"}, element.shape));
  }
  return svg + "</svg>";
}

}  // namespace fftrace
