#include "show/document/latex.hpp"

#include <fmt/format.h>

#include "core/base/text.hpp"
#include "show/document/wrap.hpp"
#include "show/explain/latex_text.hpp"

namespace fftrace {
namespace {

constexpr std::string_view handout_preamble = R"(\documentclass[11pt,a4paper]{article}
\usepackage[T1]{fontenc}
\usepackage{lmodern,amsmath,array,longtable,booktabs}
\usepackage[margin=2.2cm]{geometry}
\setlength{\parindent}{0pt}
\setlength{\parskip}{6pt}
\setlength{\LTleft}{0pt}
\setlength{\lineskiplimit}{2pt}
\setlength{\lineskip}{2pt}
\renewcommand{\arraystretch}{1.35}
\clubpenalty=10000
\widowpenalty=10000
% \step{depth}{text}: one line of the call tree.
\newcommand{\step}[2]{{\parskip=2pt\leftskip=\dimexpr 1.3em*#1\relax\hangindent=6em\noindent#2\par}}
\newcommand{\steplabel}[2]{\makebox[#1][l]{#2}}
\begin{document}
\raggedright
)";

struct LatexBlock {
  std::string operator()(const Heading& heading) const {
    return fmt::format("\\{}subsection*{{\\boldmath {}}}\n", heading.is_minor ? "sub" : "",
                       latex_inline(heading.text));
  }

  std::string operator()(const Paragraph& paragraph) const {
    const std::string text = latex_inline(paragraph.text);
    if (paragraph.tone == Paragraph::Tone::answer)
      return "{\\bfseries\\boldmath " + text + "\\par}\n";
    return paragraph.tone == Paragraph::Tone::aside ? "{\\small " + text + "\\par}\n" : text + "\n";
  }

  std::string operator()(const Blank& blank) const {
    const std::string prompt =
        blank.prompt.empty()
            ? ""
            : "\\medskip{\\small " + latex_inline(blank.prompt) + "\\par}\\nopagebreak\n";
    const std::string start = prompt + "\\vspace{8pt}" + latex_inline(blank.label) + " = ";
    if (!blank.answer.empty()) return start + latex_inline(blank.answer) + "\n";
    return start + "\\hrulefill\\null\n" +
           repeated("\n\\nopagebreak\\vspace{14pt}\\null\\hrulefill\\null\n", blank.lines - 1);
  }

  std::string operator()(const Picture& picture) const {
    if (picture.tikz.empty()) return "";
    return "{\\centering\n" + picture.tikz + "\\par}\\nopagebreak\n{\\small " +
           latex_inline(picture.caption) + "\\par}\n";
  }

  std::string operator()(const Verbatim& verbatim) const {
    std::string text = "{\\ttfamily\\parskip=0pt\\medskip\n";
    for (const std::string& line : verbatim.lines)
      text += "\\mbox{}" + replaced(latex_escaped(line), " ", "\\ ") + "\\par\n";
    return text + "}\n";
  }

  std::string operator()(const Outline& outline) const {
    std::string text = "\\smallskip\n";
    for (const Line& line : outline.lines) {
      // A page does not end within a butterfly, nor just before a call's return.
      if (line.continues || line.role == Line::Role::close) text += "\\nopagebreak\n";
      std::string content =
          line.number ? fmt::format("\\llap{{\\tiny {}\\quad}}", *line.number) : "";
      if (!line.label.empty()) {
        const double ems = 0.55 * static_cast<double>(display_width(plain_text(line.label))) + 1;
        content += fmt::format("\\steplabel{{{:.1f}em}}{{{}}}", std::min(ems, 16.0),
                               line.continues ? "" : latex_inline(line.label));
      }
      const bool opens = line.role == Line::Role::call;
      content += opens ? "{\\bfseries\\boldmath " + latex_inline(line.text) + "}"
                       : latex_inline(line.text);
      text += fmt::format("\\step{{{}}}{{{}}}\n", line.depth + (opens ? 0 : 1), content);
      if (opens && &line != &outline.lines.back()) text += "\\nopagebreak\n";
    }
    return text;
  }

  std::string operator()(const Table& table) const {
    constexpr std::size_t page_columns = 78;  // characters that surely fit across the page
    const TableCut cut = cut_table(table, Charset::unicode, page_columns);
    std::string text;
    for (const std::vector<std::size_t>& columns : cut.parts) {
      const auto row_of = [&](const std::vector<Phrase>& cells) {
        std::vector<std::string> entries;
        entries.reserve(columns.size());
        for (const std::size_t column : columns) entries.push_back(latex_inline(cells[column]));
        return joined(entries, " & ") + " \\tabularnewline\n";
      };
      text += "\\begin{longtable}{@{}";
      for (const std::size_t column : columns) {
        // With every width given, one run of pdflatex lines the columns up.
        const double ems = 0.53 * static_cast<double>(cut.widths[column]) + 0.5;
        text += fmt::format(">{{\\raggedright}}p{{{:.1f}em}}", ems);
      }
      text += "@{}}\n\\toprule\n" + row_of(table.header) + "\\midrule\\endhead\n";
      for (const auto& row : table.rows) text += row_of(row);
      text += "\\bottomrule\n\\end{longtable}\n";
    }
    return text;
  }
};

}  // namespace

std::string latex_document(const Explanation& explanation) {
  const bool has_picture = any_of(explanation.blocks, [](const Block& block) {
    return std::holds_alternative<Picture>(block);
  });
  std::string text =
      replaced(handout_preamble, "booktabs", has_picture ? "booktabs,tikz" : "booktabs");
  text += "{\\Large\\bfseries\\boldmath " + latex_inline(explanation.title) + "\\par}\n";
  text += latex_inline(explanation.subtitle) + "\n\\medskip\n";
  for (const Block& block : explanation.blocks) text += "\n" + std::visit(LatexBlock(), block);
  return text + "\n\\end{document}\n";
}

}  // namespace fftrace
