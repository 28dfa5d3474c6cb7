#include "show/cairo/render.hpp"
#include "show/figure/pptx.hpp"
#include "show/figure/slides.hpp"
#include "show/figure/svg.hpp"
#include "show/figure/tikz.hpp"
#include "show/output/output.hpp"

namespace fftrace {

std::vector<std::string> render_pictures(const Exhibit& exhibit, const Output& output,
                                         Notes& notes) {
  const FigureRequest request{output.view, output.selection, output.title, output.by_stage,
                              output.look};
  const Theme theme = output.theme.value_or(Theme::light);
  const bool steps_through = output.frames || is_deck(output.format);
  const std::vector<Scene> scenes = steps_through
                                        ? slides_of(exhibit, request, notes)
                                        : std::vector{still_figure(exhibit, request, notes)};

  if (output.format == Format::pdf) return {pdf_document(scenes, theme)};
  if (output.format == Format::beamer) return {beamer_deck(scenes, theme)};
#ifndef __EMSCRIPTEN__  // the browser's engine has no zip library
  if (output.format == Format::pptx) {
    std::vector<OfficeSlide> slides;
    slides.reserve(scenes.size());
    for (const Scene& scene : scenes) slides.push_back({scene});
    return {make_archive(pptx_parts(slides, theme))};
  }
#endif
  const auto write = output.format == Format::svg   ? svg_document
                     : output.format == Format::png ? png_image
                     : output.standalone            ? tikz_document
                                                    : tikz_picture;
  std::vector<std::string> files;
  files.reserve(scenes.size());
  for (const Scene& scene : scenes) files.push_back(write(scene, theme));
  return files;
}

}  // namespace fftrace
