#include "classroom/class/stamps.hpp"

namespace fftrace {
namespace {

std::string short_hash(const std::string& text) {
  return fmt::format("{:08x}", stable_hash(text) >> 32U);
}

std::string request_text(const Request& request) {
  if (request.operation == nullptr) return "";
  std::string text =
      fmt::format("{}\n{}\n", request.operation->name, joined(request.operands, "\n"));
  for (const auto& [name, value] : request.options.all())
    text += fmt::format("{}={}\n", name, value);
  return text;
}

/// Ticks go by the lines' numbers. So some lines may be reworded, but none added or moved.
bool is_same_question(std::string_view then, std::string_view now) {
  const std::vector<std::string_view> before = split(then, '-');
  const std::vector<std::string_view> after = split(now, '-');
  if (before.size() != after.size() || before[0] != after[0]) return false;
  std::size_t reworded = 0;
  for (std::size_t k = 1; k < before.size(); ++k) {
    if (before[k] == after[k]) continue;
    if (holds(after, before[k])) return false;
    ++reworded;
  }
  return reworded == 0 || reworded + 1 < before.size();
}

}  // namespace

std::string numbers_stamp(const Assignment& assignment) {
  const Exercise& exercise = assignment.exercise;
  return short_hash(exercise.is_only_written() ? exercise.text : request_text(assignment.request));
}

std::string questions_stamp(const Homework& homework) {
  std::vector<std::string> stamps;
  for (const Assignment& question : AssignedHomework(homework, {}).questions) {
    std::string text = request_text(question.exercise.request) + request_text(question.request);
    for (const std::size_t index : question.given) text += question.fields[index].label + "\n";
    for (const std::size_t index : question.asked)
      text += fmt::format("{}={}\n", question.fields[index].label, question.fields[index].points);
    stamps.push_back(short_hash(fmt::format("{}{}", text, question.points_for_values())));
    for (const RubricLine& line : question.exercise.written.rubric)
      stamps.back() += "-" + short_hash(line.words).substr(0, 4);
  }
  return joined(stamps, ".");
}

std::string files_stamp(const std::vector<HandedFile>& files,
                        const std::vector<std::string>& names) {
  std::uint64_t sum = 0;
  for (const HandedFile& file : files) {
    if (!holds(names, file.name)) continue;
    try {
      sum += stable_hash(file.read_whole());
    } catch (const Error& error) {
      sum += stable_hash(error.what());
    }
  }
  return fmt::format("{:016x}", sum);
}

std::string work_stamp(const std::string& questions, const std::string& files) {
  return questions + ":" + files;
}

std::optional<std::string> WorkChange::in_words() const {
  std::vector<std::size_t> numbers;
  for (const std::size_t index : questions) numbers.push_back(index + 1);
  if (numbers.empty()) return whole.empty() ? std::nullopt : std::optional(whole);
  return fmt::format(
      fmt::runtime(numbers.size() > 1 ? "questions {} have changed" : "question {} has changed"),
      listed(numbers));
}

WorkChange change_since(std::string_view marked_on, std::string_view now) {
  const std::vector<std::string_view> then = split(marked_on, ':');
  const std::vector<std::string_view> today = split(now, ':');
  if (then.size() != 2) return {"it does not say which work it is for"};
  WorkChange change{!then[1].empty() && then[1] != today[1] ? "their files have changed" : ""};
  if (then[0].empty()) return change;
  const std::vector<std::string_view> before = split(then[0], '.');
  const std::vector<std::string_view> after = split(today[0], '.');
  if (before.size() != after.size()) return {"the homework has other questions now"};
  for (std::size_t k = 0; k < before.size(); ++k) {
    if (!is_same_question(before[k], after[k])) change.questions.push_back(k);
  }
  return change;
}

}  // namespace fftrace
