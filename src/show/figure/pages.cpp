#include "show/figure/pages.hpp"

#include "show/figure/line_breaks.hpp"
#include "show/figure/typeset.hpp"

namespace fftrace {
namespace {

constexpr Point a4 = {595, 842};
constexpr Rect printed_area = {48, 44, 547, 748};
constexpr double page_text = 11;
constexpr double page_aside = 9;
constexpr double line_spacing = 1.45;
constexpr double writing_line = 24;

double height_of(const Blank& blank) {
  constexpr double prompt_room = 22;
  return prompt_room + writing_line * static_cast<double>(blank.lines);
}

}  // namespace

Pages::Pages(const Phrase& title, const Phrase& subtitle, const std::string& owner)
    : footer_(owner.empty() ? title : say("#, #", title, owner)) {
  add_text(title, 18, Ink::text);
  add_text(subtitle, page_text, Ink::quiet);
  y_ += 6;
}

void Pages::keep_together(double height) {
  if (!pages_.empty() && y_ + height <= printed_area.bottom) return;
  pages_.push_back({a4.x, a4.y, {}});
  y_ = printed_area.top;
}

void Pages::add_text(const Phrase& text, double size, Ink ink) {
  for (const Phrase& line : break_lines(text, size, printed_area.width())) {
    keep_together(line_spacing * size);
    pages_.back().add(
        Label{line, {printed_area.left, y_ + line_spacing * size / 2}, Anchor::left, size}, ink);
    y_ += line_spacing * size;
  }
}

void Pages::add_blank(const Blank& blank) {
  keep_together(height_of(blank));
  if (!blank.prompt.empty()) {
    y_ += 8;
    add_text(blank.prompt, page_aside, Ink::quiet);
  }
  const Phrase start = say("# = ", blank.label);
  if (!blank.answer.empty()) return add_text(start + blank.answer, page_text, Ink::text);
  pages_.back().add(Label{start, {printed_area.left, y_ + 15}, Anchor::left, page_text}, Ink::text);
  for (std::size_t line = 0; line < blank.lines; ++line) {
    const double left = printed_area.left + (line == 0 ? width_of(start, page_text) : 0);
    y_ += writing_line;
    pages_.back().add(Stroke{{{left, y_ - 4}, {printed_area.right, y_ - 4}}, 0.5}, Ink::wire);
  }
}

void Pages::add(const std::vector<Block>& blocks) {
  for (const Block& block : blocks) {
    if (const auto* heading = std::get_if<Heading>(&block)) {
      y_ += 16;
      keep_together(150);  // so that a heading does not end a page
      add_text(heading->text, 14, Ink::accent);
    } else if (const auto* paragraph = std::get_if<Paragraph>(&block)) {
      const bool stands_out = paragraph->tone == Paragraph::Tone::answer;
      add_text(paragraph->text, stands_out ? 13 : page_text, Ink::text);
      y_ += 4;
    } else {
      // The last blank is not left alone at the top of a page.
      if (&block + 1 == &blocks.back()) keep_together(2 * height_of(std::get<Blank>(block)));
      add_blank(std::get<Blank>(block));
    }
  }
}

void Pages::add(const Scene& figure, const Phrase& caption) {
  constexpr double natural_scale = page_text / body_text;
  constexpr double caption_room = 30;
  const double scale = std::min({natural_scale, printed_area.width() / figure.width,
                                 (printed_area.height() - caption_room) / figure.height});
  keep_together(figure.height * scale + caption_room);
  y_ += 8;
  add_text(caption, page_aside, Ink::quiet);
  pages_.back().place(figure, {printed_area.left, y_ + 4}, scale);
  y_ += figure.height * scale + 8;
}

std::vector<Scene> Pages::finished() const {
  std::vector<Scene> pages = pages_;
  const double y = printed_area.bottom + 18;
  const Phrase name = break_lines(footer_, page_aside, 0.8 * printed_area.width())[0];
  for (std::size_t k = 0; k < pages.size(); ++k) {
    pages[k].add(Label{name, {printed_area.left, y}, Anchor::left, page_aside}, Ink::quiet);
    pages[k].add(Label{say("page # of #", k + 1, pages.size()),
                       {printed_area.right, y},
                       Anchor::right,
                       page_aside},
                 Ink::quiet);
  }
  return pages;
}

}  // namespace fftrace
