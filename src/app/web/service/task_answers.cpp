#include "app/web/service/answers.hpp"
#include "app/web/service/option_words.hpp"
#include "app/web/service/page_words.hpp"
#include "check/answer/written_answer.hpp"
#include "core/base/limits.hpp"
#include "core/number/plain_text.hpp"
#include "read/files/archive.hpp"
#include "read/files/reading.hpp"
#include "show/document/html.hpp"
#include "show/explain/selection.hpp"
#include "show/explain/working.hpp"
#include "show/figure/svg.hpp"
#include "show/lecture/lecture.hpp"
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
  plan.task.display.has_one_root = true;
  return run(std::move(plan), steps);
}

/// Polar form changes how the figure's values are written, and not which figure it is.
Exhibit exhibit_for_page(Run& trace) {
  const bool is_polar = std::exchange(trace.task.display.is_polar, false);
  const View fitting = trace.problem->pictures(trace).fitting;
  trace.task.display.is_polar = is_polar;
  Exhibit exhibit = trace.exhibit();
  exhibit.pictures.fitting = fitting;
  return exhibit;
}

/// The figures that the task has, found by drawing each. The first is what it gets by default.
Json figures_json(const Plan& plan, const Options& options) {
  const bool has_steps = !reason_not_to_trace(plan.task, plan.method);
  const Run trace = run(plan, has_steps ? Steps::recorded : Steps::left_out);
  const Exhibit exhibit = trace.exhibit();
  const Output output = output_of(options);
  FigureRequest request{{}, output.selection, {}, false, output.look};
  const auto figure = [](std::string_view value, View view) {
    return Json{{"value", value}, {"words", words_of_option("view")->words_for(name_of(view))}};
  };
  const View by_default = options.has("call") ? View::butterfly : view_to_draw(exhibit, request);
  Json figures = Json::array({figure("", by_default)});
  for (const auto& [view, name] : names_of(View())) {
    if (!is_drawn(view) || view == View::lecture) continue;
    request.view = view;
    try {
      Notes unsaid;
      still_figure(exhibit, request, unsaid);
      figures.push_back(figure(name, view));
    } catch (const Error&) {
      continue;
    }
  }
  return figures;
}

std::string_view usual_ending(Format format) {
  if (format == Format::tikz || format == Format::beamer || format == Format::latex) return "tex";
  if (format == Format::markdown) return "md";
  return format == Format::text ? "txt" : name_of(format);
}

}  // namespace

Json trace_answer(const Json& question) {
  Notes notes;
  Run trace = run_for_page(make_plan(request_in(question)), notes);
  const auto model_of = question.value("isResultOnly", false) ? result_model : viewer_model;
  Json model = model_of(exhibit_for_page(trace), output_of({{"format", "html"}}));
  for (Json& line : model["moments"].back()["equations"])
    line = in_page_words(line.get<std::string>());
  return {{"model", std::move(model)}, {"notes", notes_json(notes)}};
}

Json worked_answer(const Json& question) {
  Notes notes;
  const Run trace = run_for_page(make_plan(request_in(question)), notes);
  if (!trace.has_steps) return {{"html", ""}};
  const Selection selection = trace.problem->is_application() ? Selection::in_brief() : Selection();
  return {{"html", in_page_words(
                       html_blocks(explain(trace, trace.story(), View::steps, selection).blocks))}};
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
  std::vector<Phrase> inputs = {math("p"), math("q")};
  if (combination->inputs.size() != inputs.size()) {
    inputs.clear();
    for (std::size_t j = 0; j < combination->inputs.size(); ++j) inputs.push_back(math("p_#", j));
  }
  Json boxes = Json::array();
  for (std::size_t j = 0; j < combination->outputs.size(); ++j) {
    const Phrase name = output_name(write, *combination, j);
    BoxMark mark = judge.judge(index, j, j < answers.size() ? answers[j] : "");
    mark.hints = judge.hints(index, j, name, inputs);
    mark.hints.pop_back();  // the answer, which has a button of its own
    boxes.push_back({{"name", html_inline(name)}, {"mark", mark_json(mark)}});
  }
  const Site& site = combination->site;
  const Phrase prompt =
      say("The inputs are $# = #$, with # and $k = #$. What comes out?",
          tuple_of(inputs.size() <= 4 ? inputs : std::vector{inputs[0], math("…"), inputs.back()}),
          write.brief_vector(combination->inputs), write.root_is(site, trace.task.root_at(site)),
          combination->k);
  return {{"prompt", html_inline(prompt)}, {"boxes", boxes}};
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
  return {{"html", in_page_words(html_blocks(verdict.blocks))},
          {"stepsAtFault", steps_at_fault(checked)},
          {"svg", figure ? svg_for_stepping(*figure, "The network, with the wrong entries") : ""}};
}

Json export_answer(const Json& question) {
  Plan plan = make_plan(request_in(question));
  if (question.contains("figuresFor"))
    return {{"figures", figures_json(plan, options_in(question.at("figuresFor")))}};
  const Output output = output_of(options_in(question.at("output")));
  const Steps steps = steps_for(*plan.problem, plan.task, plan.method, output, plan.notes);
  const Run trace = run(plan, steps);
  std::vector<std::string> contents(1);
  if (output.is_many_files()) {
    contents = render_pictures(trace.exhibit(), output, plan.notes);
  } else {
    render(*plan.problem, trace, output, appending_to(contents[0]), plan.notes);
  }
  const std::string stem = fmt::format("{}-{}-{}", plan.task.operation, plan.task.size,
                                       question.value("product", "trace"));
  Json json = export_json(stem, contents, output.format, plan.notes);
  if (output.view == View::lecture && output.format == Format::svg) {
    const FigureRequest request{output.view, {}, output.title, false, output.look};
    Notes said_already;
    json["speakerNotes"] = speaker_notes_json(lecture_on(trace.exhibit(), request, said_already));
  }
  return json;
}

Json export_json(const std::string& stem, const std::vector<std::string>& contents, Format format,
                 const Notes& notes) {
  Json files = Json::array();
  for (const std::string& content : contents) {
    const std::string number = contents.size() > 1 ? fmt::format("-{:03}", files.size() + 1) : "";
    files.push_back(as_file(fmt::format("{}{}.{}", stem, number, usual_ending(format)), content));
  }
  return {{"stem", stem}, {"files", files}, {"notes", notes_json(notes)}};
}

Json speaker_notes_json(const Lecture& lecture) {
  Json notes = Json::array({html_inline(lecture.notes)});
  for (const Slide& slide : lecture.slides) notes.push_back(html_inline(slide.notes));
  return notes;
}

Json zip_answer(const Json& question) {
  std::vector<ArchiveEntry> entries;
  for (const std::string& path : question.at("paths").get<std::vector<std::string>>())
    entries.push_back({path.substr(path.rfind('/') + 1), read_bytes(path)});
  return {{"file", as_file(question.at("name").get<std::string>(), make_archive(entries))}};
}

}  // namespace fftrace::web
