#include "classroom/report/marks_json.hpp"

#include "check/answer/check.hpp"
#include "core/number/plain_text.hpp"

namespace fftrace {
namespace {

Json score_json(double score) {
  constexpr double six_places = 1e6;  // so that 0.1 + 0.2 points are written as 0.3
  const double tidy = std::round(score * six_places) / six_places;
  return tidy == std::trunc(tidy) ? Json(static_cast<std::int64_t>(tidy)) : Json(tidy);
}

Json field_json(const FieldMark& field, std::size_t question) {
  Json json = Json::object();
  json["question"] = question;
  json["label"] = field.label;
  json["verdict"] = name_of(field.verdict);
  json["points"] = score_json(field.points);
  json["max_points"] = score_json(field.max_points);
  json["given"] = field.given;
  if (!field.taken.empty()) json["taken"] = field.taken;
  json["expected"] = field.expected->text;
  json["comment"] = plain_text(field.comment);
  json["mistakes"] = findings_json(field.findings);
  return json;
}

Json question_json(const MarkedQuestion& question, std::size_t number) {
  Json json = {{"question", number},
               {"file", question.file},
               {"points", score_json(question.points())},
               {"max_points", score_json(question.max_points())},
               {"in_doubt", !question.is_settled()}};
  if (question.is_by_hand) json["by_hand"] = true;
  if (!question.comment.empty()) json["comment"] = question.comment;
  if (question.ticks && !question.hand_points) json["rubric"] = *question.ticks;
  return json;
}

Json submission_json(const Submission& submission) {
  const auto score = submission.score();
  Json json = {{"student", submission.student},
               {"id", submission.id},
               {"file", submission.file},
               {"status", name_of(submission.status)},
               {"score", score ? score_json(*score) : Json()},
               {"max_score", score_json(submission.max_score)}};
  if (!score) json["reason"] = submission.reason;
  if (const auto provisional = submission.provisional_score())
    json["provisional_score"] = score_json(*provisional);
  if (submission.is_by_hand()) json["by_hand"] = true;
  if (submission.penalty > 0)
    json["penalty"] = {{"points", score_json(submission.penalty)},
                       {"reason", submission.penalty_reason}};
  if (!submission.comment.empty()) json["comment"] = submission.comment;
  if (!submission.questions.empty() && submission.seed) json["seed"] = *submission.seed;
  json["notes"] = submission.all_notes();
  Json questions = Json::array();
  Json fields = Json::array();
  for (std::size_t k = 0; k < submission.questions.size(); ++k) {
    const MarkedQuestion& question = submission.questions[k];
    questions.push_back(question_json(question, k + 1));
    if (question.hand_points || question.is_unread) continue;
    for (const FieldMark& field : question.marks.fields) fields.push_back(field_json(field, k + 1));
  }
  json["questions"] = std::move(questions);
  json["fields"] = std::move(fields);
  return json;
}

}  // namespace

void write_marks_json(const ClassMarks& marks, const Sink& sink) {
  sink(
      fmt::format("{{\n  \"format\": \"fftrace-marks\",\n  \"version\": 1,\n  \"exercise\": {},\n  "
                  "\"submissions\": [",
                  json_text(marks.exercise)));
  for (const Submission& submission : marks.submissions) {
    sink(&submission == marks.submissions.data() ? "\n    " : ",\n    ");
    sink(json_text(submission_json(submission)));
  }
  Json missing = Json::array();
  for (const MissingStudent& student : marks.missing) {
    missing.push_back({{"student", student.student}, {"id", student.id}});
    if (!student.doubt.empty()) missing.back()["reason"] = student.doubt;
  }
  sink(fmt::format("\n  ],\n  \"missing\": {}\n}}\n", json_text(missing)));
}

}  // namespace fftrace
