#include "show/figure/pages.hpp"

#include "core/base/text.hpp"
#include "show/figure/line_breaks.hpp"
#include "show/figure/table_figure.hpp"
#include "show/figure/typeset.hpp"

namespace fftrace {
namespace {

constexpr Point a4 = {595, 842};
constexpr Rect printed_area = {48, 44, 547, 748};
constexpr double page_text = 11;
constexpr double page_aside = 9;
constexpr double caption_room = 30;
constexpr double writing_line = 24;

double height_of(const Blank& blank) {
  constexpr double prompt_room = 22;
  return prompt_room + writing_line * static_cast<double>(blank.lines);
}

double scale_on_paper(const Scene& figure) {
  return std::min({page_text / body_text, printed_area.width() / figure.width,
                   (printed_area.height() - caption_room) / figure.height});
}

/// Its first column, and then these rows and columns, each up to but not including the second.
Table piece_of(const Table& table, std::pair<std::size_t, std::size_t> rows,
               std::pair<std::size_t, std::size_t> columns) {
  const auto cells_of = [&](const std::vector<Phrase>& row) {
    std::vector<Phrase> cells = {row[0]};
    for (std::size_t k = columns.first; k < columns.second; ++k) cells.push_back(row[k]);
    return cells;
  };
  Table piece{cells_of(table.header), {}};
  for (std::size_t row = rows.first; row < rows.second; ++row)
    piece.rows.push_back(cells_of(table.rows[row]));
  return piece;
}

/// What is too long for the last column goes on in further rows, or the whole would be drawn small.
Table with_last_column_folded(const Table& table, Fractions fractions) {
  const std::size_t last = table.header.size() - 1;
  const double taken =
      draw_table(piece_of(table, {0, table.rows.size()}, {1, last}), fractions).width;
  const double width = printed_area.width() * body_text / page_text;
  Table folded{table.header, {}};
  for (std::vector<Phrase> row : table.rows) {
    for (const Phrase& line :
         break_lines(row[last], body_text, std::max(width - taken, width / 2))) {
      row[last] = line;
      folded.rows.push_back(std::exchange(row, std::vector<Phrase>(row.size())));
    }
  }
  return folded;
}

}  // namespace

Pages::Pages(const Phrase& title, const Phrase& subtitle, const std::string& owner,
             Fractions fractions)
    : footer_(owner.empty() ? title : say("#, #", title, owner)), fractions_(fractions) {
  add_text(title, 18, Ink::text);
  add_text(subtitle, page_text, Ink::quiet);
  y_ += 6;
}

void Pages::turn_page() {
  pages_.push_back({a4.x, a4.y, {}});
  y_ = printed_area.top;
}

void Pages::keep_together(double height) {
  if (pages_.empty() || y_ + height > printed_area.bottom) turn_page();
}

void Pages::add_text(const Phrase& text, double size, Ink ink, double indent, double hang) {
  for (const Phrase& line :
       break_lines(text, size, printed_area.width() - std::max(indent, hang))) {
    const double pitch = size * pitch_for(line, fractions_);
    keep_together(pitch);
    pages_.back().add(
        Label{line, {printed_area.left + indent, y_ + pitch / 2}, Anchor::left, size, fractions_},
        ink);
    y_ += pitch;
    indent = hang;
  }
}

void Pages::add_heading(const Heading& heading, double room_after) {
  y_ += heading.is_minor ? 8 : 16;
  keep_together(room_after);  // so that a heading does not end a page
  add_text(heading.text, heading.is_minor ? 12 : 14, Ink::accent);
}

void Pages::add_outline(const Outline& outline) {
  constexpr double step_in = 14;
  constexpr double deepest = 200;
  for (const Line& line : outline.lines) {
    const bool opens = line.role == Line::Role::call;
    double indent = std::min(deepest, step_in * static_cast<double>(line.depth + (opens ? 0 : 1)));
    const double pitch = page_text * pitch_for(line.text, fractions_);
    // A page does not end within a butterfly, nor just after a call's first line.
    keep_together(opens || (!line.label.empty() && !line.continues) ? 3.5 * pitch : pitch);
    const double middle = y_ + pitch / 2;
    if (line.number)
      pages_.back().add(Label{*line.number, {printed_area.left - 6, middle}, Anchor::right, 7},
                        Ink::quiet);
    if (!line.label.empty() && !line.continues)
      pages_.back().add(
          Label{line.label, {printed_area.left + indent, middle}, Anchor::left, page_text},
          Ink::quiet);
    if (!line.label.empty()) indent += std::min(deepest, width_of(line.label, page_text) + step_in);
    add_text(line.text, page_text, opens ? Ink::accent : Ink::text, indent, indent + 2 * step_in);
  }
}

/// In pieces that fit a page, each under the header. One too wide to read is cut into columns.
void Pages::add_table(const Table& table) {
  constexpr std::size_t most_rows = 16;
  constexpr double least_scale_on_paper = 0.35;
  const std::size_t columns = table.header.size();
  for (std::size_t first = 0; first < table.rows.size(); first += most_rows) {
    const std::size_t end = std::min(first + most_rows, table.rows.size());
    std::size_t left = 1;
    const auto drawn = [&](std::size_t right) {
      return draw_table(piece_of(table, {first, end}, {left, right}), fractions_);
    };
    do {
      std::size_t right = std::min(left + 1, columns);
      while (right < columns &&
             least_scale_on_paper * drawn(right + 1).width <= printed_area.width())
        ++right;
      add(drawn(right), {});
      left = right;
    } while (left < columns);
  }
}

/// Each character has a place of its own, as the font's are not all of one width.
void Pages::add_verbatim(const Verbatim& verbatim) {
  constexpr double pitch = 1.45 * page_text;
  std::size_t longest = 1;
  for (const std::string& line : verbatim.lines)
    longest = std::max(longest, decode_utf8(line).size());
  const double cell =
      std::min(0.9 * page_text, printed_area.width() / static_cast<double>(longest));
  for (const std::string& line : verbatim.lines) {
    keep_together(pitch);
    double x = printed_area.left + cell / 2;
    for (const char32_t c : decode_utf8(line)) {
      if (c != ' ')
        pages_.back().add(Label{encode_utf8(c), {x, y_ + pitch / 2}, Anchor::middle, cell / 0.9},
                          Ink::text);
      x += cell;
    }
    y_ += pitch;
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
    const bool is_last = &block == &blocks.back();
    if (const auto* heading = std::get_if<Heading>(&block)) {
      add_heading(*heading, is_last || std::holds_alternative<Outline>((&block)[1]) ? 100 : 150);
    } else if (const auto* paragraph = std::get_if<Paragraph>(&block)) {
      const bool stands_out = paragraph->tone == Paragraph::Tone::answer;
      add_text(paragraph->text, stands_out ? 13 : page_text, Ink::text);
      y_ += 4;
    } else if (const auto* outline = std::get_if<Outline>(&block)) {
      add_outline(*outline);
    } else if (const auto* table = std::get_if<Table>(&block)) {
      add_table(table->ends_in_prose ? with_last_column_folded(*table, fractions_) : *table);
    } else if (const auto* verbatim = std::get_if<Verbatim>(&block)) {
      add_verbatim(*verbatim);
    } else if (const auto* blank = std::get_if<Blank>(&block)) {
      // The last blank is not left alone at the top of a page.
      if (is_last && !blank->is_for_prose) keep_together(2 * height_of(*blank));
      add_blank(*blank);
    }
  }
}

void Pages::make_room_for(const Scene& figure) {
  constexpr double heading_room = 70;
  keep_together(figure.height * scale_on_paper(figure) + caption_room + heading_room);
}

void Pages::make_room_for(const std::function<void(Pages&)>& add_to) {
  Pages trial = *this;
  add_to(trial);
  if (trial.pages_.size() > pages_.size()) turn_page();
}

void Pages::fill_last_leaf(const Phrase& remark) {
  if (pages_.size() % 2 == 0) return;
  turn_page();
  add_text(remark, page_aside, Ink::quiet);
}

Scene Pages::room_to_work(double height) {
  constexpr double enlargement = body_text / page_text;  // which `add` undoes
  Scene frame{printed_area.width() * enlargement, height * enlargement, {}};
  const double right = frame.width;
  frame.add(Stroke{{{0, 0}, {right, 0}, {right, frame.height}, {0, frame.height}, {0, 0}}, 1},
            Ink::wire);
  return frame;
}

void Pages::add(const Scene& figure, const Phrase& caption) {
  const double scale = scale_on_paper(figure);
  keep_together(figure.height * scale + (caption.empty() ? 4 : caption_room));
  if (!caption.empty()) {
    y_ += 8;
    add_text(caption, page_aside, Ink::quiet);
  }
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
