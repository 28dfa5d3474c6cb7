#include "mark/questions/sections.hpp"

#include <set>

#include "core/number/plain_text.hpp"
#include "mark/exercise/catalogue.hpp"
#include "mark/sheet/characters.hpp"
#include "mark/sheet/headings.hpp"
#include "read/markup/prose.hpp"

namespace fftrace {
namespace {

/// Whether it is empty, or a rule such as "-----".
bool is_gap(const SheetLine& line) {
  return replaced(line.text, "─", "").find_first_not_of(" \t-=*_~") == std::string::npos;
}

/// Comments and the name are not yet work.
bool has_work(const Section& section) {
  return any_of(section.lines, [](const SheetLine& line) {
    return !is_gap(line) && !trimmed(line.text).starts_with('#') &&
           header_key_of_line(line.text).empty();
  });
}

/// Where "(10 points" begins, or else the end.
std::size_t start_of_points(std::string_view text) {
  const std::size_t open = text.rfind('(', text.rfind(" point"));
  const bool is_points = open != std::string_view::npos && contains(text.substr(open), " point") &&
                         is_digit(text[open + 1]);
  return is_points ? open : text.size();
}

/// The key of "Two dice" for "## Two dice (10 points, variant 7)".
std::string title_key(std::string_view text) {
  return label_key(text.substr(0, start_of_points(text)));
}

/// "question 1:" for "Correction to question 1:" or "My answer for question 1:".
std::string_view without_lead_in(std::string_view text) {
  constexpr std::size_t longest = 24;
  const std::string start = lowercase(text.substr(0, longest));
  for (const std::string_view link : {" to ", " for ", " of "}) {
    const std::size_t at = start.find(link);
    if (at != std::string::npos &&
        has_word(start.substr(0, at), "correction redo answer answers solution back") &&
        !worded_heading(text))
      return text.substr(at + link.size());
  }
  return text;
}

class HeadingCutter {
 public:
  explicit HeadingCutter(const Homework& homework)
      : homework_(homework),
        name_key_(letters_of(homework.name())),
        text_key_(letters_of(plain_text(read_prose(homework.text)))) {
    for (const Exercise& question : homework.questions)
      title_keys_.push_back(label_key(question.title));
  }

  std::vector<Section> cut(const SheetLines& lines) {
    for (const SheetLine& line : lines) take(line);
    return std::move(sections_);
  }

 private:
  static std::string letters_of(std::string text) {
    std::erase_if(text, [](char c) { return !is_letter(c) && !is_digit(c); });
    return text;
  }

  void take(const SheetLine& line) {
    const std::string id = exercise_named_on(line);
    const std::string_view headed = without_lead_in(line.text);
    const auto heading = worded_heading(headed);
    const bool is_number = all_digits(id) && !is_same_id(id, homework_.id);
    if (!id.empty() && !(is_number && heading)) return begin_exercise(id);
    if (heading) {
      begin_question(heading->number, heading->is_firm);
      const std::string lead_in = line.text.substr(0, line.text.size() - headed.size());
      if (has_word(lead_in, "correction redo"))
        sections_.back().lines.push_back({"correction", line.number});
      if (!is_title(heading->rest)) sections_.back().lines.push_back({heading->rest, line.number});
    } else if (is_title(line.text)) {
      begin_at_title(title_key(line.text));
    } else if (header_key_of_line(line.text).empty() && !is_of_homework(line.text)) {
      sections_.back().lines.push_back(line);
    }
  }

  [[nodiscard]] bool is_title(std::string_view text) const {
    if (contains(text, "=") && !trimmed(text).starts_with('=')) return false;
    const std::string key = title_key(text);
    return key.empty() ? !text.empty() && start_of_points(text) == 0 : holds(title_keys_, key);
  }

  /// What we printed above the first question.
  [[nodiscard]] bool is_of_homework(const std::string& text) const {
    constexpr std::size_t fewest_characters = 16;
    if (sections_.size() > 1) return false;
    const std::string key = letters_of(text);
    if (key.empty()) return false;
    return key == name_key_ || key == text_key_ ||
           (key.size() >= fewest_characters && contains(text_key_, key));
  }

  void begin_exercise(const std::string& id) {
    if (has_work(sections_.back()) || !sections_.back().exercise.empty()) sections_.emplace_back();
    sections_.back().exercise = id;
  }

  void begin_question(std::size_t number, bool is_firm) {
    const Section& last = sections_.back();
    if (last.number == number && last.is_firm == is_firm) return;
    sections_.push_back({{}, number, is_firm, last.exercise});
  }

  void begin_at_title(const std::string& key) {
    const auto found = std::find(title_keys_.begin(), title_keys_.end(), key);
    const auto number = static_cast<std::size_t>(found - title_keys_.begin()) + 1;
    const bool is_shared = std::count(title_keys_.begin(), title_keys_.end(), key) > 1;
    const Section& last = sections_.back();
    if (last.number && (!has_work(last) || (last.number == number && !is_shared))) return;
    // A title may be a few common words, which a student can write for another reason.
    sections_.push_back(
        {{}, is_shared ? std::nullopt : std::optional(number), false, last.exercise});
  }

