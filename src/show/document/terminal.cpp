#include "show/document/terminal.hpp"

#include <fmt/format.h>

#include "core/base/text.hpp"
#include "show/document/wrap.hpp"

namespace fftrace {
namespace {

// ANSI styles. Each means the same on a light and on a dark terminal.
constexpr std::string_view bold = "1";
constexpr std::string_view faint = "2";
constexpr std::string_view cyan = "36";

std::string padded(const std::string& text, std::size_t width) {
  return text + std::string(width - std::min(width, display_width(text)), ' ');
}

/// For each line, whether the rail of the call at each depth goes on below it.
std::vector<std::vector<bool>> rails_below(const std::vector<Line>& lines) {
  std::vector<std::vector<bool>> rails(lines.size());
  std::vector<bool> open;
  for (std::size_t index = lines.size(); index-- > 0;) {
    const Line& line = lines[index];
    open.resize(line.depth + 1);
    rails[index] = open;
    open[line.depth] = line.role != Line::Role::call;
    if (line.depth > 0) open[line.depth - 1] = true;
  }
  return rails;
}

constexpr std::string_view green = "32";
constexpr std::string_view red = "31";

std::string_view code_of(Paragraph::Tone tone) {
  switch (tone) {
    case Paragraph::Tone::plain: return "";
    case Paragraph::Tone::aside: return faint;
    case Paragraph::Tone::answer: return bold;
    case Paragraph::Tone::good: return green;
    case Paragraph::Tone::bad: break;
  }
  return red;
}

class TerminalPrinter {
 public:
  explicit TerminalPrinter(const TextStyle& style) : style_(style) {}

  std::string print(const Explanation& explanation) {
    if (!explanation.title.empty()) print_wrapped(explanation.title, bold);
    if (!explanation.subtitle.empty()) print_wrapped(explanation.subtitle, faint);
    for (const Block& block : explanation.blocks) {
      if (!out_.empty()) out_ += '\n';
      std::visit([this](const auto& content) { this->print_block(content); }, block);
    }
    return std::move(out_);
  }

 private:
  [[nodiscard]] bool is_ascii() const { return style_.charset == Charset::ascii; }
  [[nodiscard]] std::string text_of(const Phrase& phrase) const {
    return wrap(phrase, style_.charset, 0)[0];
  }

  [[nodiscard]] std::string styled(const std::string& text, std::string_view code) const {
    return style_.color && !code.empty() && !text.empty()
               ? fmt::format("\x1B[{}m{}\x1B[0m", code, text)
               : text;
  }

  /// The columns left beside a margin; never so few that nothing fits.
  [[nodiscard]] std::size_t room_beside(std::size_t margin) const {
    return style_.width == 0 ? 0 : std::max(style_.width, margin + 12) - margin;
  }

  void print_wrapped(const Phrase& phrase, std::string_view code) {
    for (const std::string& line : wrap(phrase, style_.charset, style_.width))
      out_ += styled(line, code) + '\n';
  }

  void print_block(const Heading& heading) {
    print_wrapped(heading.text, bold);
    if (heading.is_minor) return;
    const std::size_t length = display_width(wrap(heading.text, style_.charset, style_.width)[0]);
    out_ += styled(repeated(is_ascii() ? "-" : "─", length), faint) + '\n';
  }

  void print_block(const Paragraph& paragraph) {
    print_wrapped(paragraph.text, code_of(paragraph.tone));
  }

  void print_block(const Blank& blank) {
    out_ += text_of(blank.label) + " = " + text_of(blank.answer) + "\n";
  }

  void print_block(const Picture& /*picture*/) {}

  void print_block(const Verbatim& verbatim) {
    for (const std::string& line : verbatim.lines)
      out_ += (line.empty() ? "" : "    ") + (is_ascii() ? to_ascii(line) : line) + '\n';
  }

