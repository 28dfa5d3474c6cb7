#pragma once

#include "show/figure/exhibit.hpp"
#include "show/figure/look.hpp"

// The drawings themselves, without titles. Each is timed by the indices of the trace's steps.
namespace fftrace {

/// How much of its values a figure shows.
enum class Detail { full, decimals, structure };

/// How a figure will be walked through.
enum class Pace {
  at_rest,
  by_step,   ///< So a network has room to show its splits.
  by_stage,  ///< A network is timed by its columns, and a slide by its outputs.
};

/// Which call of the trace to draw, and how.
struct Framing {
  std::size_t call = 0;  ///< The step that begins it.
  std::optional<std::size_t> depth = {};
  Pace pace = Pace::at_rest;
  Look look = {};
  bool with_scaling = true;  ///< Of a network's outputs, if the trace has one.
  bool is_on_slide = false;  ///< Where no one can read a sum of powers of the root.
};

struct Subject : Framing {
  const Trace& trace;
  const Pictures& pictures;
  Detail detail = Detail::full;

  [[nodiscard]] bool by_stage() const { return pace == Pace::by_stage; }
  [[nodiscard]] bool is_blank() const { return look.blank.has_value(); }

  [[nodiscard]] Writer writer() const {
    return detail == Detail::full ? Writer(trace.task) : Writer(trace.task).in_decimals(2);
  }
  [[nodiscard]] bool shows_values() const { return detail != Detail::structure; }
};

constexpr double small_text = 16;

/// Up to eight rows leave room to stack a fraction.
inline Fractions fractions_among(std::size_t rows) {
  return rows <= 8 ? Fractions::stacked : Fractions::slashed;
}

/// The tint of each part of a split: blue for even, and orange for odd.
inline Ink ink_of_part(std::size_t index) {
  constexpr std::array inks = {Ink::accent_panel, Ink::lit_panel, Ink::green_panel, Ink::panel};
  return inks.at(index % inks.size());
}

Scene draw_network(const Subject& subject);
/// The finished network with one butterfly lit, and tinted all that its wrong outputs flow into.
Scene draw_spoiled_network(const Subject& subject, std::size_t step,
                           const std::vector<bool>& wrong_outputs);
/// The network, and beside each output in `written` what was wrong with the value given for it.
Scene draw_corrected_network(const Subject& subject, std::map<std::size_t, Phrase> written);
/// With empty boxes to write in. Without `shows_order`, the rows on its reordered side
/// are not named either.
Scene draw_blank_network(Subject subject, bool shows_order);
Scene draw_tree(const Subject& subject);
/// The roots with their pairs, beside their squares.
Scene draw_circle(const Subject& subject);
/// The roots alone, small enough to stand beside another figure.
Scene draw_small_circle(const Subject& subject);
Scene draw_pipeline(const Subject& subject);
Scene draw_sliding(const Subject& subject);
Scene draw_matrices(const Subject& subject);
/// A step outside the transforms by itself: its working, or its vector before and after. Empty if
/// that would be too long for a slide.
Scene draw_step(const Writer& write, const Step& step);

inline Span only_step(std::size_t step) { return {step, step}; }

}  // namespace fftrace