  const Homework& homework_;
  std::string name_key_;
  std::string text_key_;
  std::vector<std::string> title_keys_;
  std::vector<Section> sections_{1};
};

std::vector<Section> cut_at_numbers(const SheetLines& lines, std::size_t questions) {
  std::vector<Section> sections(1);
  for (const SheetLine& line : lines) {
    const auto heading = bare_heading(line.text);
    const bool is_heading = heading && heading->number > 0 && heading->number <= questions;
    if (is_heading && heading->number != sections.back().number)
      sections.push_back({{}, heading->number});
    sections.back().lines.push_back(is_heading ? SheetLine{heading->rest, line.number} : line);
  }
  return sections;
}

/// A section ends where no one question has all of its labels, each once.
std::vector<Section> cut_where_labels_restart(const SheetLines& lines,
                                              const HomeworkMarker& marker) {
  std::vector<Section> sections(1);
  std::vector<std::set<std::string>> seen(marker.size());
  std::size_t labels = 0;  // in the last section
  for (const SheetLine& line : lines) {
    const std::string label = line.text.substr(0, line.text.find_first_of("=:\t"));
    std::vector<std::string> fields(marker.size());
    bool fits = false;
    for (std::size_t k = 0; k < marker.size() && label.size() < line.text.size(); ++k) {
      fields[k] = marker[k].reader().names().of(label).own;
      fits =
          fits || (!fields[k].empty() && seen[k].size() == labels && !seen[k].contains(fields[k]));
    }
    if (any_of(fields, [](const std::string& field) { return !field.empty(); })) {
      if (!fits) {
        sections.emplace_back();
        seen.assign(marker.size(), {});
        labels = 0;
      }
      ++labels;
      for (std::size_t k = 0; k < marker.size(); ++k) {
        if (!fields[k].empty()) seen[k].insert(fields[k]);
      }
    }
    sections.back().lines.push_back(line);
  }
  return sections;
}

std::vector<Section> cut_into_paragraphs(const SheetLines& lines) {
  std::vector<Section> sections(1);
  for (const SheetLine& line : lines) {
    if (is_gap(line) && has_work(sections.back())) sections.emplace_back();
    sections.back().lines.push_back(line);
  }
  return sections;
}

}  // namespace

std::string exercise_named_on(const SheetLine& line) {
  if (header_key_of_line(line.text) != "exercise") return "";
  const std::string said = sheet_header({line}, "exercise");
  const bool is_as_we_print_it =
      trimmed(line.text).starts_with("exercise") && !contains(line.text, ":");
  return is_as_we_print_it || find_built_in(lowercase(said)) != nullptr ? said : "";
}

bool is_same_id(std::string_view a, std::string_view b) {
  const auto key_of_id = [](std::string_view id) {
    std::string key = lowercase(id.ends_with(".txt") ? id.substr(0, id.size() - 4) : id);
    // Word turns a hyphen into a dash.
    key = replaced(replaced(key, "–", ""), "−", "");
    std::erase_if(key, [](char c) { return holds(std::string_view(" -_\\"), c); });
    return key;
  };
  // A browser saves a second "hw3.txt" as "hw3 (1).txt", and a file's name may serve as its id.
  const auto is_copy_of = [](const std::string& copy, const std::string& key) {
    return copy.starts_with(key + "(") && copy.ends_with(')') &&
           all_digits(copy.substr(key.size() + 1, copy.size() - key.size() - 2));
  };
  const std::string one = key_of_id(a);
  const std::string other = key_of_id(b);
  return !a.empty() && (one == other || is_copy_of(one, other) || is_copy_of(other, one));
}

std::vector<Section> cut_at_exercises(const SheetLines& lines) {
  std::vector<Section> sections(1);
  for (const SheetLine& line : lines) {
    if (const std::string id = exercise_named_on(line); !id.empty()) {
      if (!sections.back().exercise.empty()) sections.emplace_back();
      sections.back().exercise = id;
    }
    sections.back().lines.push_back(line);
  }
  return sections;
}

std::vector<Section> cut_at_headings(const SheetLines& lines, const Homework& homework) {
  return HeadingCutter(homework).cut(lines);
}

std::vector<std::vector<Section>> guessed_cuts(const SheetLines& lines,
                                               const HomeworkMarker& marker) {
  std::vector<std::vector<Section>> cuts = {cut_at_numbers(lines, marker.size()),
                                            cut_where_labels_restart(lines, marker),
                                            cut_into_paragraphs(lines)};
  // Every part is marked against every question, so there must not be many.
  std::erase_if(cuts, [&](const std::vector<Section>& cut) {
    return cut.size() < 2 || cut.size() > 10 * marker.size();
  });
  return cuts;
}

}  // namespace fftrace
