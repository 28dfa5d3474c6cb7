#include "app/web/service/answers.hpp"
#include "app/web/service/page_words.hpp"
#include "classroom/class/handing_out.hpp"
#include "classroom/class/stamps.hpp"
#include "classroom/platform/bulk_upload.hpp"
#include "mark/exercise/homework_file.hpp"
#include "mark/exercise/variant.hpp"
#include "show/cairo/render.hpp"
#include "show/document/html.hpp"
#include "show/output/output.hpp"

namespace fftrace::web {
namespace {

/// A question as the page keeps it: a homework file that holds it alone.
std::string source_of(const Exercise& question) {
  return homework_file_text({"", "", "", {question}, true});
}

double typed_points(const std::string& typed) {
  const std::string_view text = trimmed(typed);
  const std::size_t comma = text.find(',');
  const bool has_decimal_comma =
      comma != std::string_view::npos && text.size() - comma <= 3 && !contains(text, " ");
  Exercise scratch;
  try {
    set_exercise_key(scratch, "points", replaced(text, ",", has_decimal_comma ? "." : ","));
  } catch (const Error&) {
    scratch.points.clear();
  }
  if (scratch.points.size() != 1) refuse("Type one number of points, such as 2 or 2.5.");
  return scratch.points[0];
}

/// Those that are asked come first, in the order of the sheet.
std::vector<std::size_t> fields_to_offer(const Assignment& assignment) {
  std::vector<std::size_t> order = assignment.asked;
  for (std::size_t index = 0; index < assignment.fields.size() && !assignment.brief; ++index) {
    if (!holds(order, index) && !holds(assignment.given, index)) order.push_back(index);
  }
  return order;
}

/// Makes the changes that were typed for a question, and describes its fields with their faults.
Json edit(Exercise& question, const Json& typed) {
  question.title = printable(trimmed(typed.value("title", question.title)));
  question.text = printable(trimmed(typed.value("text", question.text)));
  const Assignment original = assign(question);
  Json json = {
      {"title", question.title}, {"text", question.text}, {"fields", Json::array()}, {"fault", ""}};
  std::vector<std::string> labels;
  std::vector<double> points;
  bool is_changed = false;
  for (const std::size_t index : fields_to_offer(original)) {
    const Field& field = original.fields[index];
    const std::string asked_key = "asked/" + field.label;
    const std::string points_key = "points/" + field.label;
    const bool is_asked =
        typed.contains(asked_key) ? typed.at(asked_key) == "yes" : holds(original.asked, index);
    is_changed = is_changed || typed.contains(asked_key) || typed.contains(points_key);
    std::string fault;
    try {
      if (is_asked) labels.push_back(field.label);
      if (is_asked)
        points.push_back(typed.contains(points_key) ? typed_points(typed.at(points_key))
                                                    : field.points);
    } catch (const Error& error) {
      fault = error.what();
      points.push_back(field.points);
    }
    json["fields"].push_back({{"label", field.label},
                              {"meaning", in_page_words(html_inline(field.meaning))},
                              {"points", score_text(field.points)},
                              {"isAsked", is_asked},
                              {"fault", fault}});
  }
  if (!is_changed) return json;
  Exercise changed = question;
  changed.asked = labels;
  changed.points = points;
  try {
    if (labels.empty()) refuse("tick at least one field to ask for");
    question = with_fields_listed(changed);
  } catch (const Error& error) {
    json["fault"] = without_dashes(error.what());
  }
  return json;
}

/// One question needs no number.
Homework as_set(const Homework& draft, bool stays_numbered) {
  if (draft.questions.size() != 1 || stays_numbered || draft.questions[0].is_fixed) return draft;
  Exercise only = draft.questions[0];
  only.id = draft.id;
  if (!draft.title.empty()) only.title = draft.title;
  only.text = trimmed(draft.text + " " + only.text);
  return Homework::of(only);
}

AssignedHomework as_set_for(const Homework& homework, const Student& student) {
  return {homework, homework.has_recipe() ? std::optional(student.seed()) : std::nullopt};
}

/// For one run of the printer.
std::string all_on_paper(const Homework& homework, const Roster& roster, bool is_key) {
  std::vector<Scene> pages;
  for (const Student& student : roster.students()) {
    const AssignedHomework assigned = as_set_for(homework, student);
    for (Scene& page : worksheet_pages(is_key ? Worksheet::key(assigned, student.name)
                                              : Worksheet{assigned, student.name}))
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
  } else {
    homework = homework_in(question);
  }
  Json json = {{"id", homework.id},
               {"title", homework.title},
               {"text", homework.text},
               {"isNumbered", homework.is_numbered},
               {"sources", Json::array()}};
  if (question.value("isWhole", false) && !homework.is_numbered) {
    json["text"] = std::exchange(homework.questions[0].text, "");
    homework.questions[0].title.clear();
    homework.questions[0].id.clear();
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
  Homework draft{id, title, printable(trimmed(question.value("text", ""))), {}, true};
  Json described = Json::array();
  for (const Json& typed : question.at("questions")) {
    draft.questions.push_back(
        parse_homework(typed.at("source").get<std::string>(), id).questions.at(0));
    described.push_back(edit(draft.questions.back(), typed));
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
  return {{"questions", described},
          {"set",
           {{"exercise", id},
            {"file", file},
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
  const WorksheetStyle style{
      named<WorksheetFormat>(question.at("format").get<std::string>(), "the format"),
      Charset::unicode, question.at("isKey").get<bool>(), true};
  const std::string stem = file_stem_for(homework.id) + (style.is_key ? "-key" : "-sheet");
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
