#include <fmt/format.h>

#include <cmath>

#include "core/base/text.hpp"
#include "show/figure/pptx_xml.hpp"

namespace fftrace::pptx {
namespace {

constexpr char32_t combining_overline = 0x305;

std::string run_xml(const TextRun& run, TextLook look, const std::string& attributes) {
  const std::string size =
      look.size > 0 ? fmt::format(R"( sz="{}")", std::max(100LL, std::llround(look.size * 100)))
                    : "";
  return fmt::format(R"(<a:r><a:rPr lang="en-GB"{}{}{} noProof="1">{}</a:rPr><a:t>{}</a:t></a:r>)",
                     size, run.italic ? R"( i="1")" : "", attributes,
                     look.ink ? solid_fill(*look.ink) : "", escape_markup(run.text));
}

std::string baseline_of(const TextRun& run) {
  constexpr std::array baselines = {"", R"( baseline="-25000")", R"( baseline="35000")"};
  return baselines.at(static_cast<std::size_t>(run.level));
}

/// A drawn bar would stay behind when the text is reworded, so here it is part of the text.
Symbol overlined(Symbol radical) {
  std::string text;
  for (const char32_t c : decode_utf8(radical.text))
    text += encode_utf8(c) + encode_utf8(combining_overline);
  radical.text = text;
  return radical;
}

}  // namespace

std::string plain_run(const TextRun& run, TextLook look) { return run_xml(run, look, ""); }

std::string flowing_runs(const Phrase& text, TextLook look) {
  Phrase barred;
  for (const Symbol& symbol : text.symbols())
    barred += symbol.kind == Symbol::Kind::radical ? overlined(symbol) : symbol;
  std::string xml;
  for (const TextRun& run : typeset({barred, {}}).runs) xml += run_xml(run, look, baseline_of(run));
  return xml;
}

std::string placeholder(std::size_t id, std::string_view name, std::string_view kind,
                        const std::string& properties, const std::string& body,
                        const std::string& paragraphs) {
  return fmt::format(
      R"(<p:sp><p:nvSpPr><p:cNvPr id="{}" name="{}"/><p:cNvSpPr><a:spLocks noGrp="1"/></p:cNvSpPr><p:nvPr><p:ph {}/></p:nvPr></p:nvSpPr>)"
      R"(<p:spPr>{}</p:spPr><p:txBody>{}{}</p:txBody></p:sp>)",
      id, name, kind, properties, body.empty() ? "<a:bodyPr/><a:lstStyle/>" : body, paragraphs);
}

}  // namespace fftrace::pptx
