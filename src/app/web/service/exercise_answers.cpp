#include "app/web/service/answers.hpp"
#include "app/web/service/page_words.hpp"
#include "classroom/platform/bulk_upload.hpp"
#include "core/number/plain_text.hpp"
#include "mark/exercise/variant.hpp"
#include "read/markup/prose.hpp"
#include "show/document/html.hpp"
#include "show/figure/svg.hpp"
#include "teach/practice/picking.hpp"
#include "teach/practice/sitting.hpp"

namespace fftrace::web {
namespace {

/// Kept from one question to the next, since each typed value asks about the same one.
const Sitting& sitting_in(const Json& question) {
  static std::unique_ptr<Sitting> sitting;
  static Json opened;
  const Json& wanted = question.at("sitting");
  if (sitting && opened == wanted) return *sitting;
  sitting = about("exercise", [&] {
    return std::make_unique<Sitting>(
        homework_in(wanted), seed_of({{"seed", wanted.value("seed", std::string())}}),
        wanted.value("isHomework", false) ? Purpose::homework : Purpose::practice);
  });
  opened = wanted;
  return *sitting;
}

Entries entries_in(const Json& question) {
  return {question.at("typed").get<Answers>(), question.at("triedFirst").get<Answers>(),
          question.at("revealed").get<std::set<std::string>>(),
          question.at("isOnNetwork").get<bool>()};
}

Json diagram_json(const Drill& drill, const Diagram& diagram, const std::string& prefix) {
  const Run& trace = drill.assignment().trace;
  Json json = wires_json(diagram);
  json.update({{"picks", Json::array()}, {"boxes", Json::array()}});
  for (const Pick& pick : diagram.picks) {
    if (!drill.asks_for(pick)) continue;
    json["picks"].push_back(
        {{"key", prefix + pick.key()},
         {"name", in_page_words(html_inline(prefix + diagram.in_full(pick_name(pick, trace))))},
         {"prompt", html_inline(pick_prompt(pick, trace))},
         {"first", pick.first_row},
         {"rows", pick.rows},
         {"count", pick.count()}});
  }
  for (const Box& box : diagram.boxes) {
    if (!drill.asks_for(box)) continue;
    json["boxes"].push_back({{"key", prefix + box.key()},
                             {"name", html_inline(prefix + diagram.in_full(box.name))},
                             {"label", plain_text(prefix + diagram.in_full(box.name))},
                             {"step", box.step},
                             {"slot", box.slot},
                             {"feeders", box.feeders}});
  }
  return json;
}

Json fields_json(const Sitting& sitting, std::size_t question) {
  const Assignment& assignment = sitting.assigned().questions[question];
  const Drill* drill = sitting.drill(question);
  const bool may_help = sitting.purpose() == Purpose::practice;
  const Answers key = key_of(assignment);
  Json fields = Json::array();
  for (const std::size_t index : assignment.asked) {
    const Field& field = assignment.fields[index];
    Json hints = Json::array();
    for (const Phrase& hint : assignment.hints_for(field)) {
      if (may_help) hints.push_back(html_inline(hint));
    }
    fields.push_back({{"key", sitting.prefix(question) + field.label},
                      {"label", field.label},
                      {"meaning", in_page_words(html_inline(prompt_for(field)))},
                      {"hints", hints},
                      {"answer", may_help ? key.at(field.label) : ""},
                      {"isOnNetwork", drill != nullptr && drill->fills(field)}});
  }
  return fields;
}

/// Null if the question has none.
Json written_json(const Sitting& sitting, std::size_t question) {
  const Exercise& exercise = sitting.assigned().questions[question].exercise;
  const WrittenPart& written = exercise.written;
  if (!written.is_asked()) return nullptr;
  const bool may_help = sitting.purpose() == Purpose::practice;
  Json hints = Json::array();
  for (const std::string& hint : exercise.hints) {
    if (may_help && exercise.is_only_written()) hints.push_back(html_inline(read_prose(hint)));
  }
  return {{"key", sitting.prefix(question) + std::string(written_label)},
          {"prompt", html_blocks(paragraphs_of(written.prompt))},
          {"points", points_text(written.points())},
          {"hints", hints},
          {"answer", may_help ? html_blocks(answer_and_rubric(written)) : ""}};
}

std::string score_in_words(const AssignedHomework& assigned, double score, double most) {
  if (most == 0) return "mark yourself by the rubric";
  return fmt::format("{} of {}{}", score_text(score), points_text(most),
                     most < assigned.max_score() ? " for the values" : "");
}

/// Empty if all was right at the first try.
std::string review_html(const Sitting& sitting, const Standing& standing) {
  std::vector<Block> blocks;
  if (!standing.review.rows.empty()) blocks.emplace_back(standing.review);
  const auto is_written = [](const Exercise& question) { return question.written.is_asked(); };
  if (any_of(sitting.assigned().homework.questions, is_written))
    blocks.emplace_back(Paragraph{
        "Only a person can judge a written answer. Compare yours with the model answer."});
  return in_page_words(html_blocks(blocks));
}

/// For each diagram, what stands in each of its slots.
void add_slot_texts(const Drill& drill, const Attempt& attempt, Json& texts) {
  for (std::size_t k = 0; k < drill.diagrams().size(); ++k) {
    Json own = Json::array();
    for (const std::size_t seated : attempt.seating[k]) {
      const Slot& slot = drill.diagrams()[k].slots[seated];
      own.push_back(html_inline(named_value(slot.name, attempt.shown[slot.cell])));
    }
    texts.push_back(std::move(own));
  }
}

}  // namespace

Json wires_json(const Diagram& diagram) {
  Json json = {{"title", html_inline(diagram.title)},
               {"legend", html_inline(diagram.legend)},
               {"svg", svg_for_stepping(diagram.wires, "The wires between the boxes")},
               {"slots", Json::array()}};
  for (const Slot& slot : diagram.slots) {
    json["slots"].push_back({{"left", slot.rect.left + stepping_margin},
                             {"top", slot.rect.top + stepping_margin},
                             {"width", slot.rect.width()},
                             {"height", slot.rect.height()},
                             {"name", html_inline(slot.name)}});
  }
  return json;
}

Json exercise_answer(const Json& question) {
  const Sitting& sitting = sitting_in(question);
  const AssignedHomework& assigned = sitting.assigned();
  const bool is_numbered = assigned.homework.is_numbered;
  Json questions = Json::array();
  for (std::size_t k = 0; k < assigned.questions.size(); ++k) {
    Json diagrams = Json::array();
    if (const Drill* drill = sitting.drill(k)) {
      for (const Diagram& diagram : drill->diagrams())
        diagrams.push_back(diagram_json(*drill, diagram, sitting.prefix(k)));
    }
    questions.push_back({{"heading", is_numbered ? html_inline(question_heading(assigned, k)) : ""},
                         {"statement", html_blocks(task_in_words(assigned.questions[k]).blocks)},
                         {"diagrams", diagrams},
                         {"fields", fields_json(sitting, k)},
                         {"written", written_json(sitting, k)}});
  }
  const Explanation top = is_numbered ? top_of(assigned) : task_in_words(assigned.questions[0]);
  return {{"title", html_inline(top.title)},
          {"top", is_numbered ? html_blocks(top.blocks) : ""},
          {"hasRecipe", assigned.homework.has_recipe()},
          {"canVary", any_of(assigned.homework.questions, can_vary)},
          {"questions", questions}};
}

Json mark_answer(const Json& question) {
  const Sitting& sitting = sitting_in(question);
  const Standing standing = sitting.standing(entries_in(question));
  double most = 0;
  for (const Assignment& one : sitting.assigned().questions) most += one.points_for_values();
  const bool is_judged = sitting.purpose() == Purpose::practice;
  Json json = {{"marks", Json::object()},
               {"slotTexts", Json::array()},
               {"fields", Json::object()},
               {"score", is_judged ? score_in_words(sitting.assigned(), standing.score, most) : ""},
               {"isFull", is_judged && score_text(standing.score) == score_text(most)},
               {"firstOpen", in_page_words(html_inline(standing.first_open))},
               {"review", review_html(sitting, standing)}};
  for (const auto& [key, mark] : standing.marks) json["marks"][key] = mark_json(mark);
  for (std::size_t k = 0; k < standing.attempts.size(); ++k) {
    if (const Drill* drill = sitting.drill(k))
      add_slot_texts(*drill, standing.attempts[k], json["slotTexts"]);
    for (const auto& [label, text] : standing.attempts[k].fields)
      json["fields"][sitting.prefix(k) + label] = text;
  }
  return json;
}

Json worksheet_answer(const Json& question) {
  const Sitting& sitting = sitting_in(question);
  Entries entries = entries_in(question);
  const Worksheet sheet{sitting.assigned(), entries.typed["name"],
                        sitting.standing(entries).worksheet};
  const std::string name = file_stem_for(sitting.assigned().homework.id);
  return {{"file", as_file(name + ".txt", worksheet_text(sheet))}};
}

}  // namespace fftrace::web
