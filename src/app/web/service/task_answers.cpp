#include "app/web/service/answers.hpp"
#include "check/answer/written_answer.hpp"
#include "core/base/limits.hpp"
#include "core/number/plain_text.hpp"
#include "read/files/archive.hpp"
#include "read/files/reading.hpp"
#include "show/document/html.hpp"
#include "show/explain/selection.hpp"
#include "show/explain/working.hpp"
#include "show/figure/svg.hpp"
#include "show/output/viewer.hpp"
#include "teach/practice/check_figure.hpp"

namespace fftrace::web {
namespace {

/// With its steps if a page can show them. What there is to say of it goes to `notes`.
Run run_for_page(Plan plan, Notes& notes) {
  Notes unsaid;
  const Steps steps =
      steps_for(*plan.problem, plan.task, plan.method, output_of({{"format", "html"}}), unsaid);
  notes = plan.notes;
  if (steps == Steps::left_out)
    notes.emplace_back("this has too many steps to show, so here is the result alone");
  return run(std::move(plan), steps);
}

std::string_view ending_of(Format format) {
  if (format == Format::tikz || format == Format::beamer || format == Format::latex) return "tex";
  if (format == Format::markdown) return "md";
  return format == Format::text ? "txt" : name_of(format);
}

}  // namespace

Json trace_answer(const Json& question) {
  Notes notes;
  const Run trace = run_for_page(make_plan(request_in(question)), notes);
  const auto model_of = question.value("isResultOnly", false) ? result_model : viewer_model;
  Json model = model_of(trace.exhibit(), output_of({{"format", "html"}}));
  return {{"model", std::move(model)}, {"notes", notes_json(notes)}};
}

Json worked_answer(const Json& question) {
  Notes notes;
  const Run trace = run_for_page(make_plan(request_in(question)), notes);
  if (!trace.has_steps) return {{"html", ""}};
  const Selection selection = trace.problem->is_application() ? Selection::in_brief() : Selection();
  return {{"html", html_blocks(explain(trace, trace.story(), View::steps, selection).blocks)}};
}

Json predict_answer(const Json& question) {
  Notes notes;
  const Plan plan = make_plan(request_in(question));
  const Run trace = run_for_page(plan, notes);
  const auto index = question.at("step").get<std::size_t>();
  const step::Combination* combination = trace.steps.at(index).combination();
  if (combination == nullptr) refuse("step {} is no butterfly", index + 1);
  const auto answers = question.at("answers").get<std::vector<std::string>>();
  const Flow flow = flow_of(trace);
  const BoxJudge judge(trace, flow, plan.input_is_rounded);
  const Writer write(trace.task);
  Json boxes = Json::array();
  for (std::size_t j = 0; j < combination->outputs.size(); ++j) {
    const Phrase name = output_name(write, *combination, j);
    BoxMark mark = judge.judge(index, j, j < answers.size() ? answers[j] : "");
    mark.hints = judge.hints(index, j, name);
    boxes.push_back({{"name", html_inline(name)}, {"mark", mark_json(mark)}});
  }
  const Site& site = combination->site;
  return {
      {"prompt", html_inline(say("The inputs are #, with # and $k = #$. What comes out?",
                                 write.brief_vector(combination->inputs),
                                 write.root_is(site, trace.task.root_at(site)), combination->k))},
      {"boxes", boxes}};
}

Json check_answer(const Json& question) {
  const Plan plan = make_plan(request_in(question));
  const std::string answer = question.at("answer").get<std::string>();
  const Check checked = about("answer", [&] { return check_written(plan, {answer}); });
  Explanation verdict = explain_check(checked);
  for (const std::string& note : checked.answer.notes)
    verdict.paragraph(capitalised(note) + ".", Paragraph::Tone::aside);
  verdict.blocks.insert(
      verdict.blocks.begin(),
      Paragraph{say("#; #", verdict.title, verdict.subtitle), Paragraph::Tone::aside});
  const std::optional<Scene> figure = check_figure(checked);
  return {{"html", replaced(html_blocks(verdict.blocks), "<code>--", "<code>")},
          {"svg", figure ? svg_for_stepping(*figure, "The network, with the wrong entries") : ""}};
}

Json export_answer(const Json& question) {
  Plan plan = make_plan(request_in(question));
  const Output output = output_of(options_in(question.at("output")));
  const Steps steps = steps_for(*plan.problem, plan.task, plan.method, output, plan.notes);
  const Run trace = run(plan, steps);
  std::vector<std::string> contents(1);
  if (output.is_many_files()) {
    contents = render_pictures(trace.exhibit(), output, plan.notes);
  } else {
    render(*plan.problem, trace, output, appending_to(contents[0]), plan.notes);
  }
  const bool is_steps = output.frames || is_deck(output.format);
  const std::string stem = fmt::format("{}-{}{}", plan.task.operation, plan.task.size,
                                       output.view == View::lecture ? "-lecture"
                                       : is_steps                   ? "-steps"
                                                                    : "");
  Json files = Json::array();
  for (const std::string& content : contents) {
    const std::string number = contents.size() > 1 ? fmt::format("-{:03}", files.size() + 1) : "";
    files.push_back(
        as_file(fmt::format("{}{}.{}", stem, number, ending_of(output.format)), content));
  }
  return {{"stem", stem}, {"files", files}, {"notes", notes_json(plan.notes)}};
}

Json zip_answer(const Json& question) {
  std::vector<ArchiveEntry> entries;
  for (const std::string& path : question.at("paths").get<std::vector<std::string>>())
    entries.push_back({path.substr(path.rfind('/') + 1), read_bytes(path)});
  return {{"file", as_file(question.at("name").get<std::string>(), make_archive(entries))}};
}

}  // namespace fftrace::web
