#include "show/cairo/render.hpp"
#include "show/figure/svg.hpp"
#include "show/figure/tikz.hpp"
#include "show/lecture/layout.hpp"
#include "show/lecture/lecture.hpp"
#include "show/lecture/lecture_formats.hpp"
#include "show/output/output.hpp"

namespace fftrace {
namespace {

std::string picture_file(const Scene& scene, const Output& output, Theme theme) {
  if (output.format == Format::svg) return svg_document(scene, theme);
  if (output.format == Format::png) return png_image(scene, theme);
  return output.standalone ? tikz_document(scene, theme) : tikz_picture(scene, theme);
}

std::vector<std::string> files_of(const std::vector<Scene>& scenes, const Output& output,
                                  Theme theme) {
  if (output.format == Format::pdf) return {pdf_document(scenes, theme)};
  if (output.format == Format::beamer) return {beamer_deck(scenes, theme)};
  if (output.format == Format::pptx) {
    std::vector<OfficeSlide> slides;
    slides.reserve(scenes.size());
    for (const Scene& scene : scenes) slides.push_back({scene});
    return {make_archive(pptx_parts(slides, theme))};
  }
  std::vector<std::string> files;
  files.reserve(scenes.size());
  for (const Scene& scene : scenes) files.push_back(picture_file(scene, output, theme));
  return files;
}

}  // namespace

std::vector<std::string> render_lecture(const Lecture& lecture, const Output& output) {
  const Theme theme = output.theme.value_or(Theme::light);
  if (output.format == Format::html) return {lecture_page(lecture, theme)};
  if (output.format == Format::beamer) return {beamer_lecture(lecture, theme)};
  if (output.format == Format::pptx)
    return {make_archive(pptx_parts(lecture_for_office(lecture), theme))};
  return files_of(lecture_pictures(lecture), output, theme);
}

std::vector<std::string> render_pictures(const Exhibit& exhibit, const Output& output,
                                         Notes& notes) {
  const FigureRequest request{output.view, output.selection, output.title, output.by_stage,
                              output.look};
  const Theme theme = output.theme.value_or(Theme::light);
  if (output.view == View::lecture)
    return render_lecture(lecture_on(exhibit, request, notes), output);
  if (output.frames || is_deck(output.format))
    return files_of(slides_of(exhibit, request, notes), output, theme);
  return files_of({still_figure(exhibit, request, notes)}, output, theme);
}

}  // namespace fftrace
