#include "app/web/service/answers.hpp"
#include "app/web/service/page_words.hpp"
#include "classroom/class/handing_out.hpp"
#include "classroom/platform/bulk_upload.hpp"
#include "mark/exercise/homework_file.hpp"
#include "read/files/reading.hpp"
#include "show/cairo/render.hpp"
#include "show/document/html.hpp"
#include "show/output/output.hpp"

namespace fftrace::web {
namespace {

/// With `varies`, each student gets other numbers of the same lengths.
Exercise exercise_on(Request request, bool varies) {
  const Task task = make_plan(request).task;
  for (std::size_t k = 0; varies && k < task.inputs.size(); ++k)
    request.operands.at(k) = fmt::format("random {}", task.inputs[k].size());
  Exercise exercise;
  exercise.request = std::move(request);
  exercise.credit = Credit::entries;
  return with_fields_listed(exercise);
}

/// Makes one change that the form asks for.
void edit(std::vector<Exercise>& questions, const Json& change) {
  const std::string action = change.at("action").get<std::string>();
  if (action == "add task")
    return questions.push_back(exercise_on(request_in(change), change.at("varies").get<bool>()));
  if (action == "add exercise") {
    for (const Exercise& added : homework_in(change).questions) questions.push_back(added);
    return;
  }
  const auto index = change.at("question").get<std::size_t>();
  Exercise& question = questions.at(index);
  if (action == "raise") return std::swap(question, questions.at(index - 1));
  if (action == "remove") {
    questions.erase(questions.begin() + static_cast<std::ptrdiff_t>(index));
    return;
  }
  const Options keys = options_in(change.at("keys"));
  question.title = printable(trimmed(keys.text("title")));
  question.text = printable(trimmed(keys.text("text")));
  if (question.is_program) return;
  if (keys.text("ask").empty()) refuse("ask for at least one field");
  for (const char* key : {"ask", "points"}) set_exercise_key(question, key, keys.text(key));
}

/// Those that are asked come first, in the order of the sheet.
Json question_json(const Assignment& assignment) {
  std::vector<std::size_t> order = assignment.asked;
  for (std::size_t index = 0; index < assignment.fields.size(); ++index) {
    if (!holds(order, index) && !holds(assignment.given, index)) order.push_back(index);
  }
  Json fields = Json::array();
  for (const std::size_t index : order) {
    const Field& field = assignment.fields[index];
    fields.push_back({{"label", field.label},
                      {"meaning", in_page_words(html_inline(field.meaning))},
                      {"points", field.points},
                      {"isAsked", holds(assignment.asked, index)}});
  }
  return {{"task", html_inline(assignment.task_text())},
          {"varies", assignment.exercise.has_recipe()},
          {"points", points_text(assignment.max_score())},
          {"fields", fields}};
}

/// One question needs no number.
Homework as_set(const Homework& draft) {
  if (draft.questions.size() != 1 || draft.questions[0].is_fixed) return draft;
  Exercise only = draft.questions[0];
  only.id = draft.id;
  if (!draft.title.empty()) only.title = draft.title;
  only.text = trimmed(draft.text + " " + only.text);
  return Homework::of(only);
}

/// For one run of the printer.
std::string all_on_paper(const Homework& homework, const Roster& roster, bool is_key) {
  std::vector<Scene> pages;
  for (const Student& student : roster.students()) {
    const AssignedHomework assigned(
        homework, homework.has_recipe() ? std::optional(student.seed()) : std::nullopt);
    for (Scene& page : worksheet_pages(is_key ? Worksheet::key(assigned, student.name)
                                              : Worksheet{assigned, student.name}))
      pages.push_back(std::move(page));
  }
  return pdf_document(pages, Theme::light);
}

}  // namespace

Json open_answer(const Json& question) {
  const std::filesystem::path path = question.at("path").get<std::string>();
  const std::string text = read_text_file(path);
  try {
    const Homework homework = parse_homework(text, path.stem());
    const AssignedHomework trial(homework, {});
    return {{"exercise", homework.id}, {"file", text}, {"title", homework.name()}};
  } catch (const Error& error) {
    throw within(printable(path.filename().string()), error);
  }
}

Json compose_answer(const Json& question) {
  std::map<std::string, std::size_t> taken;
  const std::string typed_id(trimmed(question.at("id").get<std::string>()));
  const std::string id = safe_file_name(typed_id.empty() ? "homework" : typed_id, taken);
  const std::string text = question.at("draft").get<std::string>();
  std::vector<Exercise> questions;
  if (!text.empty()) questions = parse_homework(text, id).questions;
  if (question.contains("change")) edit(questions, question.at("change"));
  if (questions.empty()) return {{"draft", ""}, {"questions", Json::array()}};

  const Homework draft{id, question.value("title", ""), question.value("text", ""), questions,
                       true};
  const std::string file = homework_file_text(as_set(draft));
  const Homework homework = parse_homework(file, id);
  const AssignedHomework assigned(homework, {});
  Json described = Json::array();
  for (std::size_t k = 0; k < questions.size(); ++k) {
    described.push_back(question_json(assigned.questions[k]));
    described.back().update({{"title", questions[k].title}, {"text", questions[k].text}});
  }
  return {{"draft", homework_file_text(draft)},
          {"questions", described},
          {"set",
           {{"exercise", id},
            {"file", file},
            {"title", homework.name()},
            {"points", points_text(assigned.max_score())}}}};
}

Json sheets_answer(const Json& question) {
  const Homework homework = homework_in(question);
  const WorksheetStyle style{
      named<WorksheetFormat>(question.at("format").get<std::string>(), "the format"),
      Charset::unicode, question.at("isKey").get<bool>()};
  std::map<std::string, std::size_t> taken;
  const std::string stem = safe_file_name(homework.id, taken) + (style.is_key ? "-key" : "-sheet");
  const std::string name = stem + std::string(extension_of(style.format));
  const std::string roster_path = question.value("roster", "");
  if (roster_path.empty())
    return {{"file", as_file(name, worksheet_file({homework, {}}, "", style))},
            {"notes", Json::array()}};

  const Roster roster = about("roster", [&] { return Roster::from_file(roster_path); });
  if (style.format == WorksheetFormat::pdf) {
    return {{"file", as_file(name, all_on_paper(homework, roster, style.is_key))},
            {"notes", Json::array()}};
  }
  const std::string zip = stem + "s.zip";
  const Notes notes = hand_out(homework, roster, style, zip, true, tell_progress);
  return {{"file", {{"name", zip}, {"outgoing", zip}}}, {"notes", notes_json(notes)}};
}

}  // namespace fftrace::web
