#include "show/document/html.hpp"

#include <fmt/format.h>

#include "core/base/text.hpp"
#include "core/number/plain_text.hpp"

namespace fftrace {
namespace {

constexpr std::string_view page_style = R"(:root { color-scheme: light dark; }
body { font: 17px/1.5 Arial, "Liberation Sans", sans-serif; max-width: 62rem; margin: 2rem auto; padding: 0 1rem; overflow-wrap: break-word; }
h1 { font-size: 1.6rem; font-weight: normal; margin-bottom: 0; }
h2 { font-size: 1.15rem; margin: 1.8rem 0 0.4rem; }
h3 { font-size: 1rem; margin: 1.2rem 0 0.3rem; }
.table { overflow-x: auto; }
table { border-collapse: collapse; margin: 0.6rem 0; }
th, td { text-align: left; vertical-align: top; padding: 0.3rem 1.4rem 0.3rem 0; border-bottom: 1px solid #8886; }
sub, sup { line-height: 0; }
.radicand { border-top: 1px solid; }
.answer, .call, .good, .bad { font-weight: bold; }
.aside { font-size: 0.92rem; }
.line { margin: 0.1rem 0; }
.tag { display: inline-block; min-width: 4em; padding-right: 0.6em; }
.flagged { background: #ff8c0030; font-weight: bold; }
figure { margin: 1rem 0; }
figure svg { max-width: 100%; height: auto; border: 0.5rem solid #fff; box-sizing: border-box; }
@media print {
  body { font-size: 10.5pt; max-width: none; margin: 0; print-color-adjust: exact; }
  h2, h3 { break-after: avoid; margin-top: 1.2rem; }
  figure, tr { break-inside: avoid; }
  .table { overflow: visible; }
  a { color: inherit; text-decoration: none; }
}
)";

std::string_view class_of(Paragraph::Tone tone) {
  switch (tone) {
    case Paragraph::Tone::plain: return "plain";
    case Paragraph::Tone::aside: return "aside";
    case Paragraph::Tone::answer: return "answer";
    case Paragraph::Tone::good: return "good";
    case Paragraph::Tone::bad: break;
  }
  return "bad";
}

/// A relative path as an address, in which no character can mean anything but itself.
std::string as_address(std::string_view path) {
  std::string address;
  for (const char c : path) {
    const bool is_plain = is_letter(c) || is_digit(c) || holds(std::string_view("/-_."), c);
    address += is_plain ? std::string(1, c) : fmt::format("%{:02X}", static_cast<unsigned char>(c));
  }
  return address;
}

/// The limits of a sum stand one above the other.
std::string html_scripts(const Symbol& symbol) {
  const bool are_limits =
      symbol.kind == Symbol::Kind::name && !symbol.below.empty() && !symbol.above.empty();
  const auto script = [&](std::string_view tag, const std::string& text) {
    return text.empty()
               ? ""
               : fmt::format("<{0}{1}>{2}</{0}>", tag, are_limits ? " style=\"line-height:1\"" : "",
                             escape_markup(text));
  };
  const std::string both = script("sub", symbol.below) + script("sup", symbol.above);
  constexpr std::string_view column =
      "display:inline-flex;flex-direction:column-reverse;vertical-align:middle";
  return are_limits ? fmt::format("<span style=\"{}\">{}</span>", column, both) : both;
}

struct HtmlBlock {
  std::string operator()(const Heading& heading) const {
    return fmt::format("<h{0}>{1}</h{0}>\n", heading.is_minor ? 3 : 2, html_inline(heading.text));
  }

  std::string operator()(const Paragraph& paragraph) const {
    return fmt::format("<p class=\"{}\">{}</p>\n", class_of(paragraph.tone),
                       html_inline(paragraph.text));
  }

  std::string operator()(const Blank& blank) const {
    return fmt::format("<p><span class=\"aside\">{}</span><br>{} = {}{}</p>\n",
                       html_inline(blank.prompt), html_inline(blank.label),
                       html_inline(blank.answer),
                       repeated("<br>", blank.is_for_prose ? blank.lines : 0));
  }

  std::string operator()(const Verbatim& verbatim) const {
    std::string html = "<pre>";
    for (const std::string& line : verbatim.lines) html += escape_markup(line) + "\n";
    return html + "</pre>\n";
  }

  std::string operator()(const Picture& picture) const {
    return fmt::format("<figure>{}<figcaption class=\"aside\">{}</figcaption></figure>\n",
                       picture.svg, html_inline(picture.caption));
  }

  std::string operator()(const Outline& outline) const {
    std::string html;
    for (const Line& line : outline.lines) {
      const bool opens = line.role == Line::Role::call;
      const std::string tag = line.label.empty()
                                  ? ""
                                  : "<span class=\"tag\">" +
                                        (line.continues ? "" : html_inline(line.label)) + "</span>";
      html +=
          fmt::format("<p class=\"line{}\" style=\"margin-left:{}em\">{}{}{}</p>\n",
                      opens ? " call" : "", 1.5 * static_cast<double>(line.depth + (opens ? 0 : 1)),
                      line.number ? fmt::format("<small>{}</small> ", *line.number) : "", tag,
                      html_inline(line.text));
    }
    return html;
  }

  std::string operator()(const Table& table) const {
    std::string html = "<div class=\"table\" tabindex=\"0\"><table>\n<thead><tr>";
    for (const Phrase& cell : table.header)
      html += cell.empty() ? "<td></td>" : "<th scope=\"col\">" + html_inline(cell) + "</th>";
    html += "</tr></thead>\n<tbody>\n";
    for (std::size_t index = 0; index < table.rows.size(); ++index) {
      const std::vector<Phrase>& row = table.rows[index];
      const auto link = table.links.find(index);
      html += table.flagged.contains(index) ? "<tr class=\"flagged\">" : "<tr>";
      for (const Phrase& cell : row) {
        const bool is_link = link != table.links.end() && &cell == row.data();
        html += is_link ? fmt::format("<td><a href=\"{}\">{}</a></td>", as_address(link->second),
                                      html_inline(cell))
                        : "<td>" + html_inline(cell) + "</td>";
      }
      html += "</tr>\n";
    }
    return html + "</tbody></table></div>\n";
  }
};

}  // namespace

std::string html_inline(const Phrase& phrase) {
  using enum Symbol::Kind;
  std::string html;
  for (const Symbol& symbol : phrase.symbols()) {
    const std::string text = escape_markup(symbol.text);
    switch (symbol.kind) {
      case code: html += "<code>" + text + "</code>"; break;
      case variable: html += "<i>" + text + "</i>"; break;
      case radical: html += "√<span class=\"radicand\">" + text + "</span>"; break;
      case operation:
        html += "\u00A0" + text + "\u00A0";
        break;  // a line does not end inside a value
      case relation: html += " " + text + " "; break;
      case comma: html += ", "; break;
      case space:
      case words:
      case number:
      case name:
      case mark:
      case fraction_start:
      case fraction_end:
      case fraction_bar: html += text; break;
    }
    html += html_scripts(symbol);
  }
  return html;
}

std::string html_blocks(const std::vector<Block>& blocks) {
  std::string html;
  for (const Block& block : blocks) html += std::visit(HtmlBlock(), block);
  return html;
}

std::string filled_page(std::string_view pattern,
                        const std::map<std::string, std::string>& fillings) {
  // One pass, so that nothing which is filled in is searched again.
  std::string page;
  std::string_view rest = pattern;
  for (std::size_t open = rest.find("{{"); open != std::string_view::npos; open = rest.find("{{")) {
    const std::size_t close = rest.find("}}", open);
    page.append(rest.substr(0, open))
        .append(fillings.at(std::string(rest.substr(open + 2, close - open - 2))));
    rest.remove_prefix(close + 2);
  }
  return page.append(rest);
}

std::string html_page(const Explanation& explanation) {
  return fmt::format(
      "<!doctype html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
      "<meta name=\"viewport\" content=\"width=device-width, "
      "initial-scale=1\">\n<title>{}</title>\n<style>\n{}</style>\n</head>\n"
      "<body>\n<main>\n<h1>{}</h1>\n<p>{}</p>\n{}</main>\n</body>\n</html>\n",
      escape_markup(plain_text(explanation.title)), page_style, html_inline(explanation.title),
      html_inline(explanation.subtitle), html_blocks(explanation.blocks));
}

}  // namespace fftrace
