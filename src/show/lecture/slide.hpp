#pragma once

#include <optional>
#include <string>
#include <vector>

#include "show/explain/explanation.hpp"
#include "show/figure/scene.hpp"

namespace fftrace {

/// One idea. From the top: the title, the prose, the table beside the figure, and the formulas.
struct Slide {
  Phrase title;
  std::vector<Phrase> prose = {};  ///< Three lines in all, at most.
  std::optional<Table> table = {};
  Scene figure = {};
  std::string figure_name =
      {};  ///< In letters alone. Slides that share it show one figure in turn.
  std::vector<Phrase> formulas = {};
  Phrase remark = {};  ///< In small print at the foot.
  Phrase notes = {};   ///< For the speaker.

  [[nodiscard]] bool has_figure() const { return !figure.elements.empty(); }
};

/// A talk, in no format yet.
struct Lecture {
  Phrase title;
  Phrase purpose;  ///< Under the title,
  Phrase example;  ///< and then the task.
  Phrase notes;
  std::vector<Slide> slides;  ///< After the cover.
};

}  // namespace fftrace
