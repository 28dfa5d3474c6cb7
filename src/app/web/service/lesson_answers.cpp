#include "app/web/service/answers.hpp"
#include "core/number/plain_text.hpp"
#include "mark/exercise/catalogue.hpp"
#include "show/document/html.hpp"
#include "show/figure/svg.hpp"
#include "show/figure/typeset.hpp"
#include "teach/lesson/talk.hpp"
#include "teach/lesson/terms.hpp"

namespace fftrace::web {
namespace {

using namespace lesson;

/// Kept from one question to the next, since every frame of a figure asks about the same one.
const Lesson& lesson_in(const Json& question) {
  static std::unique_ptr<Lesson> kept;
  static Json opened;
  const Json& wanted = question.at("options");
  if (!kept || opened != wanted) kept = std::make_unique<Lesson>(options_in(wanted));
  opened = wanted;
  return *kept;
}

/// A knob that the question leaves out, or puts out of its range, is brought back into it.
Setting setting_in(const Json& question, const LessonScreen& screen) {
  const auto given = question.at("setting").get<std::vector<double>>();
  Setting setting = screen.start();
  for (std::size_t k = 0; k < std::min(given.size(), screen.knobs.size()); ++k)
    setting.positions[k] =
        std::clamp<double>(given[k], screen.knobs[k].least, screen.knobs[k].most);
  return setting;
}

/// No line ends within a formula that a phone has room for.
std::string in_page(const Phrase& text) {
  constexpr double phone_line = 15 * body_text;
  std::string html;
  Phrase formula;
  const auto end_formula = [&] {
    const bool is_short = !formula.empty() && width_of(formula) < phone_line;
    const std::string part = html_inline(std::exchange(formula, {}));
    html += is_short ? "<span class=\"formula\">" + part + "</span>" : part;
  };
  for (const Symbol& symbol : text.symbols()) {
    const bool is_words = symbol.is_prose() && (symbol.text != " " || formula.empty());
    if (!is_words) {
      formula += symbol;
      continue;
    }
    end_formula();
    html += html_inline(symbol);
  }
  end_formula();
  return html;
}

/// For a figure with no spots of its own: a drag across it moves its first knob.
std::vector<Spot> spots_across(const Scene& scene, const Knob& knob) {
  const double pitch = scene.width / (knob.most - knob.least + 1);
  std::vector<Spot> spots;
  for (int value = knob.least; value <= knob.most; ++value)
    spots.push_back({{pitch * (value - knob.least + 0.5), 0}, {{0, value}}});
  return spots;
}

Json knob_json(const Knob& knob) {
  Json readings = Json::array();
  for (int value = knob.least; value <= knob.most; ++value) {
    readings.push_back(plain_text(
        knob.readings.empty() ? Phrase(value)
                              : knob.readings[static_cast<std::size_t>(value - knob.least)]));
  }
  return {{"name", html_inline(knob.name)},
          {"least", knob.least},
          {"most", knob.most},
          {"start", knob.start},
          {"glides", knob.glides},
          {"readings", readings}};
}

Json screen_json(const LessonScreen& screen) {
  const Question& question = screen.question;
  Json json = {{"id", screen.id},
               {"title", html_inline(screen.title)},
               {"text", in_page(screen.text)},
               {"explains", screen.explains},
               {"knobs", Json::array()},
               {"prompt", in_page(question.prompt)},
               {"hint", in_page(question.hint)},
               {"solution", in_page(question.solution)}};
  for (const Knob& knob : screen.knobs) json["knobs"].push_back(knob_json(knob));
  if (const auto* target = std::get_if<Challenge>(&question.form))
    json["target"] = target->example.all();
  if (const auto* choices = std::get_if<std::vector<Choice>>(&question.form)) {
    for (const Choice& choice : *choices) json["choices"].push_back(html_inline(choice.text));
  }
  if (const auto* typed = std::get_if<Typed>(&question.form))
    json["isList"] = typed->answer.size() > 1;
  return json;
}

}  // namespace

Json terms_json() {
  Json terms;
  for (const auto& [track, name] : names_of(Track())) {
    for (const GlossaryTerm& term : glossary(track))
      terms[std::string(name)].push_back(
          {{"forms", term.forms}, {"meaning", in_page(term.meaning)}});
  }
  return terms;
}

Json lesson_answer(const Json& question) {
  Json sections = Json::array();
  for (const LessonSection& section : lesson_in(question).sections()) {
    Json json = {{"name", section.name},
                 {"title", section.title},
                 {"moral", html_inline(section.moral)},
                 {"screens", Json::array()}};
    for (const LessonScreen& screen : section.screens)
      json["screens"].push_back(screen_json(screen));
    if (const Exercise* practice = find_built_in(section.practice))
      json["practice"] = {{"id", practice->id}, {"title", practice->title}};
    sections.push_back(std::move(json));
  }
  return {{"sections", sections}};
}

Json drawing_answer(const Json& question) {
  const LessonScreen& screen = lesson_in(question).screen(question.at("screen").get<std::string>());
  Drawing drawing = screen.draw(setting_in(question, screen));
  if (drawing.spots.empty()) drawing.spots = spots_across(drawing.scene, screen.knobs.at(0));
  Json json = {{"svg", svg_for_stepping(drawing.scene, "Figure: " + plain_text(screen.title))},
               {"lines", Json::array()},
               {"spots", Json::array()},
               {"sounds", Json::array()}};
  for (const Phrase& line : drawing.lines) json["lines"].push_back(in_page(line));
  for (const Spot& spot : drawing.spots) {
    json["spots"].push_back({{"x", spot.at.x + stepping_margin},
                             {"y", spot.at.y + stepping_margin},
                             {"sets", spot.sets}});
  }
  for (const Sound& sound : drawing.sounds)
    json["sounds"].push_back({{"button", sound.button}, {"period", sound.period}});
  return json;
}

Json reply_answer(const Json& question) {
  const Lesson& whole = lesson_in(question);
  const LessonScreen& screen = whole.screen(question.at("screen").get<std::string>());
  const Reply reply{question.at("text").get<std::string>(), setting_in(question, screen)};
  return mark_json(judge_reply(screen.question, reply, whole.course().sign()));
}

Json talk_answer(const Json& question) {
  const Lesson whole(options_in(question.at("options")));
  Options wanted = options_in(question.at("output"));
  wanted.set("view", "lecture");
  const Output output = output_of(wanted);
  Notes notes;
  const Lecture talk = talk_of(whole, output.title, notes);
  Json json = export_json(whole.course().is_signals() ? "fft-lesson-signals" : "fft-lesson",
                          render_lecture(talk, output), output.format, notes);
  json["speakerNotes"] = speaker_notes_json(talk);
  return json;
}

}  // namespace fftrace::web
