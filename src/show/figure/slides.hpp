#pragma once

#include <optional>
#include <string>
#include <vector>

#include "show/figure/fitting.hpp"

// Puts a drawing on a page: with its title, and for a slide, at the slide's size with a caption.
namespace fftrace {

struct FigureRequest {
  std::optional<View> view;  ///< By default, the one that fits the task.
  Selection selection;
  std::optional<std::string> title;  ///< Empty for none.
  bool by_stage = false;
  Look look = {};
};

/// The view that was named; or else the one that the other options imply, or that fits the task.
View view_to_draw(const Exhibit& exhibit, const FigureRequest& request);
Phrase figure_title(const Exhibit& exhibit, const FigureRequest& request);
/// What a reader needs to fill a blank figure in, and its title does not say. Whoever asks for no
/// title at all sets the figure under words of their own.
Phrase givens_of_blank(const Exhibit& exhibit, const FigureRequest& request);
/// The conventions, after which part of the run is drawn.
Phrase figure_subtitle(const Exhibit& exhibit, View view, std::size_t call);

/// The finished figure, at its own size.
Scene still_figure(const Exhibit& exhibit, const FigureRequest& request,
                   std::vector<std::string>& notes);

/// One slide for each moment or stage.
std::vector<Scene> slides_of(const Exhibit& exhibit, const FigureRequest& request,
                             std::vector<std::string>& notes);

}  // namespace fftrace
