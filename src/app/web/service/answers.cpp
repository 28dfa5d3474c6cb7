#include "app/web/service/answers.hpp"

#ifdef __EMSCRIPTEN__
#include <emscripten.h>
#endif

#include "app/web/service/page_words.hpp"
#include "classroom/class/watch.hpp"
#include "mark/exercise/catalogue.hpp"
#include "mark/exercise/homework_file.hpp"
#include "read/files/writing.hpp"
#include "show/document/html.hpp"

namespace fftrace::web {

Options options_in(const Json& object) {
  Options options;
  for (const auto& option : object.items())
    options.set(option.key(), option.value().get<std::string>());
  return options;
}

Request request_in(const Json& question) {
  return {&operation_named(question.at("operation").get<std::string>()),
          question.at("operands").get<std::vector<std::string>>(),
          options_in(question.at("options"))};
}

Homework homework_in(const Json& question) {
  const std::string id = question.at("exercise").get<std::string>();
  const std::string file = question.value("file", "");
  if (file.empty() && find_built_in(id) == nullptr)
    refuse("there is no exercise {}", in_quotes(id));
  return file.empty() ? Homework::of(*find_built_in(id)) : parse_homework(file, id);
}

Json as_file(const std::string& name, std::string_view bytes) {
  static std::size_t count = 0;
  const std::string path = fmt::format("outgoing-{}", ++count);
  write_output(path, bytes);
  return {{"name", name}, {"outgoing", path}};
}

std::string without_dashes(std::string_view message) {
  const std::string_view without_command = message.substr(0, message.find(". Try: fftrace "));
  return capitalised(naming_fields(without_command));
}

Json notes_json(const std::vector<std::string>& notes) {
  Json list = Json::array();
  for (const std::string& note : notes) list.push_back(without_dashes(note));
  return list;
}

Json mark_json(const BoxMark& mark) {
  Json hints = Json::array();
  for (const Phrase& hint : mark.hints) hints.push_back(html_inline(hint));
  return {{"verdict", name_of(mark.verdict)},
          {"remark", in_page_words(html_inline(mark.remark))},
          {"hints", hints}};
}

void tell_progress([[maybe_unused]] std::string_view doing, [[maybe_unused]] std::size_t done,
                   [[maybe_unused]] std::size_t total) {
#ifdef __EMSCRIPTEN__
#pragma clang diagnostic push
#pragma clang diagnostic ignored "-Wdollar-in-identifier-extension"
  const std::string words(doing);
  EM_ASM({ Module.onProgress(UTF8ToString($0), $1, $2); }, words.c_str(), done, total);
#pragma clang diagnostic pop
#endif
}

void let_page_watch(const Json& question) {
  the_watch().mishap_of = [given_up =
                               question.value("givenUp", Json::object())](const std::string& task) {
    if (!given_up.contains(task)) return Mishap::none;
    return given_up.at(task) == "overtime" ? Mishap::overtime : Mishap::crash;
  };
#ifdef __EMSCRIPTEN__
#pragma clang diagnostic push
#pragma clang diagnostic ignored "-Wdollar-in-identifier-extension"
  the_watch().tell = [](const std::string& task, std::size_t seconds) {
    EM_ASM({ Module.onTask(UTF8ToString($0), $1); }, task.c_str(), seconds);
  };
#pragma clang diagnostic pop
#endif
}

}  // namespace fftrace::web
