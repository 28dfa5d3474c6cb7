#include "app/web/service/service.hpp"

#include "app/web/service/answers.hpp"

namespace fftrace {
namespace {

Json answer_to(const Json& question) {
  using namespace web;
  static const std::map<std::string, Json (*)(const Json&)> answers = {
      {"catalogue", catalogue_answer},
      {"lesson", lesson_answer},
      {"drawing", drawing_answer},
      {"reply", reply_answer},
      {"talk", talk_answer},
      {"trace", trace_answer},
      {"worked", worked_answer},
      {"predict", predict_answer},
      {"check", web::check_answer},
      {"export", export_answer},
      {"zip", zip_answer},
      {"probe", probe_answer},
      {"probed", probed_answer},
      {"exercise", exercise_answer},
      {"mark", mark_answer},
      {"worksheet", worksheet_answer},
      {"identify", identify_answer},
      {"questions", questions_answer},
      {"preview", preview_answer},
      {"compose", compose_answer},
      {"recompose", compose_answer},
      {"sheets", sheets_answer},
      {"sort", sort_answer},
      {"class", class_answer},
      {"people", people_answer},
      {"desk", desk_answer},
      {"script", script_answer},
      {"rubric", rubric_answer},
      {"results", results_answer}};
  const std::string kind = question.at("kind").get<std::string>();
  if (!answers.contains(kind)) refuse("the engine knows no question {}", in_quotes(kind));
  let_page_watch(question);
  return answers.at(kind)(question);
}

Json error_json(const std::string& field, const Error& error) {
  const std::optional<Place>& place = error.place();
  return {
      {"error",
       {{"field", field},
        {"message", web::without_dashes(error.what())},
        {"pointer", place ? place->excerpt + "\n" + std::string(place->caret, ' ') + "^" : ""}}}};
}

}  // namespace

std::string serve(const std::string& question) {
  try {
    return json_text(answer_to(parse_json(question)));
  } catch (const FieldError& fault) {
    return json_text(error_json(fault.field(), fault));
  } catch (const Error& error) {
    return json_text(error_json("", error));
  } catch (const std::bad_alloc&) {
    return json_text(error_json("", Error("this needs more memory than a page may have")));
  } catch (const std::exception& error) {
    return json_text(error_json("", Error(printable(error.what()))));
  }
}

}  // namespace fftrace

/// What the WebAssembly module exports. The answer is good until the next call.
extern "C" __attribute__((visibility("default"))) const char* fftrace_serve(const char* question) {
  static std::string answer;
  answer = fftrace::serve(question);
  return answer.c_str();
}
