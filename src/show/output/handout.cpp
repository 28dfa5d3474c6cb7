#include "show/output/handout.hpp"

#include "show/cairo/render.hpp"
#include "show/figure/fitting.hpp"
#include "show/figure/pages.hpp"
#include "show/figure/svg.hpp"
#include "show/figure/tikz.hpp"

namespace fftrace {
namespace {

/// A network of more rows than this has no room for its values on a page.
constexpr std::size_t most_rows_on_paper = 16;

/// `networks` are the scenes of its pictures, in order.
std::vector<Scene> pages_of(const Explanation& explanation, const std::vector<Scene>& networks) {
  Pages pages(explanation.title, explanation.subtitle, "", Fractions::stacked);
  std::vector<Block> waiting;
  auto network = networks.begin();
  for (const Block& block : explanation.blocks) {
    const auto* picture = std::get_if<Picture>(&block);
    if (picture == nullptr) {
      waiting.push_back(block);
      continue;
    }
    // The headings above a picture go to a new page with it.
    auto headings = waiting.end();
    while (headings != waiting.begin() && std::holds_alternative<Heading>(headings[-1])) --headings;
    pages.add({waiting.begin(), headings});
    pages.make_room_for(*network);
    pages.add({headings, waiting.end()});
    pages.add(*network++, picture->caption);
    waiting.clear();
  }
  pages.add(waiting);
  return pages.finished();
}

}  // namespace

Explanation titled(Explanation explanation, const Output& output) {
  if (!output.title) return explanation;
  explanation.blocks.insert(
      explanation.blocks.begin(),
      Paragraph{std::exchange(explanation.title, *output.title), Paragraph::Tone::answer});
  return explanation;
}

std::string handout(const Exhibit& exhibit, View view, const Selection& selection,
                    const Output& output) {
  const Trace& trace = exhibit.trace;
  std::vector<Scene> networks;
  const auto network = [&](std::size_t call) -> std::optional<Picture> {
    const std::size_t rows = trace.call_at(call).site.size;
    const bool has_network =
        rows > 1 && rows <= most_rows_on_paper && exhibit.pictures.why_no_transform.empty();
    if (!has_network || output.format == Format::markdown || selection.depth == 0U)
      return std::nullopt;
    const Fitted fitted =
        fitted_drawing(exhibit, View::butterfly, {.call = call, .look = output.look});
    const Scene& scene = networks.emplace_back(fitted.scene.finished());
    const Phrase caption =
        "Values flow from left to right, and a factor on a wire multiplies what passes. " +
        fitted.remark;
    return Picture{output.format == Format::html ? svg_in_page(scene, "The butterfly network") : "",
                   caption, output.format == Format::latex ? tikz_for_handout(scene) : ""};
  };
  const bool is_worked = view == View::steps && !selection.brief;
  const Explanation explanation =
      titled(is_worked ? explain_for_handout(trace, exhibit.story, selection, network)
                       : explain(trace, exhibit.story, view, selection),
             output);
  if (output.format != Format::pdf) return written(explanation, output.format, output.style);
  return pdf_document(pages_of(explanation, networks), output.theme.value_or(Theme::light));
}

}  // namespace fftrace
