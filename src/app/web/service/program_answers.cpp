#include "app/web/service/answers.hpp"
#include "app/web/service/page_words.hpp"
#include "check/program/run/subjects.hpp"
#include "check/program/source/adapter.hpp"
#include "check/program/verdict/verdict.hpp"
#include "show/document/html.hpp"

namespace fftrace::web {
namespace {

/// What to show in place of a verdict, where an adapter would give one.
Json adapter_advice(const Error& refusal, const program::CodeFile& source,
                    const program::Function* likeliest, const program::Calling& calling) {
  Explanation page;
  page.heading("It could not be tested");
  page.paragraph(capitalised(refusal.what()) + ".");
  page.paragraph(
      "To call it in your own way, add this function at the end of your file and complete its last "
      "line. Then choose the file again, and download a new probe.");
  const std::string draft = draft_adapter(source, likeliest, calling);
  Verbatim lines;
  for (const std::string_view line : split(trimmed(draft), '\n')) lines.lines.emplace_back(line);
  page.blocks.emplace_back(std::move(lines));
  return {{"html", in_page_words(html_blocks(page.blocks))}};
}

}  // namespace

Json probe_answer(const Json& question) {
  std::optional<program::CodeFile> source;
  if (question.contains("path"))
    source = about("source",
                   [&] { return program::Project().open(question.at("path").get<std::string>()); });
  const auto operation = question.at("operation").get<std::string>();
  const Options options = options_in(question.at("options"));
  try {
    return {{"file", as_file("fftrace_probe.py", probe_script(source, operation, options))}};
  } catch (const Error& error) {
    if (!source || !program::wants_adapter(error)) throw;
    return adapter_advice(error, *source, nullptr, program::brief_of(operation, options).calling);
  }
}

Json probed_answer(const Json& question) {
  const program::Probed probed = about("printed", [&] {
    return program::read_probe_output(question.at("printed").get<std::string>());
  });
  const program::Calling& calling = probed.brief.calling;
  const std::vector<program::Candidate> candidates = candidates_in(probed.sources, calling);
  try {
    const program::Survey found =
        survey(candidates, probed.brief, std::bind_front(&program::Probed::subject, &probed));
    const Explanation verdict = explain_survey(found);
    Explanation page;
    page.heading(say("#: #", verdict.title, verdict.subtitle));
    page.append_section(verdict.blocks);
    return {{"html", in_page_words(html_blocks(page.blocks))},
            {"steps", survey_json(found).at("steps")}};
  } catch (const Error& error) {
    if (program::wants_adapter(error) && !probed.sources[0].mentions(program::adapter_function))
      return adapter_advice(error, probed.sources[0], candidates[0].function, calling);
    throw FieldError("printed", within("the function was not tested", error));
  }
}

}  // namespace fftrace::web
