#include "mark/grade/written_answers.hpp"

#include <utility>

#include "core/base/error.hpp"
#include "core/base/text.hpp"
#include "read/input/vector_text.hpp"

namespace fftrace {
namespace {

std::string heading_key(std::string_view label) {
  const std::string key = label_key(label);
  if (is_one_of(key, {"name", "student", "studentname", "fullname"})) return "name";
  return is_one_of(key, {"exercise", "seed"}) ? key : "";
}

bool is_readable(const std::string& text) {
  try {
    return !read_vector(text, {.most_terms = 256}).values.empty();
  } catch (const Error&) {
    return false;
  }
}

}  // namespace

WrittenAnswers find_answers(const Assignment& assignment, const std::vector<LabelledLine>& lines) {
  WrittenAnswers found;
  const auto note = [&](std::string text) { found.notes.push_back(std::move(text)); };
  std::vector<std::string_view> labels;
  for (const std::size_t index : assignment.asked) labels.push_back(assignment.fields[index].label);
  std::vector<const LabelledLine*> bare;
  for (const LabelledLine& line : lines) {
    if (is_heading(line.label) || is_left_blank(line.value)) continue;
    const Field* field = find_field(assignment.fields, line.label);
    if (line.label.empty() && line.value.starts_with('#')) {
      note(fmt::format("line {}: an answer stands in a # comment, and is not marked", line.line));
    } else if (line.label.empty()) {
      if (bare.size() < 20 && is_bare_vector(line.value)) bare.push_back(&line);
    } else if (field == nullptr) {
      const auto meant = nearest(line.label, labels);
      note(fmt::format("line {}: unknown label {}{}", line.line, in_quotes(line.label),
                       meant ? fmt::format("; did you mean '{}'?", *meant) : ""));
    } else if (!holds(labels, field->label)) {
      note(fmt::format("line {}: {} is not asked for, and is not marked", line.line, field->label));
    } else if (const LabelledLine* earlier = std::exchange(found.by_label[field->label], &line)) {
      const bool is_scribble = !is_readable(line.value) && is_readable(earlier->value);
      if (is_scribble) found.by_label[field->label] = earlier;
      note(fmt::format("line {}: {} is repeated from line {}; the last {}one counts", line.line,
                       field->label, earlier->line, is_scribble ? "readable " : ""));
    }
  }
  if (found.by_label.empty() && bare.size() == 1 && holds(labels, "result")) {
    found.by_label["result"] = bare[0];
    note(fmt::format("line {}: the one vector, which has no label, is taken as the result",
                     bare[0]->line));
    return found;
  }
  for (const LabelledLine* line : bare)
    note(fmt::format("line {}: {} has no label, and is not marked", line->line,
                     in_quotes(line->value)));
  return found;
}

bool is_heading(std::string_view label) { return !heading_key(label).empty(); }

bool is_bare_vector(const std::string& text) {
  try {
    return !text.empty() && !is_letter(text[0]) &&
           read_vector(text, {.most_terms = 256}).values.size() > 1;
  } catch (const Error&) {
    return false;
  }
}

std::string sheet_heading(const std::vector<LabelledLine>& lines, std::string_view key) {
  for (const LabelledLine& line : lines) {
    if (heading_key(line.label) == key && !is_left_blank(line.value))
      return printable(shortened(line.value, 200));
  }
  return "";
}

bool is_left_blank(std::string_view value) {
  return replaced(trimmed(value), "…", "").find_first_not_of(" .?_-()[],\n") == std::string::npos;
}

}  // namespace fftrace
