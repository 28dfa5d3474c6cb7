#include "show/figure/tikz.hpp"

#include "core/base/names.hpp"
#include "show/explain/latex_text.hpp"
#include "show/figure/slide_layout.hpp"
#include "show/figure/svg.hpp"
#include "show/figure/typeset.hpp"

namespace fftrace {
namespace {

std::string_view tikz_anchor(Anchor anchor) {
  switch (anchor) {
    case Anchor::left: return "base west";
    case Anchor::middle: return "base";
    case Anchor::right: break;
  }
  return "base east";
}

// LaTeX's letters are not Arial's, so a label that comes out wider than its place is shrunk to it.
constexpr std::string_view fit_macro =
    R"(\def\fftfit#1#2{\sbox0{#2}\ifdim\wd0>#1\resizebox{#1}{!}{\usebox0}\else\usebox0\fi})"
    "\n";

struct TikzShape {
  std::string colour;
  double unit;  // TeX points to one of the scene's

  static std::string at(Point point) {
    return fmt::format("({},{})", short_number(point.x), short_number(point.y));
  }
  [[nodiscard]] std::string length(double points) const {
    return short_number(points * unit) + "pt";
  }

  std::string operator()(const Stroke& stroke) const {
    std::string path;
    for (std::size_t k = 0; k < stroke.points.size(); ++k)
      path += (k == 0 ? "" : k % 6 == 0 ? " --\n  " : " -- ") + at(stroke.points[k]);
    if (stroke.closed) return fmt::format("\\fill[{}] {} -- cycle;\n", colour, path);
    return fmt::format("\\draw[{},line width={}{}] {};\n", colour, length(stroke.width),
                       stroke.dashed ? ",densely dashed" : "", path);
  }

  std::string operator()(const Disc& disc) const {
    const std::string how = disc.ring > 0
                                ? fmt::format("\\draw[{},line width={}]", colour, length(disc.ring))
                                : fmt::format("\\fill[{}]", colour);
    return fmt::format("{} {} circle[radius={}];\n", how, at(disc.centre), length(disc.radius));
  }

  std::string operator()(const Panel& panel) const {
    return fmt::format("\\fill[{},rounded corners={}] {} rectangle {};\n", colour,
                       length(panel.corner), at({panel.rect.left, panel.rect.top}),
                       at({panel.rect.right, panel.rect.bottom}));
  }

  /// Set at 10 points and scaled, so that no font is needed in an odd size.
  std::string operator()(const Label& label) const {
    const Typeset set = typeset(label);
    const double room = (set.bounds.width() + 4) * 10 / label.size;
    return fmt::format("\\node[{},anchor={},scale={:.3f}] at {} {{\\fftfit{{{}pt}}{{{}}}}};\n",
                       colour, tikz_anchor(label.anchor), label.size * unit / 10,
                       at({label.at.x, set.baseline}), short_number(room),
                       latex_inline(label.text, label.fractions));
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
    text += std::visit(TikzShape{fmt::format("fft{}", name_of(element.ink)), unit}, element.shape);
  }
  return text + "\\end{tikzpicture}%\n";
}

std::string picture_on_paper(const Scene& scene, Theme theme, double unit) {
  const std::string paper =
      theme == Theme::dark
          ? TikzShape{"fftpaper", unit}(Panel{{0, 0, scene.width, scene.height}, 0})
          : "";
  return picture_of(scene, unit, 0,
                    tex_colours("definecolor", theme) + std::string(fit_macro) + paper);
}

}  // namespace

std::string tex_colours(std::string_view command, Theme theme) {
  std::string text;
  for (const std::string_view name : all_names<Ink>()) {
    text += fmt::format("\\{}{{fft{}}}{{HTML}}{{{:06X}}}\n", command, name,
                        colour_of(*find_named<Ink>(name), theme));
  }
  return text;
}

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
      "\\documentclass{{article}}\n\\usepackage[T1]{{fontenc}}\n\\usepackage{{lmodern,tikz}}\n"
      "\\usepackage[paperwidth={}pt,paperheight={}pt,margin=0pt]{{geometry}}\n\\pagestyle{{empty}}"
      "\n"
      "\\begin{{document}}\n\\noindent\n{}\\end{{document}}\n",
      short_number(scene.width * unit + 0.1), short_number(scene.height * unit + 0.1),
      picture_on_paper(scene, theme, unit));
}

std::string beamer_deck(const std::vector<Scene>& slides, Theme theme) {
  std::string text =
      "\\documentclass[aspectratio=169]{beamer}\n\\usepackage[T1]{fontenc}\n\\usepackage{lmodern,"
      "tikz}\n" +
      tex_colours("definecolor", theme) + std::string(fit_macro) +
      "\\setbeamertemplate{navigation symbols}{}\n\\setbeamersize{text margin left=4pt,text margin "
      "right=4pt}\n"
      "\\setbeamercolor{background canvas}{bg=fftpaper}\n\\setbeamercolor{normal "
      "text}{fg=ffttext}\n"
      "\\setbeamercolor{frametitle}{fg=ffttext}\n\\begin{document}\n";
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
