#include "show/lecture/tikz_macro.hpp"

#include <cmath>

#include "core/base/names.hpp"
#include "show/figure/svg.hpp"
#include "show/figure/tikz_pen.hpp"

namespace fftrace {
namespace {

/// From the bottom up.
enum class Layer { panels, lines, dots, text };

/// One shape: the command that it can share with others, and its own part of that command.
struct TikzPiece {
  Layer layer;
  std::string command;
  std::string path;
  std::string frames = {};  // the digits of those that show it
};

std::string rounded(double length) { return std::to_string(std::lround(length)); }
std::string place_at(Point point) {
  return fmt::format("({},{})", rounded(point.x), rounded(point.y));
}

struct PieceOf {
  TikzPen pen;

  TikzPiece operator()(const Panel& panel) const {
    const Rect box = panel.rect;
    return {Layer::panels, pen.rounded_fill(4),
            fmt::format("{}rectangle{}", place_at({box.left, box.top}),
                        place_at({box.right, box.bottom}))};
  }

  TikzPiece operator()(const Stroke& stroke) const {
    std::vector<std::string> points;
    points.reserve(stroke.points.size());
    for (const Point point : stroke.points) points.push_back(place_at(point));
    std::string path = joined(points, stroke.points.size() > 3 ? " -- " : "--");
    if (stroke.closed) path += "--cycle";
    return {Layer::lines, pen.command(stroke, "dashed"), path};
  }

  TikzPiece operator()(const Disc& disc) const {
    return {Layer::dots, pen.command(disc),
            fmt::format("{}circle({})", place_at(disc.centre), short_number(disc.radius))};
  }

  TikzPiece operator()(const Label& label) const {
    const TikzText text(label, 8);
    return {Layer::text,
            fmt::format("\\path[{},nodes={{scale={}}}]", pen.options(label),
                        short_number(label.size / 10)),
            fmt::format("{}node{{\\fftw{{{}}}{{{}}}}}", place_at(text.at), rounded(text.room),
                        text.latex)};
  }
};

std::vector<TikzPiece> pieces_of(const std::vector<const Scene*>& frames) {
  std::vector<TikzPiece> pieces;
  for (std::size_t frame = 0; frame < frames.size(); ++frame) {
    for (const Element& element : frames[frame]->elements) {
      const TikzPiece piece = std::visit(PieceOf{TikzPen(element.ink, 1)}, element.shape);
      auto known = std::find_if(pieces.begin(), pieces.end(), [&](const TikzPiece& other) {
        return other.path == piece.path && other.command == piece.command;
      });
      if (known == pieces.end()) known = pieces.insert(known, piece);
      if (!contains(known->frames, std::to_string(frame + 1)))
        known->frames += std::to_string(frame + 1);
    }
  }
  std::stable_sort(pieces.begin(), pieces.end(),
                   [](const TikzPiece& a, const TikzPiece& b) { return a.layer < b.layer; });
  return pieces;
}

/// Broken between its words into lines of a width that an editor shows.
std::string wrapped(const std::vector<std::string>& words) {
  constexpr std::size_t line_length = 110;
  std::string text;
  std::size_t used = 0;
  for (const std::string& word : words) {
    const bool starts_line = used > 0 && used + word.size() >= line_length;
    if (used > 0) text += starts_line ? "\n  " : " ";
    used = (starts_line ? 2 : used + 1) + word.size();
    text += word;
  }
  return text;
}

}  // namespace

std::string tikz_shorthands() {
  return R"(\makeatletter
% \fftshow{share}{content}: centred, and shrunk to the line and to that share of the frame's height.
\long\def\fftshow#1#2{\par\begingroup\def\arraystretch{1.25}\tabcolsep=9pt\sbox0{#2}%
  \dimen0=\fftheight\dimen0=#1\dimen0
  \ifdim\wd0>\linewidth\sbox0{\resizebox{\linewidth}{!}{\usebox0}}\fi
  \ifdim\dimexpr\ht0+\dp0>\dimen0 \sbox0{\resizebox*{!}{\dimen0}{\usebox0}}\fi
  \vskip1ex plus.6fill\hbox to\linewidth{\hss\usebox0\hss}\endgroup}
\def\fftw#1#2{\sbox0{#2}\ifdim\wd0>#1pt\resizebox{#1pt}{!}{\usebox0}\else\usebox0\fi}% no wider than #1
\def\fftin#1#2#3{\in@{#1}{#2}\ifin@#3\fi}% #3, if frame #1 is among the digits #2
\makeatother
\tikzset{fftfigure/.style={x=1pt,y=-1pt,line join=round,inner sep=0pt,font=\fontsize{10}{12}\sffamily}}
)";
}

std::string tikz_macro(const std::string& name, const std::vector<const Scene*>& frames) {
  std::string text = fmt::format(
      "\\def\\{}{}{{\\begin{{tikzpicture}}[fftfigure]\\useasboundingbox (0,0)rectangle{};\n", name,
      frames.size() > 1 ? "#1" : "", place_at({frames[0]->width, frames[0]->height}));
  std::vector<TikzPiece> pieces = pieces_of(frames);
  while (!pieces.empty()) {
    const TikzPiece first = pieces[0];
    const auto goes_with_first = [&](const TikzPiece& piece) {
      return piece.command == first.command && piece.frames == first.frames;
    };
    const bool is_always = first.frames.size() == frames.size();
    std::vector<std::string> words = {
        is_always ? first.command
                  : fmt::format("\\fftin{{#1}}{{{}}}{{{}", first.frames, first.command)};
    for (const TikzPiece& piece : pieces) {
      if (goes_with_first(piece)) words.push_back(piece.path);
    }
    text += wrapped(words) + (is_always ? ";\n" : ";}\n");
    std::erase_if(pieces, goes_with_first);
  }
  return text + "\\end{tikzpicture}}\n";
}

}  // namespace fftrace
