#pragma once

#include <functional>

#include "show/explain/pseudocode.hpp"
#include "show/figure/scene.hpp"

// The drawings that only a lecture has. They know nothing of traces.
namespace fftrace {

/// A row of entries, dealt into parts again and again, going down.
struct Regrouping {
  std::vector<Phrase> names;   ///< Of the entries, in their first order.
  std::vector<Phrase> values;  ///< If there are none, the names stand in the boxes.
  std::vector<std::size_t> radices;
  bool cuts = false;                  ///< A part is a run of neighbours, and not every other entry.
  std::vector<Phrase> captions = {};  ///< Under each of the last parts.
};

/// The first split, with an arrow for each entry.
Scene draw_split(const Regrouping& regrouping);
/// Every split, with a branch for each part.
Scene draw_descent(const Regrouping& regrouping);

/// One butterfly. With more than two wires, its middle is a box.
struct Junction {
  std::vector<Phrase> inputs;
  std::vector<Phrase> twiddles;  ///< By wire; empty where there is none.
  std::vector<Phrase> outputs;
  bool twiddles_come_last = false;
};

Scene draw_junction(const Junction& junction);

constexpr double listing_pitch = 32;
/// A figure and not formulas, so that every format keeps its indents. The current line is lit.
/// `remarks` stand beside the lines.
Scene draw_listing(const Pseudocode& code, const std::vector<Phrase>& remarks = {});

/// How much work a method takes at each size.
struct Growth {
  Phrase name;
  std::function<double(double)> work;
};

/// Both curves up to the size `last`, a multiple of 4, where the slow one ends higher.
Scene draw_growth(const Growth& slow, const Growth& fast, int last, const Phrase& size_name);

}  // namespace fftrace
