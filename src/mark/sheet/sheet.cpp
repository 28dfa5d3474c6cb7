#include "mark/sheet/sheet.hpp"

#include "core/base/limits.hpp"
#include "mark/exercise/labelled_lines.hpp"
#include "mark/exercise/wording.hpp"
#include "mark/sheet/characters.hpp"
#include "mark/sheet/entries.hpp"
#include "mark/sheet/polar_lines.hpp"
#include "mark/sheet/scanner.hpp"
#include "mark/sheet/tables.hpp"
#include "mark/sheet/wrapping.hpp"

namespace fftrace {
namespace {

/// Only letters and digits, which is what every format keeps of a sentence.
std::string bare_key(std::string_view text) {
  std::string key = without_typography(text);
  for (const char* markup : {"\\frac", "\\sqrt", "<sup>", "</sup>", "<sub>", "</sub>"})
    key = replaced(key, markup, "");
  std::erase_if(key, [](char c) { return !is_letter(c) && !is_digit(c); });
  return key;
}

}  // namespace

SheetReader::SheetReader(const Assignment& assignment)
    : assignment_(assignment),
      names_(assignment.fields),
      context_(context_of(*assignment.trace.problem, assignment.trace.task)) {
  context_.most_terms = limits::worksheet_terms;
}

const SheetReader::PrintedKeys& SheetReader::printed_keys() const {
  if (printed_keys_) return *printed_keys_;
  PrintedKeys& keys = printed_keys_.emplace();
  Explanation statement = task_in_words(assignment_);
  const std::string title = bare_key(plain_text(statement.title));
  const std::string subtitle = bare_key(plain_text(statement.subtitle));
  keys.titles = {title, subtitle, title + subtitle};
  const WrittenPart& written = assignment_.exercise.written;
  statement.append(paragraphs_of(written.prompt));
  if (written.is_asked()) statement.paragraph(prompt_for(written));
  for (const Block& block : statement.blocks)
    keys.paragraphs.push_back(bare_key(plain_text(std::get<Paragraph>(block).text)));
  for (const std::size_t index : assignment_.asked)
    keys.prompts.push_back(bare_key(plain_text(prompt_for(assignment_.fields[index]))));
  return keys;
}

/// A printed sheet comes back with its task on it, whose numbers are not the student's.
SheetReader::Printed SheetReader::printed_part(std::string_view line) const {
  constexpr std::size_t fewest_characters = 16;
  const bool is_short = line.size() < fewest_characters;
  if (is_short && context_.letters == Context::Letters::no) return Printed::none;
  const PrintedKeys& keys = printed_keys();
  const std::string key = bare_key(line);
  const auto has_line = [&](const std::string& paragraph) {
    return key == paragraph || (key.size() >= fewest_characters && contains(paragraph, key));
  };
  const bool is_prompt = holds(keys.prompts, key);
  const bool is_statement = holds(keys.titles, key) || any_of(keys.paragraphs, has_line) ||
                            contains(line, "Write each answer after its");
  if ((!is_prompt && !is_statement) ||
      (!line.starts_with('#') && names_.is_own(line.substr(0, line.find('=')))))
    return Printed::none;
  return is_prompt ? Printed::prompt : Printed::statement;
}

Sheet SheetReader::read(const SheetLines& lines) const {
  std::size_t work = 0;
  Context context = context_;
  context.sheet_work = &work;
  Scanner scanner(names_, context);
  for (const SheetLine& line : unwrapped(with_tables_unfolded(lines, names_))) {
    if (!header_key_of_line(line.text).empty()) continue;
    const Printed printed = printed_part(line.text);
    if (printed == Printed::none) scanner.scan(line);
    if (printed == Printed::prompt && line.text.starts_with('#') && !contains(line.text, "="))
      scanner.set_heading(trimmed(std::string_view(line.text).substr(1)));
  }
  Sheet sheet = scanner.take();
  sheet.statements = with_entries_gathered(sheet, assignment_, context);
  add_parts_of_polar_values(sheet.statements, names_);
  return sheet;
}

}  // namespace fftrace
