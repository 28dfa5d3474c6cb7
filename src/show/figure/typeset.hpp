#pragma once

#include <string>
#include <vector>

#include "show/figure/scene.hpp"

// Sets formulas in Arial, or Liberation Sans, which has the same widths. The widths are in a table
// here, so a layout is the same on every machine and needs no font to make.
namespace fftrace {

constexpr std::string_view font_families = "Arial, Liberation Sans, Helvetica, sans-serif";

/// Text in one style.
struct TextRun {
  enum class Level { line, below, above };
  std::string text;
  Point at;  ///< The left end of its baseline.
  double size;
  bool italic = false;
  Level level = Level::line;
};

struct Typeset {
  std::vector<TextRun> runs = {};
  std::vector<Stroke> bars = {};  ///< Over radicands, and in fractions.
  Rect bounds = {};
  double baseline = 0;
  bool has_stacked_scripts = false;
};

Typeset typeset(const Label& label);

double width_of(const Phrase& text, double size = body_text,
                Fractions fractions = Fractions::slashed);
double widest(const std::vector<Phrase>& texts, double size = body_text,
              Fractions fractions = Fractions::slashed);

}  // namespace fftrace
