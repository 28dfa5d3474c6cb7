#include "mark/exercise/worksheet.hpp"

#include "read/markup/prose.hpp"
#include "show/document/markdown.hpp"
#include "show/document/wrap.hpp"
#include "show/explain/selection.hpp"
#include "show/figure/figures.hpp"

namespace fftrace {
namespace {

bool is_numbered(const Worksheet& worksheet) { return worksheet.assigned.homework.is_numbered; }

std::string sheet_mark(const Worksheet& worksheet) {
  return fmt::format("{}{}", worksheet_mark, is_numbered(worksheet) ? worksheet_version : 1);
}

/// An exercise that stands alone has its task at the top.
Explanation top_of_sheet(const Worksheet& worksheet) {
  Explanation top = is_numbered(worksheet) ? top_of(worksheet.assigned)
                                           : task_in_words(worksheet.assigned.questions[0]);
  if (worksheet.is_key) top.title = say("##", key_mark, top.title);
  return top;
}

bool asks_for_values(const Worksheet& worksheet) {
  return !all_of(worksheet.assigned.homework.questions, std::mem_fn(&Exercise::is_only_written));
}

Phrase how_to_answer(const Worksheet& worksheet) {
  return say("Write each answer after its `=`#.",
             asks_for_values(worksheet) ? say(", as in `(1, -2+3i, sqrt(2)/2)`") : "");
}

std::vector<std::pair<std::string, std::string>> header_of(const Worksheet& worksheet) {
  std::vector<std::pair<std::string, std::string>> header = {
      {"name", printable(worksheet.student)}, {"exercise", worksheet.assigned.homework.id}};
  if (worksheet.assigned.seed) header.emplace_back("seed", printable(*worksheet.assigned.seed));
  return header;
}

std::string header_lines(const Worksheet& worksheet) {
  std::string text;
  for (const auto& [key, value] : header_of(worksheet))
    text += fmt::format("{} = {}\n", key, value);
  return text;
}

std::string answer_on(const Worksheet& worksheet, std::size_t question, const Field& field) {
  if (worksheet.answers.empty()) return "";
  const auto answer = worksheet.answers[question].find(field.label);
  return answer == worksheet.answers[question].end() ? "" : printable(answer->second);
}

/// A line for each paragraph of what the student has typed, or of a key's model answer.
std::vector<Block> written_answer_on(const Worksheet& worksheet, std::size_t question) {
  if (worksheet.is_key)
    return answer_and_rubric(worksheet.assigned.questions[question].exercise.written);
  if (worksheet.answers.empty()) return {};
  const auto typed = worksheet.answers[question].find(std::string(written_label));
  if (typed == worksheet.answers[question].end()) return {};
  return paragraphs_of(as_prose(tidy_prose(typed->second)));
}

std::string as_lines(const std::vector<Block>& paragraphs, std::string_view start,
                     Charset charset) {
  std::string text;
  for (const Block& block : paragraphs) {
    for (const std::string& line : wrap(std::get<Paragraph>(block).text, charset, 96))
      text += fmt::format("{}{}\n", start, line);
  }
  return text;
}

std::string answer_lines(const Worksheet& worksheet, std::size_t question, Charset charset) {
  const Assignment& assignment = worksheet.assigned.questions[question];
  std::string text;
  for (const std::size_t index : assignment.asked) {
    const Field& field = assignment.fields[index];
    text += fmt::format("\n# {}\n{} = {}\n", plain_text(prompt_for(field), charset), field.label,
                        answer_on(worksheet, question, field));
  }
  const WrittenPart& written = assignment.exercise.written;
  if (!written.is_asked()) return text;
  const std::string answer = as_lines(written_answer_on(worksheet, question), "  ", charset);
  return fmt::format(
      "{}\n{}# {}\n{} = \n{}", text, as_lines(paragraphs_of(written.prompt), "# ", charset),
      plain_text(prompt_for(written), charset), written_label, answer.empty() ? "\n\n" : answer);
}

std::string as_comments(const Phrase& heading, const Explanation& statement, Charset charset) {
  return as_lines({Paragraph{heading}}, "# ", charset) + as_lines(statement.blocks, "# ", charset);
}

Explanation printed_top(const Worksheet& worksheet, WorksheetUse use) {
  Explanation top = top_of_sheet(worksheet);
  if (use == WorksheetUse::typing) top.paragraph(how_to_answer(worksheet), Paragraph::Tone::aside);
  for (const auto& [key, value] : header_of(worksheet)) {
    top.blocks.emplace_back(
        Blank{Phrase::code(key), {}, 1, value.empty() ? Phrase() : Phrase::code(value)});
  }
  return top;
}

std::vector<Block> printed_task(const Worksheet& worksheet, std::size_t question) {
  if (!is_numbered(worksheet)) return {};
  std::vector<Block> blocks = task_in_words(worksheet.assigned.questions[question]).blocks;
  blocks.insert(blocks.begin(), Heading{question_heading(worksheet.assigned, question)});
  return blocks;
}

/// The more points, the more room.
std::vector<Block> printed_written_part(const Worksheet& worksheet, std::size_t question) {
  const WrittenPart& written = worksheet.assigned.questions[question].exercise.written;
  if (!written.is_asked()) return {};
  const std::vector<Block> answer = written_answer_on(worksheet, question);
  const auto lines = static_cast<std::size_t>(std::clamp(2 * written.points(), 6.0, 22.0));
  std::vector<Block> blocks = paragraphs_of(written.prompt);
  blocks.emplace_back(Blank{Phrase::code(std::string(written_label)), prompt_for(written),
                            answer.empty() ? lines : 1, answer.empty() ? "" : "as follows.", true});
  blocks.insert(blocks.end(), answer.begin(), answer.end());
  return blocks;
}

std::vector<Block> printed_blanks(const Worksheet& worksheet, std::size_t question,
                                  WorksheetUse use) {
  const Assignment& assignment = worksheet.assigned.questions[question];
  std::vector<Block> blanks;
  for (const std::size_t index : assignment.asked) {
    const Field& field = assignment.fields[index];
    Blank blank{Phrase::code(field.label), prompt_for(field), field.expected.size() > 4 ? 2U : 1U};
    if (const std::string typed = answer_on(worksheet, question, field); !typed.empty()) {
      blank.answer = use == WorksheetUse::typing
                         ? Phrase(typed)
                         : field_value(Writer(assignment.trace.task), field);
    }
    blanks.emplace_back(std::move(blank));
  }
  return blanks;
}

/// A network, or an empty frame.
struct Workspace {
  Scene figure;
  Phrase caption;
};

/// Whether the order of a network's rows is among the answers: as a split, or as a bit reversal.
bool asks_for_order(const Assignment& assignment) {
  return any_of(assignment.asked, [&](std::size_t index) {
    const Field& field = assignment.fields[index];
    return is_one_of(field.label, {"order", "reordered"}) ||
           (field.only_arranges && !field.label.starts_with("padded"));
  });
}

bool asks_for_arithmetic(const Assignment& assignment) {
  return any_of(assignment.asked, [&](std::size_t index) {
    return !assignment.fields[index].only_arranges && !assignment.fields[index].is_one_number();
  });
}

/// One for each transform of the task.
std::vector<Workspace> networks_for(const Assignment& assignment, bool is_filled) {
  const Run& trace = assignment.trace;
  const Story story = trace.story();
  const Pictures none;
  const Phrase caption = is_filled ? "The network" : "The network, for your working";
  std::vector<Workspace> networks;
  for (const std::size_t call : selected_calls(trace, {})) {
    // Sixteen rows of surds would be too wide to read.
    const Subject subject{
        {call}, trace, none, is_filled && trace.task.size > 8 ? Detail::decimals : Detail::full};
    networks.push_back(
        {is_filled ? draw_network(subject).finished()
                   : draw_blank_network(subject, !asks_for_order(assignment)),
         trace.method.is_product() && story.section ? story.section(trace.steps[call]) : caption});
  }
  return networks;
}

/// A product has a frame for each of its three phases.
std::vector<Workspace> frames_for(const Run& trace) {
  const double height = std::clamp(30 * static_cast<double>(trace.task.size), 120.0, 260.0);
  if (!trace.method.is_product() || trace.problem->is_application())
    return {{Pages::room_to_work(height), "For your working"}};
  return {{Pages::room_to_work(1.5 * height), "For your working: evaluate both factors"},
          {Pages::room_to_work(0.5 * height), "For your working: multiply"},
          {Pages::room_to_work(height), "For your working: interpolate"}};
}

std::vector<Workspace> workspaces_for(const Assignment& assignment, bool is_filled) {
  const Run& trace = assignment.trace;
  if (assignment.asked.empty() || trace.steps.empty()) return {};  // not worked out with a pen
  // A network's rows would give away a size that is asked for.
  if (has_network_to_fill(trace) && (is_filled || !assignment.hides_size()))
    return networks_for(assignment, is_filled);
  if (is_filled || !asks_for_arithmetic(assignment)) return {};
  return frames_for(trace);
}

/// A task begins a new page rather than be parted from its networks. The first stays under the
/// sheet's own heading, as long as its first network can stay too.
void add_question(const Worksheet& worksheet, std::size_t question, Pages& pages) {
  const std::vector<Workspace> spaces =
      workspaces_for(worksheet.assigned.questions[question], !worksheet.answers.empty());
  const bool is_only_written = worksheet.assigned.questions[question].exercise.is_only_written();
  const auto add_task = [&](Pages& to, std::size_t most_spaces) {
    to.add(printed_task(worksheet, question));
    for (std::size_t k = 0; k < std::min(spaces.size(), most_spaces); ++k)
      to.add(spaces[k].figure, spaces[k].caption);
    if (is_only_written) to.add(printed_written_part(worksheet, question));
  };
  if (question > 0 || !is_only_written)
    pages.make_room_for([&](Pages& trial) { add_task(trial, question == 0 ? 1 : spaces.size()); });
  add_task(pages, spaces.size());
  pages.add(printed_blanks(worksheet, question, WorksheetUse::paper));
  if (!is_only_written) {
    const auto add_written = [&](Pages& to) { to.add(printed_written_part(worksheet, question)); };
    pages.make_room_for(add_written);
    add_written(pages);
  }
}

}  // namespace

Worksheet Worksheet::key(const AssignedHomework& assigned, std::string student) {
  Worksheet worksheet{assigned, std::move(student), {}, true};
  for (const Assignment& question : assigned.questions)
    worksheet.answers.push_back(key_of(question));
  return worksheet;
}

std::string worksheet_text(const Worksheet& worksheet, Charset charset) {
  const Explanation top = top_of_sheet(worksheet);
  std::string text = as_comments(say("# (#)", top.title, top.subtitle), top, charset);
  text += fmt::format("#\n# Write each answer after its \"=\"{}. [{}]\n\n",
                      asks_for_values(worksheet) ? ", as in (1, -2+3i, sqrt(2)/2)" : "",
                      sheet_mark(worksheet));
  text += header_lines(worksheet);
  for (std::size_t k = 0; k < worksheet.assigned.questions.size(); ++k) {
    if (is_numbered(worksheet)) {
      const Assignment& question = worksheet.assigned.questions[k];
      const std::string& title = question.exercise.title;
      text += fmt::format("\n[Question {}]\n", k + 1);
      text += as_comments(
          say("##(#)", title, title.empty() ? "" : " ", points_text(question.max_score())),
          task_in_words(question), charset);
    }
    text += answer_lines(worksheet, k, charset);
  }
  return text;
}

std::string worksheet_markdown(const Worksheet& worksheet) {
  Explanation top = top_of_sheet(worksheet);
  top.paragraph(how_to_answer(worksheet));
  std::string text = fmt::format("{}\n```text\n# {}\n{}", markdown_text(top), sheet_mark(worksheet),
                                 header_lines(worksheet));
  for (std::size_t k = 0; k < worksheet.assigned.questions.size(); ++k) {
    if (is_numbered(worksheet))
      text += "```\n\n" + markdown_blocks(printed_task(worksheet, k)) + "```text";
    text += answer_lines(worksheet, k, Charset::unicode);
  }
  return text + "```\n";
}

Explanation printed_worksheet(const Worksheet& worksheet, WorksheetUse use) {
  Explanation printed = printed_top(worksheet, use);
  for (std::size_t k = 0; k < worksheet.assigned.questions.size(); ++k) {
    printed.append(printed_task(worksheet, k));
    printed.append(printed_blanks(worksheet, k, use));
    printed.append(printed_written_part(worksheet, k));
  }
  return printed;
}

std::vector<Scene> worksheet_pages(const Worksheet& worksheet) {
  const Explanation top = printed_top(worksheet, WorksheetUse::paper);
  // Loose pages must find their way back to their student.
  Pages pages(top.title, top.subtitle, worksheet.student);
  pages.add(top.blocks);
  for (std::size_t k = 0; k < worksheet.assigned.questions.size(); ++k)
    add_question(worksheet, k, pages);
  // A class's sheets are printed in one run, and in duplex no two students may share a leaf.
  if (!worksheet.student.empty())
    pages.fill_last_leaf(worksheet.answers.empty() ? "For your working" : "This page is empty.");
  return pages.finished();
}

}  // namespace fftrace
