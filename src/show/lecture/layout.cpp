#include "show/lecture/layout.hpp"

#include "core/base/names.hpp"
#include "show/figure/fitting.hpp"
#include "show/figure/line_breaks.hpp"
#include "show/figure/table_figure.hpp"
#include "show/figure/typeset.hpp"

namespace fftrace {
namespace {

/// A little short of the place's width, for slide programs wrap sooner or later than we do.
std::vector<Phrase> lines_in(const TextPlace& place, const std::vector<Phrase>& paragraphs) {
  std::vector<Phrase> lines;
  for (const Phrase& paragraph : paragraphs) {
    for (Phrase& line : break_lines(paragraph, place.size, place.rect.width() - 4))
      lines.push_back(std::move(line));
  }
  return lines;
}

void add_text(Scene& scene, const std::vector<Phrase>& lines, const TextPlace& place, double top,
              Ink ink) {
  const double pitch = line_pitch * place.size;
  for (const Phrase& line : lines) {
    scene.add(Label{line, {place.rect.left, top + pitch / 2}, Anchor::left, place.size}, ink);
    top += pitch;
  }
}

/// The cover's title place, with a size at which this title fits it.
TextPlace place_for_title(const Phrase& title) {
  TextPlace place = cover_title_place;
  while (static_cast<double>(lines_in(place, {title}).size()) * line_pitch * place.size >
         place.rect.height())
    place.size -= 2;
  return place;
}

/// The purpose and the task, each cut short at three lines.
std::vector<Phrase> cover_prose(const Lecture& lecture) {
  constexpr std::size_t most_lines = 3;
  std::vector<Phrase> prose;
  for (const Phrase& text : {lecture.purpose, lecture.example}) {
    std::vector<Phrase> lines = lines_in(cover_prose_place, {text});
    const bool is_too_long = lines.size() > most_lines;
    if (is_too_long) lines.resize(most_lines - 1);
    prose.push_back(joined(lines, {}) + (is_too_long ? math("…") : Phrase()));
  }
  return prose;
}

Scene cover_picture(const Lecture& lecture) {
  Scene cover{slide_width, slide_height, {}};
  const TextPlace place = place_for_title(lecture.title);
  const std::vector<Phrase> title = lines_in(place, {lecture.title});
  const double height = static_cast<double>(title.size()) * line_pitch * place.size;
  if (!lecture.title.empty())
    add_text(cover, title, place, place.rect.bottom - height, Ink::accent);
  add_text(cover, lines_in(cover_prose_place, cover_prose(lecture)), cover_prose_place,
           cover_prose_place.rect.top, Ink::text);
  return cover;
}

Label title_of(const Slide& slide) {
  const Rect place = title_place.rect;
  Label title =
      fitted_line(slide.title, {place.left, place.centre().y}, title_place.size, 18, place.width());
  title.is_title = true;
  return title;
}

/// Two lines are kept for the prose even if it has one, so that a figure holds still.
Rect room_below_prose(const Slide& slide) {
  TextPlace narrower = prose_place;
  narrower.rect.right -= prose_place.size;  // in PPTX, stacked scripts stand side by side
  const std::size_t lines = std::max<std::size_t>(lines_in(narrower, slide.prose).size(), 2);
  const double top =
      prose_place.rect.top + static_cast<double>(lines) * line_pitch * prose_place.size;
  return {slide_margin, top + 14, slide_right, slide_height - (slide.remark.empty() ? 16 : 30)};
}

Rect add_part(Scene& drawing, const Scene& part, Point corner, double scale) {
  drawing.place(part, corner, scale);
  return {corner.x, corner.y, corner.x + scale * part.width, corner.y + scale * part.height};
}

}  // namespace

SlideRegions arrange(const Slide& slide) {
  const double largest_scale = slide.table || slide.has_figure() ? 1.3 : 1.5;
  constexpr double gap = 22;
  const Rect room = room_below_prose(slide);
  const Scene table =
      slide.table ? draw_table(*slide.table, fractions_among(slide.table->rows.size())) : Scene();
  const Scene formulas = draw_lines(slide.formulas, slide.table || slide.has_figure() ? 2 : 16);
  const double between = slide.table && slide.has_figure() ? 2 * gap : 0;
  const Scene pair{
      table.width + between + slide.figure.width, std::max(table.height, slide.figure.height), {}};
  const double under = pair.height > 0 && formulas.height > 0 ? gap : 0;

  // All would be at one scale, but that either may be held back by its width.
  const double shared =
      std::min(largest_scale, (room.height() - under) / (pair.height + formulas.height));
  const auto scale_to_fit = [&](double width) { return room.width() / std::max(width, 1.0); };
  const double lower = std::min(shared, scale_to_fit(formulas.width));
  const double upper = std::min(shared, scale_to_fit(pair.width));
  const double spare = room.height() - upper * pair.height - under - lower * formulas.height;
  const double top = room.top + 0.4 * spare;

  SlideRegions arranged{.drawing = {slide_width, slide_height, {}},
                        .least_scale = std::min(lower, upper)};
  const double left = room.centre().x - upper * pair.width / 2;
  const auto top_of = [&](const Scene& part) {
    return top + upper * (pair.height - part.height) / 2;
  };
  arranged.table = add_part(arranged.drawing, table, {left, top_of(table)}, upper);
  arranged.figure = add_part(arranged.drawing, slide.figure,
                             {left + upper * (table.width + between), top_of(slide.figure)}, upper);
  arranged.formulas = add_part(
      arranged.drawing, formulas,
      {room.centre().x - lower * formulas.width / 2, top + upper * pair.height + under}, lower);
  if (!slide.remark.empty())
    arranged.drawing.add(Label{slide.remark, {slide_right, slide_height - 16}, Anchor::right, 13},
                         Ink::quiet);
  return arranged;
}

void warn_of_small_print(const std::vector<Slide>& slides, std::vector<std::string>& notes) {
  std::vector<std::size_t> numbers;
  for (std::size_t k = 0; k < slides.size(); ++k) {
    if (arrange(slides[k]).least_scale < least_scale) numbers.push_back(k + 2);
  }
  if (numbers.empty()) return;
  notes.push_back(
      fmt::format("warning: the print is very small on {} {}; shorter values would read better",
                  numbers.size() == 1 ? "slide" : "slides", listed(numbers)));
}

std::vector<Scene> lecture_pictures(const Lecture& lecture) {
  std::vector<Scene> pictures = {cover_picture(lecture)};
  for (const Slide& slide : lecture.slides) {
    Scene picture{slide_width, slide_height, {}};
    picture.add(title_of(slide), Ink::accent);
    add_text(picture, lines_in(prose_place, slide.prose), prose_place, prose_place.rect.top,
             Ink::text);
    picture.place(arrange(slide).drawing, {});
    pictures.push_back(std::move(picture));
  }
  return pictures;
}

std::vector<OfficeSlide> lecture_for_office(const Lecture& lecture) {
  const auto own_size = [](double size, const TextPlace& place) {
    return size < place.size ? size : 0;
  };
  std::vector<OfficeSlide> slides = {
      {{},
       OfficeSlide::Layout::cover,
       lecture.title,
       cover_prose(lecture),
       lecture.notes,
       own_size(place_for_title(lecture.title).size, cover_title_place)}};
  for (const Slide& slide : lecture.slides) {
    slides.push_back({arrange(slide).drawing, OfficeSlide::Layout::title_and_text, slide.title,
                      slide.prose, slide.notes, own_size(title_of(slide).size, title_place)});
  }
  return slides;
}

}  // namespace fftrace
