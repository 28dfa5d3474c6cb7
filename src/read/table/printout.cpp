#include "read/table/printout.hpp"

#include <fmt/core.h>
#include <algorithm>
#include "core/base/limits.hpp"
#include "core/base/text.hpp"

namespace fftrace {
namespace {

/// Lines of numbers that belong together.
struct NumberBlock {
  std::vector<PrintedLine> lines = {};
  std::vector<Role> header = {};  ///< What the line above says of its columns.
};

/// "1,5" and never "1.5".
bool has_decimal_commas(std::string_view text) {
  bool found = false;
  for (std::size_t at = 1; at + 1 < text.size(); ++at) {
    if (!is_digit(text[at - 1]) || !is_digit(text[at + 1])) continue;
    if (text[at] == '.') return false;
    found = found || text[at] == ',';
  }
  return found;
}

/// A new one begins after a line without numbers, and where the words on the lines change.
std::vector<NumberBlock> sections_of(const std::vector<PrintedLine>& lines) {
  std::vector<NumberBlock> sections;
  std::vector<Role> header;
  bool is_open = false;
  for (PrintedLine line : lines) {
    if (line.numbers.empty()) {
      if (!line.roles.empty() || !line.words.empty()) header = line.roles;
      is_open = false;
      continue;
    }
    // A list that begins after its name may go on over lines that have none.
    const PrintedLine* last = is_open ? &sections.back().lines.back() : nullptr;
    const bool goes_on = last != nullptr && (last->words == line.words ||
                                             (line.words.empty() && last->numbers.size() > 2));
    if (!goes_on) sections.push_back({{}, header});
    is_open = true;
    if (line.roles.size() == 1 && line.numbers.size() > 1) header = line.roles;
    if (line.roles.size() > 1) header.clear();
    for (Printed& number : line.numbers) {
      if (header.size() == 1 && line.roles.empty()) number.role = header[0];
    }
    sections.back().lines.push_back(std::move(line));
  }
  return sections;
}

NumberBlock joined_sections(const std::vector<NumberBlock>& sections) {
  NumberBlock all;
  for (const NumberBlock& section : sections) {
    if (all.lines.empty()) all.header = section.header;
    all.lines.insert(all.lines.end(), section.lines.begin(), section.lines.end());
  }
  return all;
}

/// "8-point FFT", "Time: 0.2 s", or what an editor adds: "Process returned 0 (0x0) …".
bool is_title(const NumberBlock& section) {
  const auto is_remark = [&](const PrintedLine& line) {
    const bool is_short =
        section.lines.size() == 1
            ? line.numbers.size() <= 2
            : line.numbers.size() == 1 && line.numbers[0].is_whole() && !line.numbers[0].index;
    return !line.words.empty() && (is_short || line.words[0] == "process") &&
           !line.numbers[0].is_complex;
  };
  return all_of(section.lines, is_remark);
}

NumberBlock without_asides(std::vector<NumberBlock> sections, const Values& input) {
  const auto repeats_input = [&](const NumberBlock& section) {
    return any_of(layouts_of(section.lines, section.header, input),
                  [&](const Layout& layout) { return repeats(layout.operand.values, input); });
  };
  constexpr std::size_t most_looked_into = 16;
  const bool are_few = sections.size() <= most_looked_into;
  bool follows_values = false;
  std::erase_if(sections, [&](const NumberBlock& section) {
    // After the values, "X[4] = 7" is one more; and an output that equals the input is no copy.
    const PrintedLine& first = section.lines[0];
    const bool is_entry = follows_values && first.numbers[0].index;
    const bool is_output =
        first.words.size() == 1 && is_one_of(first.words[0], {"output", "got", "result", "actual"});
    const bool is_aside =
        (is_title(section) && !is_entry) || (are_few && !is_output && repeats_input(section));
    follows_values = follows_values || !is_aside;
    return is_aside;
  });
  return joined_sections(sections);
}

}  // namespace

std::vector<Layout> layouts_of_printout(std::string_view text, const Values& input) {
  std::vector<Layout> layouts;
  if (text.size() > limits::printout_bytes) return layouts;
  for (const char decimal_mark : {'.', ','}) {
    const std::optional<std::vector<PrintedLine>> lines =
        decimal_mark == '.' || has_decimal_commas(text) ? printed_lines(text, decimal_mark)
                                                        : std::nullopt;
    if (!lines) continue;
    const std::vector<NumberBlock> sections = sections_of(*lines);
    const NumberBlock kept = without_asides(sections, input);
    const NumberBlock whole = joined_sections(sections);

    const auto add = [&](const NumberBlock& section, const std::string& where) {
      if (any_of(section.lines, std::mem_fn(&PrintedLine::is_altered))) return;
      for (Layout& layout : layouts_of(section.lines, section.header, input)) {
        layout.how += where + (decimal_mark == ',' ? ", with decimal commas" : "");
        layouts.push_back(std::move(layout));
      }
    };
    if (!kept.lines.empty() && kept.lines.size() < whole.lines.size())
      add(kept, fmt::format(", from lines {} to {}", kept.lines.front().number,
                            kept.lines.back().number));
    add(whole, "");
  }
  return layouts;
}

}  // namespace fftrace
