#include "app/web/service/answers.hpp"
#include "app/web/service/open_class.hpp"
#include "app/web/service/page_words.hpp"
#include "classroom/class/hand_marked_work.hpp"
#include "classroom/class/question_mark.hpp"
#include "mark/feedback/remarks.hpp"
#include "read/markup/prose.hpp"
#include "show/document/html.hpp"
#include "teach/practice/drill.hpp"

// One student at the desk: their files, and their script as a grader has marked it so far.
namespace fftrace::web {
namespace {

Json entry_json(const EnteredSheet::Entry& entry) {
  return {{"place", entry.place},
          {"state", name_of(entry.state)},
          {"html", html_inline(entry.shown)},
          {"decimals", html_inline(entry.in_decimals)}};
}

Phrase cause_of(const FieldMark& mark) {
  if (mark.verdict != Verdict::wrong) return {};
  if (mark.findings.empty()) return remarks_on(mark).back();
  return say("##", mark.findings[0].hedge(), mark.findings[0].explanation);
}

Json rows_json(const EnteredSheet& sheet, const Marks& marks) {
  Json rows = Json::array();
  for (std::size_t k = 0; k < sheet.rows().size(); ++k) {
    const FieldMark& mark = marks.fields[k];
    Json entries = Json::array();
    for (const EnteredSheet::Entry& entry : sheet.rows()[k].entries)
      entries.push_back(entry_json(entry));
    rows.push_back({{"label", mark.label},
                    {"entries", entries},
                    {"points", plain_text(out_of(mark.points, mark.max_points))},
                    {"cause", html_inline(cause_of(mark))}});
  }
  return rows;
}

/// The cell in each slot. A diagram has its inputs in their natural order, and not as they are
/// wired.
Cells cells_as_wired(const Diagram& diagram, const Flow& flow) {
  Cells cells;
  for (const Slot& slot : diagram.slots) cells.push_back(slot.cell);
  const auto is_input = [&](std::size_t slot) {
    return !any_of(diagram.boxes, [&](const Box& box) { return box.slot == slot; });
  };
  for (const Box& box : diagram.boxes) {
    const Cells& reads = flow.nodes[box.step].reads;
    if (box.feeders.size() != reads.size() || !is_input(box.feeders[0])) continue;
    for (std::size_t j = 0; j < reads.size(); ++j) cells[box.feeders[j]] = reads[j];
  }
  return cells;
}

Json networks_json(const EnteredSheet& sheet) {
  const Assignment& path = sheet.path();
  const Drill drill(path);
  Json networks = Json::array();
  for (const Diagram& diagram : drill.diagrams()) {
    Json json = wires_json(diagram);
    const Cells cells = cells_as_wired(diagram, path.flow);
    for (std::size_t k = 0; k < cells.size(); ++k)
      json["slots"][k].update(entry_json(sheet.entry_at(cells[k])));
    for (const Box& box : diagram.boxes) {
      Json& place = json["slots"][box.slot]["place"];
      if (place == "") place = box.key();
    }
    networks.push_back(std::move(json));
  }
  return networks;
}

/// What the program took for each field; empty if it took nothing.
std::string reading_html(const MarkedQuestion& read) {
  Table table{{"field", "read as", "verdict", "points"}, {}};
  for (const FieldMark& field : read.marks.fields) {
    if (!field.is_credited()) table.flagged.insert(table.rows.size());
    table.rows.push_back({Phrase::code(field.label), Phrase::code(shortened(field.given, 200)),
                          name_of(field.verdict), out_of(field.points, field.max_points)});
  }
  return read.marks.answers() == 0 ? "" : html_blocks({table});
}

Json rubric_json(const WrittenPart& written) {
  Json lines = Json::array();
  for (const RubricLine& line : written.rubric)
    lines.push_back(
        {{"html", html_inline(read_prose(line.words))}, {"points", score_text(line.points)}});
  return lines;
}

/// The values as the grader has entered them so far.
void add_values(const Marker& marker, const QuestionMark& mark, bool with_networks, Json& json) {
  const bool is_asked = !marker.assignment().asked.empty();
  json.update({{"rows", Json::array()},
               {"mistakes", Json::array()},
               {"networks", Json::array()},
               {"doubts", Json::array()}});
  json["hasNetwork"] = is_asked && has_network_to_fill(marker.assignment().trace);
  if (!is_asked) return;
  const EnteredSheet sheet(marker, mark.differences);
  const Marks marks = sheet.marks();
  json["rows"] = rows_json(sheet, marks);
  if (marks.answers() > 0) json["doubts"] = notes_json(marks.doubts);
  if (with_networks) json["networks"] = networks_json(sheet);
  for (const UsualMistake* mistake : sheet.telling_mistakes())
    json["mistakes"].push_back({{"name", mistake->name}, {"words", mistake->words}});
}

Json question_json(const Desk& desk, std::size_t person, std::size_t index, const std::string& cell,
                   bool with_networks) {
  const Marker& marker = desk.marker(person)[index];
  const Assignment& assignment = marker.assignment();
  const WrittenPart& written = assignment.exercise.written;
  const MarkedQuestion read = desk.question(person, index, "");
  MarkedQuestion marked = read;
  QuestionMark mark;
  std::string fault;
  try {
    marked = desk.question(person, index, cell);
    mark = QuestionMark::parse(cell, assignment);
  } catch (const Error& error) {
    fault = capitalised(error.what());
  }
  Explanation task = task_in_words(assignment);
  task.append(paragraphs_of(written.prompt));
  const Homework& homework = desk.rules().homework;
  Json json = {{"name", homework.is_numbered ? question_name(homework, index) : homework.name()},
               {"task", html_blocks(task.blocks)},
               {"points", score_text(marked.points())},
               {"maxPoints", score_text(marked.max_points())},
               {"cell", cell},
               {"fault", fault},
               {"hasValues", !assignment.exercise.is_only_written()},
               {"areValuesRead", !read.is_in_doubt},
               {"reading", reading_html(read)},
               {"readPoints", score_text(read.marks.score())},
               {"rubric", rubric_json(written)},
               {"answer", html_blocks(paragraphs_of(written.answer))}};
  add_values(marker, mark, with_networks, json);
  return json;
}

std::string warning_on_variant(const Desk& desk, std::size_t person) {
  const MarkingRules& rules = desk.rules();
  if (desk.marker(person).seed() || rules.is_unseeded || !rules.homework.has_recipe()) return "";
  return "This student's variant is not known. These are the values for the sheet that has no "
         "seed, so compare its numbers with theirs first. The roster that the sheets were made "
         "with gives each their own.";
}

}  // namespace

Json desk_answer(const Json& question) {
  const Desk& desk = open_desk();
  const auto person = question.at("person").get<std::size_t>();
  Json files = Json::array();
  for (const ShownFile& file : desk.files(person)) {
    const std::string own_name = file.name.substr(file.name.rfind('/') + 1);
    const Json original = as_file(name_to_save_as(own_name), file.bytes);
    Json pictures = Json::array();
    for (const std::string& picture : file.pictures)
      pictures.push_back(as_file("picture", picture));
    files.push_back({{"name", own_name},
                     {"original", original},
                     {"text", file.text},
                     {"pictures", pictures},
                     {"isPdf", file.is_pdf},
                     {"note", capitalised(file.note)}});
  }
  return {{"files", files}, {"stamp", desk.stamp(person)}};
}

Json script_answer(const Json& question) {
  const Desk& desk = open_desk();
  const auto person = question.at("person").get<std::size_t>();
  const MarkColumns said = columns_in(question);
  Json questions = Json::array();
  for (std::size_t k = 0; k < desk.marks().questions.size(); ++k) {
    questions.push_back(question_json(desk, person, k, text_in(said, question_column(k)),
                                      question.at("withNetworks").get<bool>()));
  }
  const HandMarkedWork marked = hand_marked_work(desk, person, said);
  const auto score = marked.work && marked.faults.empty() ? marked.work->score() : std::nullopt;
  Json faults = Json::object();
  for (const auto& [column, fault] : marked.faults) faults[column] = capitalised(fault);
  std::vector<std::string> warnings = {warning_on_variant(desk, person)};
  for (const std::string& warning : marked.warnings)
    warnings.push_back("This student " + warning + ".");
  std::erase(warnings, "");
  return {{"questions", questions},
          {"score", score ? score_text(*score) : ""},
          {"faults", faults},
          {"warnings", warnings}};
}

}  // namespace fftrace::web
