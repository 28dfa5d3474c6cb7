#include "show/document/word.hpp"

#include <fmt/format.h>

#include "core/base/text.hpp"
#include "core/number/plain_text.hpp"

namespace fftrace {
namespace {

std::string xml_part(std::string_view root, std::string_view name_space, std::string_view content) {
  return fmt::format(
      R"(<?xml version="1.0" encoding="UTF-8" standalone="yes"?>{0}<{1} xmlns{2}="http://schemas.openxmlformats.org/{3}">{4}</{1}>)",
      '\n', root, root.starts_with("w:") ? ":w" : "", name_space, content);
}

std::string word_part(std::string_view root, std::string_view content) {
  return xml_part(root, "wordprocessingml/2006/main", content);
}

std::string one_relation(std::string_view type, std::string_view target) {
  return xml_part(
      "Relationships", "package/2006/relationships",
      fmt::format(
          R"(<Relationship Id="rId1" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/{}" Target="{}"/>)",
          type, target));
}

std::string word_run(std::string_view text, std::string_view properties = "") {
  if (text.empty()) return "";
  return fmt::format(R"(<w:r><w:rPr>{}</w:rPr><w:t xml:space="preserve">{}</w:t></w:r>)",
                     properties, escape_markup(text));
}

std::string word_runs(const Phrase& phrase) {
  std::string runs;
  for (const Symbol& symbol : phrase.symbols()) {
    runs += word_run(plain_text(Symbol{symbol.kind, symbol.text}, Charset::unicode),
                     symbol.kind == Symbol::Kind::variable ? "<w:i/>" : "");
    runs += word_run(symbol.below, R"(<w:vertAlign w:val="subscript"/>)");
    runs += word_run(symbol.above, R"(<w:vertAlign w:val="superscript"/>)");
  }
  return runs;
}

std::string word_paragraph(std::string_view style, const Phrase& text) {
  return fmt::format(R"(<w:p><w:pPr><w:pStyle w:val="{}"/></w:pPr>{}</w:p>)", style,
                     word_runs(text));
}

std::string word_row(const std::vector<Phrase>& cells, std::string_view style) {
  std::string row;
  for (const Phrase& cell : cells) row += "<w:tc>" + word_paragraph(style, cell) + "</w:tc>";
  return "<w:tr>" + row + "</w:tr>";
}

/// With an empty paragraph after it, or Word would join it to the next.
std::string word_table(const Table& table) {
  std::string columns;
  for (std::size_t k = 0; k < table.header.size(); ++k) columns += "<w:gridCol/>";
  std::string rows = word_row(table.header, "Task");
  for (const std::vector<Phrase>& cells : table.rows) rows += word_row(cells, "Normal");
  return fmt::format(
      R"(<w:tbl><w:tblPr><w:tblW w:w="5000" w:type="pct"/><w:tblBorders><w:insideH w:val="single" w:sz="4" w:color="C5CCD6"/></w:tblBorders></w:tblPr>)"
      R"(<w:tblGrid>{}</w:tblGrid>{}</w:tbl><w:p/>)",
      columns, rows);
}

std::string word_outline(const Outline& outline) {
  std::string lines;
  for (const Line& line : outline.lines) {
    const bool opens = line.role == Line::Role::call;
    const Phrase label = line.label.empty() || line.continues ? Phrase() : line.label + ": ";
    lines += word_paragraph(opens ? "Task" : "Normal",
                            repeated("\u2003", line.depth + (opens ? 0 : 1)) + label + line.text);
  }
  return lines;
}

std::string word_block(const Block& block) {
  if (const auto* table = std::get_if<Table>(&block)) return word_table(*table);
  if (const auto* heading = std::get_if<Heading>(&block))
    return word_paragraph("Heading1", heading->text);
  if (const auto* blank = std::get_if<Blank>(&block)) {
    return (blank->prompt.empty() ? "" : word_paragraph("Prompt", blank->prompt)) +
           word_paragraph("Answer", say("# = #", blank->label, blank->answer)) +
           repeated(word_paragraph("Answer", {}), blank->is_for_prose ? blank->lines - 1 : 0);
  }
  if (const auto* outline = std::get_if<Outline>(&block)) return word_outline(*outline);
  if (const auto* verbatim = std::get_if<Verbatim>(&block)) {
    std::string lines;
    for (const std::string& line : verbatim->lines) lines += word_paragraph("Answer", line);
    return lines;
  }
  const auto& [text, tone] = std::get<Paragraph>(block);
  return word_paragraph(tone == Paragraph::Tone::answer  ? "Task"
                        : tone == Paragraph::Tone::aside ? "Prompt"
                                                         : "Normal",
                        text);
}

std::string word_styles() {
  std::string styles =
      R"(<w:docDefaults><w:rPrDefault><w:rPr><w:rFonts w:ascii="Arial" w:hAnsi="Arial" w:cs="Arial"/><w:sz w:val="22"/></w:rPr></w:rPrDefault>)"
      R"(<w:pPrDefault><w:pPr><w:spacing w:after="100"/></w:pPr></w:pPrDefault></w:docDefaults>)"
      R"(<w:style w:type="paragraph" w:default="1" w:styleId="Normal"><w:name w:val="Normal"/></w:style>)";
  const auto add = [&](std::string_view id, std::string_view name, std::string_view paragraph,
                       std::string_view run) {
    styles += fmt::format(
        R"(<w:style w:type="paragraph" w:styleId="{}"><w:name w:val="{}"/><w:basedOn w:val="Normal"/><w:pPr>{}</w:pPr><w:rPr>{}</w:rPr></w:style>)",
        id, name, paragraph, run);
  };
  add("Title", "Title", "", R"(<w:sz w:val="36"/>)");
  add("Heading1", "heading 1",
      R"(<w:keepNext/><w:spacing w:before="400"/><w:outlineLvl w:val="0"/>)",
      R"(<w:color w:val="005F9E"/><w:sz w:val="28"/>)");
  add("Task", "Task", "<w:keepNext/>", "<w:b/>");
  add("Prompt", "Prompt", R"(<w:keepNext/><w:spacing w:before="160" w:after="40"/>)",
      R"(<w:color w:val="555D68"/><w:sz w:val="18"/>)");
  add("Answer", "Answer", R"(<w:shd w:val="clear" w:color="auto" w:fill="EDF1F5"/>)",
      R"(<w:rFonts w:ascii="Courier New" w:hAnsi="Courier New"/><w:noProof/>)");
  return word_part("w:styles", styles);
}

}  // namespace

std::vector<ArchiveEntry> docx_parts(const Explanation& form) {
  std::string body = word_paragraph("Title", form.title) + word_paragraph("Normal", form.subtitle);
  for (const Block& block : form.blocks) body += word_block(block);
  constexpr std::string_view types =
      R"(<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>)"
      R"(<Default Extension="xml" ContentType="application/xml"/>)"
      R"(<Override PartName="/word/document.xml" ContentType="application/vnd.openxmlformats-officedocument.wordprocessingml.document.main+xml"/>)"
      R"(<Override PartName="/word/styles.xml" ContentType="application/vnd.openxmlformats-officedocument.wordprocessingml.styles+xml"/>)";
  return {{"[Content_Types].xml", xml_part("Types", "package/2006/content-types", types)},
          {"_rels/.rels", one_relation("officeDocument", "word/document.xml")},
          {"word/document.xml", word_part("w:document", "<w:body>" + body + "</w:body>")},
          {"word/_rels/document.xml.rels", one_relation("styles", "styles.xml")},
          {"word/styles.xml", word_styles()}};
}

}  // namespace fftrace
