#include "mark/sheet/headings.hpp"

#include "core/base/text.hpp"
#include "mark/sheet/characters.hpp"

namespace fftrace {
namespace {

constexpr auto words_for_question = std::to_array<std::string_view>(
    {"question", "problem",   "exercise", "task",     "prob",      "ques",      "qn",
     "ex",       "q",         "p",        "no",       "nr",        "number",    "aufgabe",
     "frage",    "Übung",     "übung",    "exercice", "problème",  "ejercicio", "pregunta",
     "problema", "esercizio", "domanda",  "questão",  "exercício", "vraag",     "opgave",
     "uppgift",  "zadanie",   "Задача",   "задача",   "Задание",   "Вопрос",    "问题",
     "問題",     "問",        "第",       "문제"});

constexpr auto ordinal_words = std::to_array<std::string_view>(
    {"first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth"});

bool skip_one_of(std::string_view& text, std::initializer_list<std::string_view> marks) {
  for (const std::string_view mark : marks) {
    if (!text.starts_with(mark)) continue;
    text.remove_prefix(mark.size());
    return true;
  }
  return false;
}

void skip_all_of(std::string_view& text, std::initializer_list<std::string_view> marks) {
  while (skip_one_of(text, marks)) continue;
}

void skip_ornament(std::string_view& text) {
  skip_all_of(text, {" ", "\t", "#", "*", "=",  "-", "_", "~", ">", "<",
                     "[", "/",  "%", "|", "\"", "─", "—", "–", "•", "═"});
}

std::size_t length_of_run(std::string_view text, bool (*belongs)(char)) {
  return static_cast<std::size_t>(std::find_if_not(text.begin(), text.end(), belongs) -
                                  text.begin());
}

/// Takes a number off the front of the text: in digits, Roman or in words.
std::optional<std::size_t> take_count(std::string_view& text) {
  if (const std::size_t digits = length_of_run(text, is_digit); digits > 0) {
    const auto number = whole_number(text.substr(0, digits));
    text.remove_prefix(digits);
    return digits <= 2 ? number : std::nullopt;
  }
  const std::size_t letters = length_of_run(text, is_letter);
  const std::string word =
      letters > 0 ? lowercase(text.substr(0, letters)) : std::string(text.substr(0, 3));
  for (const std::string_view spellings :
       {"i ii iii iv v vi vii viii ix x", "one two three four five six seven eight nine ten",
        "一 二 三 四 五 六 七 八 九 十"}) {
    const std::vector<std::string_view> counts = split(spellings, ' ');
    const auto found = std::find(counts.begin(), counts.end(), word);
    if (found == counts.end()) continue;
    text.remove_prefix(word.size());
    return static_cast<std::size_t>(found - counts.begin()) + 1;
  }
  return std::nullopt;
}

/// "Question 2 was the hardest" heads nothing.
bool goes_on_as_sentence(std::string_view rest) {
  if (rest.starts_with(',') || rest.starts_with("'s")) return true;
  const std::vector<std::string> words = words_in(rest.substr(0, 20));
  return rest.size() > 1 && rest[0] == ' ' && is_letter(rest[1]) &&
         has_word(words[0],
                  "is was has had and or but took uses used gave gives asks asked "
                  "above below follows works looks seems i we too in");
}

QuestionHeading heading_with(std::size_t number, bool is_firm, std::string_view rest) {
  skip_all_of(rest, {" ", "\t", ".",  ":",  ")", "]", "*", "=", "#",  "_",
                     ">", "\"", "- ", "--", "—", "–", "─", "═", "：", "、"});
  return {number, is_firm, std::string(rest == "-" ? "" : rest)};
}

std::optional<QuestionHeading> heading_after_word(std::string_view word, std::string_view text) {
  const bool is_spaced = !text.empty() && !is_letter(text[0]);
  skip_all_of(text, {" ", "\t", ".", "#", ":", "=", "-", "_", "no.", "No.", "nr.", "Nr.", "№"});
  const bool is_in_digits = !text.empty() && is_digit(text[0]);
  const bool is_short = word.size() <= 2;
  if (!is_in_digits && (is_short || !is_spaced)) return std::nullopt;
  auto number = take_count(text);
  bool is_firm = !is_one_of(word, {"p", "no", "nr", "number"});
  while (number && text.size() > 1 && holds(std::string_view(".-"), text[0]) && is_digit(text[1])) {
    number = take_count(text = text.substr(1));
    is_firm = false;
  }
  skip_one_of(text, {"题", "題", "問"});
  if (length_of_run(text, is_letter) == 1) text.remove_prefix(1);  // the part, as in "2b"
  // "Q1 = (1, 2)" and "P1(x)" are values with labels.
  const bool is_label = is_short && ((trimmed(text).starts_with('=') && !contains(text, "==")) ||
                                     text.starts_with("(x)"));
  if (!number || is_label || length_of_run(text, is_letter) > 0 || goes_on_as_sentence(text))
    return std::nullopt;
  return heading_with(*number, is_firm, text);
}

std::optional<QuestionHeading> ordinal_heading(std::string_view text, std::string_view start) {
  for (std::size_t k = 0; k < ordinal_words.size(); ++k) {
    if (!start.starts_with(ordinal_words.at(k))) continue;
    std::string_view after = start.substr(ordinal_words.at(k).size());
    if (!skip_one_of(after, {" question", " problem", " exercise", " task"})) continue;
    text.remove_prefix(start.size() - after.size());
    if (length_of_run(text, is_letter) == 0 && !goes_on_as_sentence(text))
      return heading_with(k + 1, true, text);
  }
  return std::nullopt;
}

}  // namespace

std::optional<QuestionHeading> worded_heading(std::string_view line) {
  constexpr std::size_t longest_word = 20;
  skip_ornament(line);
  const std::string start = lowercase(line.substr(0, longest_word));
  for (const std::string_view word : words_for_question) {
    if (!start.starts_with(word)) continue;
    // "p = 17" is a modulus, where "question = 2" is a heading.
    if (word.size() <= 2 && trimmed(line.substr(word.size())).starts_with('=')) continue;
    if (auto heading = heading_after_word(word, line.substr(word.size()))) return heading;
  }
  return ordinal_heading(line, start);
}

std::optional<QuestionHeading> bare_heading(std::string_view line) {
  line = trimmed(line);
  if (line.size() > 1 && line[0] == '-' && is_digit(line[1])) return std::nullopt;
  skip_ornament(line);
  if (!skip_one_of(line, {"Part ", "part ", "PART "})) skip_one_of(line, {"("});
  const auto number = take_count(line);
  if (!number) return std::nullopt;
  if (length_of_run(line, is_letter) == 1 && line.size() > 1 && contains(").", line.substr(1, 1)))
    line.remove_prefix(1);
  const bool is_closed = skip_one_of(line, {".", ")", ":", "]", "/", " -", " –", " —", " =="});
  const bool heads_a_row = line.size() > 1 && line[0] == '\t' && is_letter(line[1]);
  if (!line.empty() && !heads_a_row && !(is_closed && !is_digit(line[0]))) return std::nullopt;
  return heading_with(*number, false, line);
}

std::optional<std::size_t> question_in_name(std::string_view stem) {
  const std::string name = replaced(replaced(stem, "_", " "), "-", " ");
  for (std::size_t at = 0; at < name.size(); ++at) {
    if (at > 0 && is_letter(name[at - 1])) continue;
    if (const auto heading = worded_heading(name.substr(at))) return heading->number;
  }
  return name.size() <= 2 ? whole_number(name) : std::nullopt;
}

}  // namespace fftrace
