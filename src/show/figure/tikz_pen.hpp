#pragma once

#include <string>
#include <string_view>

#include "show/figure/theme.hpp"
#include "show/figure/typeset.hpp"

// What all TikZ that fftrace writes has in common. A figure (tikz.hpp) places each shape exactly,
// on a line of its own; a lecture (tikz_macro.hpp) rounds places and groups shapes, to be short.
namespace fftrace {

constexpr std::string_view tikz_packages =
    "\\usepackage[T1]{fontenc}\n"
    "\\usepackage{lmodern,tikz}\n";

/// Gives each ink its colour, by "definecolor", or by "providecolor" to let a document overrule it.
std::string tex_colours(std::string_view command, Theme theme);

/// Writes the command that paints a shape in one ink. The shape's path is to follow it.
class TikzPen {
 public:
  /// `unit` is the number of TeX points to one of the scene's.
  TikzPen(Ink ink, double unit);

  [[nodiscard]] std::string length(double in_scene) const;
  /// `dashes` is TikZ's name for the pattern of a stroke that is dashed.
  [[nodiscard]] std::string command(const Stroke& stroke, std::string_view dashes) const;
  [[nodiscard]] std::string command(const Disc& disc) const;
  [[nodiscard]] std::string rounded_fill(double corner) const;
  /// "fftquiet,anchor=base west"
  [[nodiscard]] std::string options(const Label& label) const;

 private:
  std::string colour_;
  double unit_;
};

/// A label is set at 10 points and then scaled, so that no font is needed in an odd size. LaTeX's
/// letters are not Arial's, so one that comes out wider than `room` is shrunk to it.
struct TikzText {
  TikzText(const Label& label, double margin);

  std::string latex;
  Point at;
  double room;
};

}  // namespace fftrace
