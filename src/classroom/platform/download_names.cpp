#include "classroom/platform/download_names.hpp"

#include "core/base/text.hpp"

namespace fftrace {
namespace {

using Words = std::vector<std::string_view>;

std::string words_joined(const Words& words, std::size_t first, std::size_t last,
                         std::string_view separator) {
  return joined({words.begin() + static_cast<std::ptrdiff_t>(first),
                 words.begin() + static_cast<std::ptrdiff_t>(last)},
                separator);
}

bool is_year(std::string_view word) {
  return word.size() == 4 && all_digits(word) && word.starts_with("20");
}

/// Whether the numbers from `at` on are a date, or a date and a time, in any order.
bool is_date_at(const Words& words, std::size_t at) {
  const auto is_small = [&](std::size_t k) {
    return k < words.size() && words[k].size() <= 2 && all_digits(words[k]);
  };
  const bool is_one_number = words[at].size() == 8 && is_year(words[at].substr(0, 4)) &&
                             whole_number(words[at].substr(4, 2)) <= 12U;
  const bool has_time =
      at + 1 < words.size() && (words[at + 1].size() == 4 || words[at + 1].size() == 6);
  return (is_year(words[at]) && is_small(at + 1)) || (is_small(at) && is_small(at + 1)) ||
         (is_one_number && has_time && words[at + 1].starts_with('0'));
}

/// Where the user's id stands. A group's or a student's name may have numbers and underscores too,
/// so there are several places if the ids of several students fit equally well.
std::vector<std::size_t> canvas_id_places(const Words& words, const Roster* roster) {
  std::vector<std::size_t> places;
  for (std::size_t k = 1; k + 1 < words.size() && words[k - 1] == lowercase(words[k - 1]); ++k) {
    const bool has_file = (k + 2 < words.size() && all_digits(words[k + 1])) ||
                          is_one_of(words[k + 1], {"text.html", "link.html"});
    if (all_digits(words[k]) && has_file) places.push_back(k);
  }
  const bool knows_ids = roster != nullptr && roster->platform() == Platform::canvas;
  std::vector<std::size_t> best;
  int best_merit = -1;
  for (const std::size_t k : places) {
    const Student* student = knows_ids ? roster->with_id(std::string(words[k])) : nullptr;
    if (student == nullptr && is_date_at(words, places[0])) continue;
    const bool is_so_called =
        student != nullptr && may_be_called(*student, words_joined(words, 0, k, ""));
    const int merit =
        (is_so_called ? 4 : 0) + (student != nullptr ? 2 : 0) + (words[k].size() > 2 ? 1 : 0);
    if (merit > best_merit) best = {k};
    if (merit == best_merit && student != nullptr) best.push_back(k);
    best_merit = std::max(best_merit, merit);
  }
  return best;
}

/// 1 to 12, by the first letters of its name in English and a few other languages.
std::optional<std::size_t> month_named(std::string_view word) {
  constexpr auto starts = std::to_array<std::string_view>(
      {"jan ene", "feb fév fev", "mar mär mrt", "apr avr abr", "may mai mei", "jun juin",
       "jul juil", "aug aoû ago", "sep set", "oct okt out", "nov", "dec déc dez dic"});
  for (std::size_t k = 0; k < starts.size(); ++k) {
    if (any_of(split(starts.at(k), ' '),
               [&](std::string_view start) { return word.starts_with(start); }))
      return k + 1;
  }
  return std::nullopt;
}

/// "2026-10-05 2130" for "Oct 5, 2026 930 PM" or "5 October, 2026 2130".
std::optional<std::string> brightspace_time(std::string_view text) {
  const std::vector<std::string> words = name_words(text);
  std::optional<std::size_t> month;
  std::vector<std::string> numbers;
  for (const std::string& word : words) {
    if (all_digits(word)) numbers.push_back(word);
    if (!month) month = month_named(word);
  }
  if (!month || numbers.size() < 3 || !is_year(numbers[1])) return std::nullopt;
  const std::size_t day = whole_number(numbers[0]).value_or(0);
  std::size_t time = whole_number(numbers[2] + (numbers.size() > 3 ? numbers[3] : "")).value_or(0);
  if (holds(words, "am") || holds(words, "pm"))
    time = time % 1200 + (holds(words, "pm") ? 1200 : 0);
  return fmt::format("{}-{:02}-{:02} {:04}", numbers[1], *month, day, time);
}

}  // namespace

std::optional<DownloadName> moodle_name(std::string_view part) {
  constexpr std::string_view mark = "_assignsubmission_";
  const std::size_t end = part.find(mark);
  if (end == std::string_view::npos || end == 0) return std::nullopt;
  const std::string_view owner = part.substr(0, end);
  const std::string_view plugin_and_file = part.substr(end + mark.size());
  const std::size_t gap = owner.rfind('_');
  // The team of those who have no group has no number.
  const bool has_id = gap != std::string_view::npos && all_digits(owner.substr(gap + 1));
  DownloadName name{{Platform::moodle, std::string(has_id ? owner.substr(gap + 1) : ""),
                     std::string(has_id ? owner.substr(0, gap) : owner)}};
  if (name.sender.name == "Participant") name.sender.name += " " + name.sender.id;
  if (const std::size_t file = plugin_and_file.find('_'); file != std::string_view::npos)
    name.arrival.own_name = plugin_and_file.substr(file + 1);
  return name;
}

std::optional<DownloadName> canvas_name(std::string_view part, const Roster* roster) {
  Words words = split(part, '_');
  const auto first_number = std::find_if(words.begin(), words.end(), [](std::string_view word) {
    return all_digits(word) && word.size() > 2;
  });
  const auto late = std::find_if(words.begin(), first_number, [](std::string_view word) {
    return word == "LATE" || word == "late";
  });
  const bool is_late = late != first_number;
  if (is_late) words.erase(late);
  const bool is_anonymous = words.size() > 2 && words[0] == "anon" &&
                            ((words.size() > 3 && all_digits(words[2])) ||
                             is_one_of(words[2], {"text.html", "link.html"}));
  const auto places = is_anonymous ? std::vector<std::size_t>{1} : canvas_id_places(words, roster);
  if (places.empty()) return std::nullopt;
  const std::size_t place = places[0];
  const std::string id(words[place]);
  const bool has_upload = all_digits(words[place + 1]);
  const std::string upload(has_upload ? words[place + 1] : "");
  return DownloadName{{Platform::canvas, id,
                       is_anonymous ? "anon " + id : words_joined(words, 0, place, "_"), upload},
                      {words_joined(words, place + (has_upload ? 2 : 1), words.size(), "_"), "",
                       whole_number(upload).value_or(0)},
                      is_late,
                      false,
                      places.size() > 1};
}

std::optional<DownloadName> brightspace_name(std::string_view part) {
  const std::string text = replaced(part, "- ", "\n");
  Words pieces = split(text, '\n');
  for (std::string_view& piece : pieces) piece = trimmed(piece);
  const Words ids = split(pieces[0], '-');
  if (pieces.size() < 3 || ids.size() != 2 || !all_digits(ids[0]) || !all_digits(ids[1]))
    return std::nullopt;
  std::size_t date = 2;
  while (date < pieces.size() && !any_of(name_words(pieces[date]), is_year)) ++date;
  if (date == pieces.size()) return std::nullopt;
  const std::optional<std::string> time = brightspace_time(pieces[date]);
  return DownloadName{{Platform::brightspace, std::string(ids[0]),
                       words_joined(pieces, 1, date, " "), std::string(ids[1])},
                      {words_joined(pieces, date + 1, pieces.size(), " - "),
                       time.value_or(std::string(pieces[date]))},
                      false,
                      !time};
}

std::optional<DownloadName> blackboard_name(std::string_view part, std::string_view title,
                                            const Roster* roster) {
  constexpr std::size_t time_length = 19;  // 2026-10-05-09-00-00
  const std::size_t end = part.find(blackboard_attempt);
  if (end == std::string_view::npos) return std::nullopt;
  const std::string_view rest = part.substr(end + blackboard_attempt.size());
  const Words time = split(rest.substr(0, time_length), '-');
  const std::string_view owner = part.substr(0, end);
  if (time.size() != 6 || !all_of(time, all_digits) || !contains(owner, "_")) return std::nullopt;

  // Both the title and the username may have underscores.
  std::string_view login = owner.substr(
      !title.empty() && owner.starts_with(title) ? title.size() : owner.rfind('_') + 1);
  for (std::size_t gap = owner.rfind('_'); roster != nullptr && gap > 0; --gap) {
    if (owner[gap] == '_' && roster->with_login(owner.substr(gap + 1)) != nullptr)
      login = owner.substr(gap + 1);
  }
  const std::string_view file = rest.substr(std::min(time_length, rest.size()));
  return DownloadName{
      {Platform::blackboard, std::string(login), std::string(login)},
      {std::string(file == ".txt" ? "" : file.substr(file.starts_with('_') ? 1 : 0)),
       std::string(rest.substr(0, time_length))}};
}

}  // namespace fftrace
