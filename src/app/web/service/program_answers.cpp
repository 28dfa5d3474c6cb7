#include "app/web/service/answers.hpp"
#include "app/web/service/page_words.hpp"
#include "check/program/run/subjects.hpp"
#include "check/program/verdict/verdict.hpp"
#include "show/document/html.hpp"

namespace fftrace::web {

Json probe_answer(const Json& question) {
  std::optional<program::CodeFile> source;
  if (question.contains("path"))
    source = about("source",
                   [&] { return program::open_source(question.at("path").get<std::string>()); });
  const std::string script = probe_script(source, question.at("operation").get<std::string>(),
                                          options_in(question.at("options")));
  return {{"file", as_file("fftrace_probe.py", script)}};
}

Json probed_answer(const Json& question) {
  const program::Probed probed = about("printed", [&] {
    return program::read_probe_output(question.at("printed").get<std::string>());
  });
  try {
    const Explanation verdict = explain_examination(examine(*probed.subject, probed.brief));
    Explanation page;
    page.heading(say("#: #", verdict.title, verdict.subtitle));
    page.append_section(verdict.blocks);
    return {{"html", in_page_words(html_blocks(page.blocks))}};
  } catch (const Error& error) {
    throw FieldError("printed", within("the function was not tested", error));
  }
}

}  // namespace fftrace::web
