#pragma once

#include <cmath>
#include <map>

#include "show/figure/scene.hpp"

// A figure that answers to the hand. It is a function of a few whole numbers, its knobs.
namespace fftrace::lesson {

struct Knob {
  Phrase name;
  int least;
  int most;
  int start;
  bool glides = false;  ///< The figure is also drawn between whole numbers, so that it moves.
  std::vector<Phrase> readings = {};  ///< From `least` up, where the bare numbers would not do.
};

/// Where each knob stands.
struct Setting {
  std::vector<double> positions;

  [[nodiscard]] int operator[](std::size_t knob) const {
    return static_cast<int>(std::lround(positions.at(knob)));
  }
  [[nodiscard]] std::size_t count(std::size_t knob) const {
    return static_cast<std::size_t>((*this)[knob]);
  }
  [[nodiscard]] std::vector<int> all() const {
    std::vector<int> wholes;
    while (wholes.size() < positions.size()) wholes.push_back((*this)[wholes.size()]);
    return wholes;
  }
};

/// A place in a figure. The one nearest to the pointer sets these knobs.
struct Spot {
  Point at;
  std::map<std::size_t, int> sets;
};

/// One period of a wave, between −1 and 1, to be played over and over.
struct Sound {
  std::string button;
  std::vector<double> period;
};

struct Drawing {
  Scene scene;
  std::vector<Phrase> lines = {};  ///< What it shows now, in numbers.
  std::vector<Spot> spots = {};
  std::vector<Sound> sounds = {};
};

}  // namespace fftrace::lesson