  void print_block(const Outline& outline) {
    const std::vector<Line>& lines = outline.lines;
    const bool is_tree = any_of(
        lines, [](const Line& line) { return line.role != Line::Role::detail || line.depth > 0; });
    const bool has_details =
        any_of(lines, [](const Line& line) { return line.role != Line::Role::call; });
    std::size_t number_width = 0;
    for (const Line& line : lines)
      number_width =
          std::max(number_width, line.number ? std::to_string(*line.number).size() + 2 : 0);
    const std::vector<std::vector<bool>> rails = rails_below(lines);

    std::size_t label_width = 0;
    for (std::size_t index = 0; index < lines.size(); ++index) {
      const Line& line = lines[index];
      if (line.label.empty()) label_width = 0;
      if (label_width == 0) {  // a run of labelled lines may start here
        for (std::size_t k = index; k < lines.size(); ++k) {
          if (lines[k].label.empty()) break;
          label_width = std::max(label_width, display_width(text_of(lines[k].label)) + 3);
        }
      }
      const std::string number = padded(
          line.number ? fmt::format("{:>{}}", *line.number, number_width - 2) : "", number_width);
      const auto [first_rail, later_rail] = is_tree ? rails_for(line, rails[index], has_details)
                                                    : std::pair<std::string, std::string>();
      print_line(line, number + first_rail, std::string(number_width, ' ') + later_rail,
                 label_width);
    }
  }

  /// The tree's rails beside a line, and beside the further lines that it wraps onto.
  /// Where calls show their working, a rail runs on until its call returns.
  [[nodiscard]] std::pair<std::string, std::string> rails_for(const Line& line,
                                                              const std::vector<bool>& goes_on,
                                                              bool has_details) const {
    const std::string bar = is_ascii() ? "|" : "│";
    const auto runs_on = [&](std::size_t depth) { return goes_on[depth] || has_details; };
    std::string outer;
    const bool branches = line.role == Line::Role::call && line.depth > 0;
    for (std::size_t depth = 0; depth + (branches ? 1 : 0) < line.depth; ++depth)
      outer += runs_on(depth) ? bar + "  " : "   ";
    if (line.role == Line::Role::detail) return {outer + bar + " ", outer + bar + " "};
    if (line.role == Line::Role::close) return {outer + (is_ascii() ? "` " : "└ "), outer + "  "};
    if (!branches) return {"", ""};
    if (runs_on(line.depth - 1)) return {outer + (is_ascii() ? "+- " : "├─ "), outer + bar + "  "};
    return {outer + (is_ascii() ? "`- " : "└─ "), outer + "   "};
  }

  void print_line(const Line& line, const std::string& first_margin,
                  const std::string& later_margin, std::size_t label_width) {
    constexpr std::size_t hang = 4;
    const std::size_t room = room_beside(display_width(first_margin) + label_width);
    std::vector<std::string> rows = wrap(line.text, style_.charset, room);
    if (rows.size() > 1) rows = wrap(line.text, style_.charset, room - hang);
    const std::string_view code = line.role == Line::Role::call ? cyan : "";
    for (std::size_t row = 0; row < rows.size(); ++row) {
      const std::string label = row == 0 && !line.continues ? text_of(line.label) : "";
      out_ += styled((row == 0 ? first_margin : later_margin) +
                         padded(label, label_width + (row == 0 ? 0 : hang)),
                     faint);
      out_ += styled(rows[row], code) + '\n';
    }
  }

  void print_block(const Table& table) {
    const TableCut cut = cut_table(table, style_.charset, style_.width);
    for (const std::vector<std::size_t>& columns : cut.parts) {
      if (&columns != cut.parts.data()) out_ += '\n';
      print_columns(table, columns, cut.widths);
    }
  }

  void print_columns(const Table& table, const std::vector<std::size_t>& columns,
                     const std::vector<std::size_t>& widths) {
    const auto print_row = [&](const std::vector<Phrase>& row, std::string_view code) {
      std::vector<std::string> lines;
      std::size_t start = 0;
      for (const std::size_t column : columns) {
        const std::vector<std::string> cell = wrap(row[column], style_.charset, widths[column]);
        lines.resize(std::max(lines.size(), cell.size()));
        for (std::size_t k = 0; k < cell.size(); ++k) {
          if (!cell[k].empty()) lines[k] = padded(lines[k], start) + cell[k];
        }
        start += widths[column] + column_gap;
      }
      for (const std::string& line : lines) out_ += styled(line, code) + '\n';
    };
    print_row(table.header, bold);
    std::vector<std::string> rules;
    rules.reserve(columns.size());
    for (const std::size_t column : columns)
      rules.push_back(repeated(is_ascii() ? "-" : "─", widths[column]));
    out_ += styled(joined(rules, std::string(column_gap, ' ')), faint) + '\n';
    for (const auto& row : table.rows) print_row(row, "");
  }

  const TextStyle& style_;
  std::string out_;
};

}  // namespace

std::string terminal_text(const Explanation& explanation, const TextStyle& style) {
  return TerminalPrinter(style).print(explanation);
}

}  // namespace fftrace
