#include "app/web/service/answers.hpp"
#include "app/web/service/draft_question.hpp"
#include "classroom/class/handing_out.hpp"
#include "classroom/class/stamps.hpp"
#include "classroom/platform/bulk_upload.hpp"
#include "core/base/names.hpp"
#include "mark/exercise/homework_file.hpp"
#include "mark/exercise/variant.hpp"
#include "show/cairo/render.hpp"
#include "show/document/html.hpp"
#include "show/output/output.hpp"

namespace fftrace::web {
namespace {

/// One question needs no number.
Homework as_set(const Homework& draft, bool stays_numbered) {
  if (draft.questions.size() != 1 || stays_numbered || draft.questions[0].is_fixed) return draft;
  Exercise only = draft.questions[0];
  only.id = draft.id;
  if (!draft.title.empty()) only.title = draft.title;
  only.text = trimmed(draft.text + (only.is_only_written() ? "\n" : " ") + only.text);
  return Homework::of(only);
}

/// For a copy of the page, whose source any student can read.
Homework without_model_answers(Homework homework) {
  for (Exercise& question : homework.questions) {
    WrittenPart& written = question.written;
    if (written.is_asked())
      written = {written.prompt, "", {{written.points(), "answers the question"}}};
  }
  return homework;
}

/// For one run of the printer.
std::string all_on_paper(const Homework& homework, const Roster& roster, Paper paper) {
  std::vector<Scene> pages;
  for (const Student& student : roster.students()) {
    for (Scene& page : pages_of(as_set_for(homework, student), student.name, paper))
      pages.push_back(std::move(page));
  }
  return pdf_document(pages, Theme::light);
}

}  // namespace

Json identify_answer(const Json& question) {
  const Homework homework = homework_in(question);
  const std::string seed = question.value("seed", "");
  Json numbers = Json::array();
  for (const Assignment& one : AssignedHomework(homework, seed_of({{"seed", seed}})).questions)
    numbers.push_back(numbers_stamp(one));
  const std::string id = loose_id(seed);
  return {{"title", homework.name()},
          {"hasTitle", !homework.title.empty()},
          {"questions", questions_stamp(homework)},
          {"numbers", numbers},
          {"isNumbered", homework.is_numbered},
          {"spellings", {id, loose_id(participant_number(id))}},
          {"formerKey", fmt::format("{:016x}", stable_hash(homework_file_text(homework)))}};
}

Json questions_answer(const Json& question) {
  Homework homework;
  if (question.contains("operation")) {
    Exercise exercise;
    exercise.request = request_in(question);
    exercise.credit = Credit::entries;
    make_plan(exercise.request);  // so that a fault is shown at its field
    homework = Homework::of(exercise);
  } else if (question.contains("kindOfQuestion")) {
    homework = Homework::of(new_question(question.at("kindOfQuestion")));
  } else {
    homework = homework_in(question);
  }
  Json json = {{"id", homework.id},
               {"title", homework.title},
               {"text", homework.text},
               {"isNumbered", homework.is_numbered},
               {"sources", Json::array()}};
  if (question.value("isWhole", false) && !homework.is_numbered) {
    Exercise& only = homework.questions[0];
    if (!only.is_only_written()) json["text"] = std::exchange(only.text, "");
    only.title.clear();
    only.id.clear();
  }
  json["varies"] = any_of(homework.questions, can_vary);
  for (Exercise& one : homework.questions) {
    if (question.value("varies", false) && can_vary(one)) one = with_recipes(one);
    json["sources"].push_back(
        source_of(question.contains("operation") ? with_fields_listed(one) : one));
  }
  return json;
}

Json compose_answer(const Json& question) {
  const std::string typed_id = printable(trimmed(question.value("id", "")));
  const std::string title = printable(trimmed(question.value("title", "")));
  const std::string id = !typed_id.empty()         ? typed_id
                         : name_key(title).empty() ? "homework"
                                                   : lowercase(file_stem_for(title));
  Homework draft{id, title, typed_prose(question, ""), {}, true};
  Json described = Json::array();
  for (const Json& typed : question.at("questions")) {
    draft.questions.push_back(
        parse_homework(typed.at("source").get<std::string>(), id).questions.at(0));
    described.push_back(edit_question(draft.questions.back(), typed));
  }
  if (draft.questions.empty()) return {{"questions", described}};

  const std::string file = homework_file_text(as_set(draft, question.value("isNumbered", false)));
  const Homework homework = parse_homework(file, id);
  const AssignedHomework assigned(homework, {});
  for (std::size_t k = 0; k < assigned.questions.size(); ++k) {
    described[k].update({{"task", html_inline(assigned.questions[k].task_text())},
                         {"varies", draft.questions[k].has_recipe()},
                         {"points", points_text(assigned.questions[k].max_score())}});
  }
  Notes notes;
  for (const std::string& formula : formulas_left_as_text(homework))
    notes.push_back(
        in_quotes(formula) +
        " is not in the subset of LaTeX that fftrace sets, so it stays as you typed it.");
  return {{"questions", described},
          {"notes", notes},
          {"set",
           {{"exercise", id},
            {"file", file},
            {"fileForStudents", homework_file_text(without_model_answers(homework))},
            {"title", homework.name()},
            {"stem", file_stem_for(id)},
            {"stamp", questions_stamp(homework)},
            {"points", points_text(assigned.max_score())}}}};
}

Json preview_answer(const Json& question) {
  const Homework homework = homework_in(question);
  const Student student{question.value("name", ""), "", "", 0, {question.value("seed", "")}};
  const AssignedHomework assigned =
      student.seed().empty() ? AssignedHomework(homework, {}) : as_set_for(homework, student);
  const Explanation sheet = printed_worksheet({assigned, student.name}, WorksheetUse::paper);
  return {{"html", html_blocks({Heading{sheet.title}, Paragraph{sheet.subtitle}}) +
                       html_blocks(sheet.blocks)}};
}

Json sheets_answer(const Json& question) {
  const Homework homework = homework_in(question);
  const std::string paper =
      question.value("paper", question.value("isKey", false) ? "key" : "sheet");
  const WorksheetStyle style{
      named<WorksheetFormat>(question.at("format").get<std::string>(), "the format"),
      Charset::unicode, named<Paper>(paper, "the paper"), true};
  const std::string stem = fmt::format("{}-{}", file_stem_for(homework.id), name_of(style.paper));
  const std::string name = stem + std::string(extension_of(style.format));
  const std::string roster_path = question.value("roster", "");
  if (roster_path.empty())
    return {{"file", as_file(name, worksheet_file({homework, {}}, "", style))},
            {"notes", Json::array()}};

  const Roster roster = about("roster", [&] { return Roster::from_file(roster_path); });
  if (style.format == WorksheetFormat::pdf) {
    return {{"file", as_file(name, all_on_paper(homework, roster, style.paper))},
            {"notes", Json::array()}};
  }
  const std::string zip = stem + "s.zip";
  const Notes notes = hand_out(homework, roster, style, zip, true, tell_progress);
  return {{"file", {{"name", zip}, {"outgoing", zip}}}, {"notes", notes_json(notes)}};
}

Json rubric_answer(const Json& question) {
  Homework homework = homework_in(question);
  WrittenPart& written = homework.questions.at(question.at("question").get<std::size_t>()).written;
  written.rubric.at(question.at("line").get<std::size_t>()).points =
      typed_points(question.at("points"));
  const AssignedHomework trial(homework, {});
  return {{"file", homework_file_text(homework)}};
}

}  // namespace fftrace::web
