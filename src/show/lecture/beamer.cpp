#include <map>

#include "core/base/names.hpp"
#include "core/number/plain_text.hpp"
#include "show/explain/latex_text.hpp"
#include "show/figure/slide_layout.hpp"
#include "show/figure/tikz_pen.hpp"
#include "show/lecture/layout.hpp"
#include "show/lecture/lecture_formats.hpp"
#include "show/lecture/tikz_macro.hpp"

namespace fftrace {
namespace {

constexpr std::string_view advice =
    R"(% Compile this file with pdflatex; or \input it into a Beamer talk that has \usepackage{tikz}, which
% then gets its frames in its own theme. The frames are at the end, after the figures.
)";

/// What a talk of the reader's own has already, and so skips.
std::string own_opening() {
  return R"(\ifdefined\frametitle\def\fftend{}\def\fftheight{.85\textheight}% which leaves room for a theme's bars
\else\def\fftend{\end{document}}\def\fftheight{.98\textheight}
\documentclass[aspectratio=169,10pt]{beamer}
)" + std::string(tikz_packages) +
         R"(\setbeamertemplate{navigation symbols}{}
\setbeamersize{text margin left=3mm,text margin right=3mm}
\setbeamercolor{normal text}{fg=ffttext,bg=fftpaper}
\setbeamercolor{structure}{fg=fftaccent}
% \setbeameroption{show notes}
\fi
)";
}

/// LaTeX as a person would type it: a number in a sentence is a word, and nothing helps it to
/// break.
std::string prose_latex(const Phrase& text, Fractions fractions = Fractions::slashed) {
  const std::vector<Symbol>& symbols = text.symbols();
  Phrase plain;
  for (std::size_t k = 0; k < symbols.size(); ++k) {
    const bool stands_alone = k > 0 && symbols[k - 1].is_prose() &&
                              (k + 1 == symbols.size() || symbols[k + 1].is_prose());
    const bool is_word = stands_alone && all_digits(plain_text(symbols[k], Charset::unicode));
    plain += is_word ? Phrase(symbols[k].text) : Phrase(symbols[k]);
  }
  std::string latex =
      replaced(replaced(latex_inline(plain, fractions), "\\allowbreak ", " "), "{-}", "-");
  for (const char next : {'^', '_', '$'})
    latex = replaced(latex, fmt::format("\\omega {}", next), fmt::format("\\omega{}", next));
  return latex;
}

std::string row_latex(const std::vector<Phrase>& cells, std::string_view style) {
  std::vector<std::string> entries;
  entries.reserve(cells.size());
  for (const Phrase& cell : cells)
    entries.push_back(cell.empty() ? ""
                                   : std::string(style) + prose_latex(cell, Fractions::stacked));
  return "    " + joined(entries, " & ") + " \\\\\n";
}

std::string table_latex(const Table& table) {
  std::string text = any_of(table.rows, [](const auto& row) { return any_of(row, has_fraction); })
                         ? "\\def\\arraystretch{1.6}"
                         : "";
  text += fmt::format("\\begin{{tabular}}{{{}}}\n", repeated("l", table.rows[0].size()));
  if (!table.header.empty())
    text += row_latex(table.header, "\\color{fftaccent}") + "    \\hline\n";
  for (std::size_t row = 0; row < table.rows.size(); ++row)
    text += row_latex(table.rows[row], table.flagged.contains(row) ? "\\color{fftlit}" : "");
  return text + "  \\end{tabular}";
}

/// `place` is what it has on our own slide, whose shares Beamer's frame keeps.
std::string shown(Rect place, const std::string& content) {
  return fmt::format("  \\fftshow{{{:.2f}}}{{{}}}\n", place.height() / slide_height, content);
}

std::string frame_latex(const Slide& slide, const std::string& figure) {
  const SlideRegions arranged = arrange(slide);
  std::string text = fmt::format("\n\\begin{{frame}}[t]{{{}}}\n", prose_latex(slide.title));
  for (const Phrase& paragraph : slide.prose) text += "  " + prose_latex(paragraph) + "\\par\n";
  if (slide.table && slide.has_figure()) {
    text += shown(arranged.figure,
                  fmt::format("{}\\qquad\\raisebox{{-.5\\height}}{{\\scalebox{{.5}}{{{}}}}}",
                              table_latex(*slide.table), figure));
  } else if (slide.table) {
    text += shown(arranged.table, "\\large" + table_latex(*slide.table));
  } else if (slide.has_figure()) {
    text += shown(arranged.figure, figure);
  }
  if (!slide.formulas.empty()) {
    Table lines;
    for (const Phrase& formula : slide.formulas) lines.rows.push_back({formula});
    text += shown(arranged.formulas, "\\Large" + table_latex(lines));
  }
  // The frame's own stretch is moved from below the remark to above it.
  if (!slide.remark.empty())
    text +=
        "  \\vfill{\\tiny\\hfill " + prose_latex(slide.remark) + "\\par}\\vskip0pt plus-1fill\n";
  return text + "  \\note{" + prose_latex(slide.notes) + "}\n\\end{frame}\n";
}

std::string cover_latex(const Lecture& lecture) {
  return fmt::format(R"(
\ifx\fftend\empty\else
\title{{{}}}\author{{}}\date{{}}
\begin{{document}}
\begin{{frame}}
  \titlepage\vskip-5em
  \fftshow{{.1}}{{\large {}}}
  \fftshow{{.1}}{{{}}}
  \note{{{}}}
\end{{frame}}
\fi
)",
                     latex_inline(lecture.title), prose_latex(lecture.purpose),
                     latex_inline(lecture.example), prose_latex(lecture.notes));
}

}  // namespace

std::string beamer_lecture(const Lecture& lecture, Theme theme) {
  std::map<std::string, std::vector<const Scene*>> figures;
  for (const Slide& slide : lecture.slides) {
    if (slide.has_figure()) figures["fft" + slide.figure_name].push_back(&slide.figure);
  }
  std::string text = std::string(advice) + own_opening() + tex_colours("providecolor", theme) +
                     tikz_shorthands() + "\n% Figures\n";
  for (const auto& [name, frames] : figures) text += tikz_macro(name, frames);

  text += "\n% Frames" + cover_latex(lecture);
  std::map<std::string, std::size_t> shown_so_far;
  for (const Slide& slide : lecture.slides) {
    const std::string name = "fft" + slide.figure_name;
    const bool is_shared = figures[name].size() > 1;
    text += frame_latex(
        slide, is_shared ? fmt::format("\\{}{{{}}}", name, ++shown_so_far[name]) : "\\" + name);
  }
  return text + "\n\\fftend\n";
}

}  // namespace fftrace
