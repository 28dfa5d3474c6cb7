#pragma once

#include <optional>
#include <string>
#include <vector>

#include "show/explain/views.hpp"
#include "show/figure/figures.hpp"
#include "show/figure/slide_layout.hpp"

// Puts a drawing on a page: with its title, and for a slide, at the slide's size with a caption.
namespace fftrace {

struct FigureRequest {
  std::optional<View> view;  ///< By default, the one that fits the task.
  Selection selection;
  std::optional<std::string> title;  ///< Empty for none.
  bool by_stage = false;
};

/// A drawing with as much of its values as can be read on a slide.
struct Fitted {
  Scene scene;
  Detail detail = Detail::full;
  Phrase remark;  ///< Says what was given up, if anything was.
};

/// Which call of the trace to draw, and how.
struct Framing {
  std::size_t call = 0;
  std::optional<std::size_t> depth = {};
  bool by_stage = false;
};

Fitted fitted_drawing(const Exhibit& exhibit, View view, const Framing& framing = {});

/// The finished figure, at its own size.
Scene still_figure(const Exhibit& exhibit, const FigureRequest& request,
                   std::vector<std::string>& notes);

/// One slide for each moment or stage.
std::vector<Scene> slides_of(const Exhibit& exhibit, const FigureRequest& request,
                             std::vector<std::string>& notes);

}  // namespace fftrace
