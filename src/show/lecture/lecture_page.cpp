#include <fmt/format.h>

#include "core/base/text.hpp"
#include "core/number/plain_text.hpp"
#include "show/document/html.hpp"
#include "show/figure/svg.hpp"
#include "show/lecture/layout.hpp"
#include "show/lecture/lecture_formats.hpp"

namespace fftrace {
namespace {

const std::map<std::string, std::string>& page_files() {
  static const std::map<std::string, std::string> files = {
#include "lecture.inc"
  };
  return files;
}

/// What a screen reader says for the slide.
std::string spoken(const Slide& slide) {
  return plain_text(
      say("#. # #", slide.title, joined(slide.prose, " "), joined(slide.formulas, "; ")));
}

}  // namespace

std::string lecture_page(const Lecture& lecture, Theme theme) {
  std::vector<Slide> slides = {{.title = lecture.title,
                                .prose = {lecture.purpose, lecture.example},
                                .notes = lecture.notes}};
  slides.insert(slides.end(), lecture.slides.begin(), lecture.slides.end());
  const std::vector<Scene> pictures = lecture_pictures(lecture);
  std::string sections;
  for (std::size_t k = 0; k < slides.size(); ++k) {
    sections += fmt::format(
        "<section id=\"slide-{}\">\n{}\n<p class=\"notes\">{}</p>\n</section>\n", k + 1,
        svg_in_page(pictures[k], spoken(slides[k]), theme), html_inline(slides[k].notes));
  }
  std::map<std::string, std::string> fillings = page_files();
  fillings["title"] =
      escape_markup(plain_text(lecture.title.empty() ? lecture.example : lecture.title));
  fillings["paper"] = fmt::format("#{:06X}", colour_of(Ink::paper, theme));
  fillings["text"] = fmt::format("#{:06X}", colour_of(Ink::text, theme));
  fillings["slides"] = sections;
  return filled_page(page_files().at("lecture.html"), fillings);
}

}  // namespace fftrace
