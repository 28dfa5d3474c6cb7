#pragma once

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

/// n² against n log₂ n. `n` is the letter for the size.
Scene draw_growth(const Phrase& n);

}  // namespace fftrace
