#include "show/document/markdown.hpp"

#include <fmt/format.h>

#include "core/base/text.hpp"
#include "core/number/plain_text.hpp"

namespace fftrace {
namespace {

std::string markdown_escaped(std::string_view text) {
  std::string escaped;
  for (const char c : printable(text)) {
    if (holds(std::string_view("\\`*_[]<>|~$&#!@"), c)) escaped += '\\';
    escaped += c;
  }
  return escaped;
}

std::string markdown_script(const std::string& script, bool raised) {
  if (script.empty()) return "";
  if (std::string small = unicode_script(script, raised); !small.empty()) return small;
  return fmt::format("<{0}>{1}</{0}>", raised ? "sup" : "sub", markdown_escaped(script));
}

std::string markdown_inline(const Phrase& phrase) {
  std::string text;
  for (const Symbol& symbol : phrase.symbols()) {
    if (symbol.kind == Symbol::Kind::code && symbol.text.find_first_of("`|") == std::string::npos) {
      text += "`" + printable(symbol.text) + "`";
    } else {
      text += markdown_escaped(plain_text(Symbol{symbol.kind, symbol.text}, Charset::unicode));
      text += markdown_script(symbol.below, false) + markdown_script(symbol.above, true);
    }
  }
  text = trimmed(text);
  // At the start of a line, "1. ", "- " and "=" would make a list or a heading.
  const std::size_t mark = std::min(text.find_first_not_of("0123456789"), text.size());
  const bool starts_list = mark > 0 ? is_one_of(text.substr(mark, 2), {". ", ") "})
                                    : !text.empty() && contains("+-=", text.substr(0, 1));
  return starts_list ? text.insert(mark, "\\") : text;
}

struct MarkdownBlock {
  std::string operator()(const Heading& heading) const {
    return (heading.is_minor ? "### " : "## ") + markdown_inline(heading.text) + "\n";
  }

  std::string operator()(const Paragraph& paragraph) const {
    const std::string text = markdown_inline(paragraph.text);
    return (paragraph.tone == Paragraph::Tone::answer ? "**" + text + "**" : text) + "\n";
  }

  std::string operator()(const Blank& blank) const {
    return markdown_inline(blank.label) + " = " + markdown_inline(blank.answer) + "\n";
  }

  /// No line can close the fence, since each starts further in than a fence may.
  std::string operator()(const Picture& /*picture*/) const { return ""; }

  std::string operator()(const Verbatim& verbatim) const {
    return "```text\n    " + joined(verbatim.lines, "\n    ") + "\n```\n";
  }

  std::string operator()(const Outline& outline) const {
    std::string text;
    std::vector<std::size_t> open;  // the indents that an excerpt has really begun
    for (const Line& line : outline.lines) {
      const std::size_t indent = line.depth + (line.role == Line::Role::call ? 0 : 1);
      if (line.continues && !text.empty()) {
        text.pop_back();
        text += "<br>" + markdown_inline(line.text) + "\n";
        continue;
      }
      while (!open.empty() && open.back() >= indent) open.pop_back();
      text += std::string(2 * open.size(), ' ') + "- ";
      open.push_back(indent);
      if (line.number) text += fmt::format("*{}* ", *line.number);
      if (!line.label.empty())
        text += markdown_inline(line.label) +
                (&line != &outline.lines.back() && (&line + 1)->continues ? ":<br>" : ": ");
      text += line.role == Line::Role::call ? "**" + markdown_inline(line.text) + "**\n"
                                            : markdown_inline(line.text) + "\n";
    }
    return text;
  }

  std::string operator()(const Table& table) const {
    const auto row_of = [](const std::vector<Phrase>& cells) {
      std::string row = "|";
      for (const Phrase& cell : cells) row += " " + markdown_inline(cell) + " |";
      return row + "\n";
    };
    std::string text = row_of(table.header) + "|" + repeated(" --- |", table.header.size()) + "\n";
    for (const auto& row : table.rows) text += row_of(row);
    return text;
  }
};

}  // namespace

std::string markdown_blocks(const std::vector<Block>& blocks) {
  std::string text;
  for (const Block& block : blocks) text += std::visit(MarkdownBlock(), block) + "\n";
  return text;
}

std::string markdown_text(const Explanation& explanation) {
  std::vector<std::string> parts;
  if (!explanation.title.empty()) parts.push_back("# " + markdown_inline(explanation.title) + "\n");
  if (!explanation.subtitle.empty()) parts.push_back(markdown_inline(explanation.subtitle) + "\n");
  for (const Block& block : explanation.blocks) parts.push_back(std::visit(MarkdownBlock(), block));
  return joined(parts, "\n");
}

}  // namespace fftrace
