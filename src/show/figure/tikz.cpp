#include "show/figure/tikz.hpp"

#include "core/base/error.hpp"
#include "show/explain/latex_text.hpp"
#include "show/figure/slide_layout.hpp"
#include "show/figure/svg.hpp"
#include "show/figure/tikz_pen.hpp"

namespace fftrace {
namespace {

constexpr std::string_view fit_macro =
    R"(\def\fftfit#1#2{\sbox0{#2}\ifdim\wd0>#1\resizebox{#1}{!}{\usebox0}\else\usebox0\fi})"
    "\n";

struct TikzShape {
  TikzPen pen;
  double unit;

  TikzShape(Ink ink, double points_per_unit) : pen(ink, points_per_unit), unit(points_per_unit) {}

  static std::string at(Point point) {
    return fmt::format("({},{})", short_number(point.x), short_number(point.y));
  }

  std::string operator()(const Stroke& stroke) const {
    constexpr std::size_t points_per_line = 6;
    std::string path;
    for (std::size_t k = 0; k < stroke.points.size(); ++k) {
      if (k > 0) path += k % points_per_line == 0 ? " --\n  " : " -- ";
      path += at(stroke.points[k]);
    }
    if (stroke.closed) path += " -- cycle";
    return fmt::format("{} {};\n", pen.command(stroke, "densely dashed"), path);
  }

  std::string operator()(const Disc& disc) const {
    return fmt::format("{} {} circle[radius={}];\n", pen.command(disc), at(disc.centre),
                       pen.length(disc.radius));
  }

  std::string operator()(const Panel& panel) const {
    return fmt::format("{} {} rectangle {};\n", pen.rounded_fill(panel.corner),
                       at({panel.rect.left, panel.rect.top}),
                       at({panel.rect.right, panel.rect.bottom}));
  }

  std::string operator()(const Label& label) const {
    const TikzText text(label, 4);
    return fmt::format("\\node[{},scale={:.3f}] at {} {{\\fftfit{{{}pt}}{{{}}}}};\n",
                       pen.options(label), label.size * unit / 10, at(text.at),
                       short_number(text.room), text.latex);
  }
};

/// The part of the scene below `top`.
std::string picture_of(const Scene& scene, double unit, double top, const std::string& opening) {
  std::string text = fmt::format(
      "\\begin{{tikzpicture}}[x={0:.4f}pt,y=-{0:.4f}pt,line join=round,\n"
      "  every node/.style={{inner sep=0pt,font=\\fontsize{{10}}{{12}}\\sffamily}}]\n{1}"
      "\\useasboundingbox (0,{2}) rectangle {3};\n",
      unit, opening, short_number(top), TikzShape::at({scene.width, scene.height}));
  for (const Element& element : scene.elements) {
    const auto* label = std::get_if<Label>(&element.shape);
    if (top > 0 && label != nullptr && label->is_title) continue;
    text += std::visit(TikzShape(element.ink, unit), element.shape);
  }
  return text + "\\end{tikzpicture}%\n";
}

std::string picture_on_paper(const Scene& scene, Theme theme, double unit) {
  const std::string paper =
      theme == Theme::dark
          ? TikzShape(Ink::paper, unit)(Panel{{0, 0, scene.width, scene.height}, 0})
          : "";
  return picture_of(scene, unit, 0,
                    tex_colours("definecolor", theme) + std::string(fit_macro) + paper);
}

}  // namespace

std::string tikz_picture(const Scene& scene, Theme theme) {
  // Small enough for the text of an article or a slide; \resizebox makes it any other size.
  return "% Needs \\usepackage{tikz}.\n" +
         picture_on_paper(scene, theme, std::min({0.5, 328 / scene.width, 500 / scene.height}));
}

std::string tikz_for_handout(const Scene& scene) {
  return picture_on_paper(scene, Theme::light,
                          std::min({0.55, 465 / scene.width, 600 / scene.height}));
}

std::string tikz_document(const Scene& scene, Theme theme) {
  constexpr double unit = 0.5;
  return fmt::format(
      R"(\documentclass{{article}}
{}\usepackage[paperwidth={}pt,paperheight={}pt,margin=0pt]{{geometry}}
\pagestyle{{empty}}
\begin{{document}}
\noindent
{}\end{{document}}
)",
      tikz_packages, short_number(scene.width * unit + 0.1),
      short_number(scene.height * unit + 0.1), picture_on_paper(scene, theme, unit));
}

std::string beamer_deck(const std::vector<Scene>& slides, Theme theme) {
  std::string text = fmt::format("\\documentclass[aspectratio=169]{{beamer}}\n{}{}{}",
                                 tikz_packages, tex_colours("definecolor", theme), fit_macro);
  text += R"(\setbeamertemplate{navigation symbols}{}
\setbeamersize{text margin left=4pt,text margin right=4pt}
\setbeamercolor{background canvas}{bg=fftpaper}
\setbeamercolor{normal text}{fg=ffttext}
\setbeamercolor{frametitle}{fg=ffttext}
\begin{document}
)";
  for (const Scene& slide : slides) {
    const auto* first = std::get_if<Label>(&slide.elements[0].shape);
    const std::string title =
        first != nullptr && first->is_title
            ? "\\frametitle{\\hspace{18pt}\\fftfit{400pt}{" + latex_inline(first->text) + "}}\n"
            : "";
    text += "\n\\begin{frame}[t]\n" + title + "\\centering\n" +
            picture_of(slide, 0.445, title_band, "") + "\\end{frame}\n";
  }
  return text + "\n\\end{document}\n";
}

}  // namespace fftrace
