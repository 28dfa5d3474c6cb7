#include "app/web/service/draft_question.hpp"

#include "app/web/service/answers.hpp"
#include "app/web/service/page_words.hpp"
#include "mark/exercise/homework_file.hpp"
#include "mark/scoring/marks.hpp"
#include "read/markup/prose.hpp"
#include "show/document/html.hpp"

namespace fftrace::web {
namespace {

/// A file must have some words for it.
constexpr std::string_view unasked = "A written question, still to be typed.";

/// Those that are asked come first, in the order of the sheet.
std::vector<std::size_t> fields_to_offer(const Assignment& assignment) {
  std::vector<std::size_t> order = assignment.asked;
  for (std::size_t index = 0; index < assignment.fields.size() && !assignment.brief; ++index) {
    if (!holds(order, index) && !holds(assignment.given, index)) order.push_back(index);
  }
  return order;
}

void edit_fields(Exercise& question, const Json& typed, Json& json) {
  const Assignment original = assign(question);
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
  if (!is_changed) return;
  Exercise changed = question;
  changed.asked = labels;
  changed.points = points;
  try {
    if (labels.empty()) refuse("tick at least one field to ask for");
    question = with_fields_listed(changed);
  } catch (const Error& error) {
    json["fault"] = without_dashes(error.what());
  }
}

/// Makes the change unless it is refused, and gives the reason if it is.
template <class Change>
std::string fault_in(Exercise& question, Change change) {
  try {
    Exercise changed = question;
    change(changed);
    assign(parse_exercise(exercise_file_text(changed), ""));
    question = std::move(changed);
    return "";
  } catch (const Error& error) {
    return capitalised(error.what());
  }
}

void edit_written_part(Exercise& question, const Json& typed, Json& json) {
  std::vector<std::string> lines;
  for (const RubricLine& line : question.written.rubric) lines.push_back(line.text());
  const std::string prose = typed_prose(typed, question.text);
  const std::string prompt = tidy_prose(typed.value("written", question.written.prompt));
  const std::string answer = tidy_prose(typed.value("answer", question.written.answer));
  const std::string rubric = tidy_prose(typed.value("rubric", joined(lines, "\n")));
  json["texts"].update(
      {{"prose", prose}, {"written", prompt}, {"answer", answer}, {"rubric", rubric}});
  const bool lacks_words = question.is_only_written() && (prose.empty() || prose == unasked);
  if (prose == unasked) json["texts"]["prose"] = "";
  if (!lacks_words) question.text = prose;
  json["faults"]["prose"] = lacks_words ? "Type the question." : "";
  json["faults"]["rubric"] = fault_in(question, [&](Exercise& changed) {
    if (rubric.empty() && (changed.is_only_written() || !prompt.empty() || !answer.empty()))
      refuse("give the written answer its points, in lines such as '3: states the recurrence'");
    changed.written = {prompt, answer, {}};
    for (const std::string_view line : split(rubric, '\n')) {
      if (!line.empty()) changed.written.rubric.push_back(RubricLine::parse(line));
    }
  });
}

void edit_program(Exercise& question, const Json& typed, Json& json) {
  const std::string name =
      printable(trimmed(typed.value("function", question.request.options.text("function"))));
  const std::string points =
      typed.value("points", score_text(assign(question).points_for_values()));
  json["texts"].update({{"function", name}, {"points", points}});
  json["faults"]["function"] = fault_in(question, [&](Exercise& changed) {
    changed.request.options.erase("function");
    if (!name.empty()) changed.request.options.set("function", name);
  });
  if (!typed.contains("points")) return;
  json["faults"]["points"] =
      fault_in(question, [&](Exercise& changed) { changed.points = {typed_points(points)}; });
}

}  // namespace

std::string source_of(const Exercise& question) {
  return homework_file_text({"", "", "", {question}, true});
}

Exercise new_question(const std::string& kind) {
  Exercise question;
  if (kind != "written")
    return with_fields_listed(with_lines(question, {{"program", kind}, {"fast", "yes"}}, {}));
  question.text = unasked;
  question.written.rubric = {{4, "gives a full and correct argument"}};
  return question;
}

Json edit_question(Exercise& question, const Json& typed) {
  question.title = printable(trimmed(typed.value("title", question.title)));
  Json json = {{"kind", question.is_only_written() ? "written"
                        : question.is_program      ? "program"
                                                   : "values"},
               {"texts", {{"title", question.title}}},
               {"faults", Json::object()},
               {"fields", Json::array()},
               {"fault", ""}};
  edit_written_part(question, typed, json);
  if (question.is_program) edit_program(question, typed, json);
  edit_fields(question, typed, json);
  return json;
}

std::string typed_prose(const Json& typed, const std::string& otherwise) {
  if (typed.contains("prose")) return tidy_prose(typed.at("prose").get<std::string>());
  return typed.contains("text") ? as_prose(printable(trimmed(typed.value("text", "")))) : otherwise;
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

}  // namespace fftrace::web
