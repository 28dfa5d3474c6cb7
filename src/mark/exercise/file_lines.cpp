#include "mark/exercise/file_lines.hpp"

#include "core/base/limits.hpp"
#include "core/number/plain_text.hpp"
#include "operations/request/request.hpp"
#include "read/markup/prose.hpp"

namespace fftrace {
namespace {

constexpr std::size_t version_with_prose = 3;

bool is_written_key(std::string_view key) {
  return is_one_of(key, {"written", "answer", "rubric"});
}

std::string key_on(std::string_view line) {
  return replaced(lowercase(trimmed(line.substr(0, line.find('=')))), "_", "-");
}

std::size_t version_of(const std::vector<std::string_view>& lines) {
  for (const std::string_view line : lines) {
    if (contains(line, "=") && key_on(line) == "version")
      return whole_number(without_comment(line.substr(line.find('=') + 1))).value_or(1);
  }
  return 1;
}

/// An indented "a = 1" is more likely part of a sentence than the operand a. So were the keys
/// that version 1 or 2 did not have, as in "function = f".
bool is_key_in_early_version(std::string_view line, std::string_view key_above) {
  constexpr auto later_keys =
      std::to_array<std::string_view>({"program", "function", "arguments", "base", "distinct",
                                       "power", "scheme", "times", "wildcard"});
  const std::string key = key_on(line);
  return contains(line, "=") && key.size() > 1 && holds(exercise_keys(2), key) &&
         !(holds(later_keys, key) && holds_words(key_above));
}

class LineJoiner {
 public:
  explicit LineJoiner(bool has_prose) : has_prose_(has_prose) {}

  void add(std::string_view raw, std::size_t number) {
    const std::string_view line = trimmed(raw);
    const bool follows_gap = std::exchange(is_in_gap_, line.empty());
    if (line.empty()) return;
    const std::size_t indent = raw.find_first_not_of(" \t");
    const bool is_indented = indent > 0 && !lines_.empty();
    const std::string above = lines_.empty() ? "[" : lines_.back().label;
    // A proof may have any word before an "=", so there only the depth decides.
    const bool is_within_words = has_prose_ && holds_words(above);
    const bool continues =
        is_within_words
            ? indent > indent_above_
            : is_indented && above != "[" && !line.starts_with('#') && !is_key_here(line, above);
    if (line.starts_with('[') && (!is_indented || lowercase(line).starts_with("[question"))) {
      lines_.push_back({"[", std::string(without_comment(line)), number});
    } else if (continues) {
      lines_.back().value.append(is_within_words && follows_gap ? "\n" : " ").append(line);
    } else if (!line.starts_with('#')) {
      begin(line, number);
      indent_above_ = indent;
    }
  }

  std::vector<LabelledLine> finished() && {
    for (LabelledLine& line : lines_) {
      if (has_prose_ && line.label == "title") line.value = plain_text(read_prose(line.value));
      if (!has_prose_ && holds_prose(line.label)) line.value = as_prose(line.value);
    }
    return std::move(lines_);
  }

 private:
  [[nodiscard]] bool is_key_here(std::string_view line, std::string_view above) const {
    return is_key_in_early_version(line, above) ||
           (has_prose_ &&
            (is_written_key(key_on(line)) || is_one_of(key_on(line), {"fast", "adapter"})));
  }

  void begin(std::string_view line, std::size_t number) {
    if (!contains(line, "=")) {
      refuse("line {}: expected 'key = value', not {}; indent a line that continues the one above",
             number, in_quotes(line));
    }
    const std::string key = key_on(line);
    if (!has_prose_ && is_written_key(key)) {
      refuse("line {}: {}a written question needs the line 'version = 3' at the top of the file",
             number,
             key == "answer" ? "an exercise never holds its answer: fftrace works it out; " : "");
    }
    lines_.push_back({key, std::string(trimmed(line.substr(line.find('=') + 1))), number});
  }

  bool has_prose_;
  std::vector<LabelledLine> lines_;
  std::size_t indent_above_ = 0;
  bool is_in_gap_ = false;
};

std::size_t version_needed_for(const LabelledLine& line) {
  const std::string bare = replaced(line.value, "\\$", "");
  if (is_written_key(line.label) || is_one_of(line.label, {"fast", "adapter"}) ||
      (holds_prose(line.label) && (contains(bare, "$") || contains(bare, "\n"))))
    return version_with_prose;
  return is_one_of(line.label, {"[", "program"}) ? 2 : 1;
}

}  // namespace

std::vector<std::string_view> exercise_keys(std::size_t version) {
  std::vector<std::string_view> keys = {
      "version", "id",    "title",  "text",   "operation", "input",   "a",        "b",
      "ask",     "given", "points", "credit", "hint",      "program", "function", "arguments"};
  if (version >= version_with_prose)
    keys.insert(keys.end(), {"written", "answer", "rubric", "fast", "adapter"});
  for (const OptionSpec& spec : task_options()) {
    if (spec.name != "column") keys.push_back(spec.name);
  }
  return keys;
}

bool holds_words(std::string_view key) {
  return is_one_of(key, {"id", "title", "text"}) || is_written_key(key) || key.starts_with("hint");
}

bool holds_prose(std::string_view key) { return holds_words(key) && key != "id" && key != "title"; }

std::vector<LabelledLine> exercise_lines(std::string_view text) {
  if (text.size() > limits::expression_bytes)
    refuse("this passes the limit of {} bytes for an exercise", limits::expression_bytes);
  const std::vector<std::string_view> raw = split(text, '\n');
  LineJoiner joiner(version_of(raw) >= version_with_prose);
  for (std::size_t k = 0; k < raw.size(); ++k) joiner.add(raw[k], k + 1);
  return std::move(joiner).finished();
}

std::string file_text_of(const std::vector<LabelledLine>& lines) {
  std::size_t version = 1;
  for (const LabelledLine& line : lines) version = std::max(version, version_needed_for(line));
  const bool has_prose = version >= version_with_prose;
  std::string text = fmt::format("version = {}\n", version);
  for (auto [label, value, number] : lines) {
    if (has_prose && label == "title") value = as_prose(value);
    if (!has_prose && holds_prose(label)) value = replaced(value, "\\$", "$");
    value = holds_prose(label) ? replaced(value, "\n", "\n\n  ") : printable(value);
    if (label == "[") {
      text += fmt::format("\n{}\n", value);
    } else if (!value.empty()) {
      text += fmt::format("{} = {}\n", label, value);
    }
  }
  return text;
}

}  // namespace fftrace
