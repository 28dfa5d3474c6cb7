#include <numbers>
#include <set>

#include "mark/exercise/catalogue.hpp"
#include "show/lecture/layout.hpp"
#include "support/scenes.hpp"
#include "teach/lesson/respelling.hpp"
#include "teach/lesson/talk.hpp"
#include "teach/lesson/terms.hpp"

namespace {

const std::vector<Options> both_tracks = {{{"track", "algorithms"}}, {{"track", "signals"}}};

std::vector<const lesson::LessonScreen*> screens_of(const lesson::Lesson& whole) {
  std::vector<const lesson::LessonScreen*> screens;
  for (const lesson::LessonSection& section : whole.sections()) {
    for (const lesson::LessonScreen& screen : section.screens) screens.push_back(&screen);
  }
  return screens;
}

/// The first setting, and each knob in turn at every one of its values.
std::vector<lesson::Setting> settings_of(const lesson::LessonScreen& screen) {
  std::vector<lesson::Setting> settings = {screen.start()};
  for (std::size_t k = 0; k < screen.knobs.size(); ++k) {
    for (int value = screen.knobs[k].least; value <= screen.knobs[k].most; ++value)
      settings.emplace_back(screen.start()).positions[k] = value;
  }
  return settings;
}

/// All that a student may read on it.
std::vector<Phrase> phrases_of(const lesson::LessonScreen& screen) {
  const lesson::Question& question = screen.question;
  std::vector<Phrase> phrases = {screen.title, screen.text, question.prompt, question.hint,
                                 question.solution};
  for (const lesson::Knob& knob : screen.knobs) phrases.push_back(knob.name);
  const lesson::Drawing drawing = screen.draw(screen.start());
  phrases.insert(phrases.end(), drawing.lines.begin(), drawing.lines.end());
  for (const Element& element : drawing.scene.elements) {
    if (const auto* label = std::get_if<Label>(&element.shape)) phrases.push_back(label->text);
  }
  if (const auto* typed_answer = std::get_if<lesson::Typed>(&question.form)) {
    for (const lesson::Pitfall& pitfall : typed_answer->pitfalls) phrases.push_back(pitfall.cause);
  }
  return phrases;
}

bool uses_term(const Phrase& phrase, const lesson::GlossaryTerm& term) {
  std::string words = " ";
  for (const Symbol& symbol : phrase.symbols()) {
    if (symbol.kind == Symbol::Kind::variable && holds(term.forms, symbol.text)) return true;
    for (const char c : lowercase(symbol.text) + " ") words += is_letter(c) ? c : ' ';
  }
  words = replaced(words, "fast fourier transform", "fft");
  return any_of(term.forms, [&](const std::string& form) {
    return form.size() > 2 && (contains(words, " " + lowercase(form) + " ") ||
                               contains(words, " " + lowercase(form) + "s "));
  });
}

/// A formula counts as one.
std::size_t words_in_prose(const Phrase& phrase) {
  std::string text;
  for (const Symbol& symbol : phrase.symbols()) text += symbol.is_prose() ? symbol.text : "x";
  return split(text, ' ').size();
}

BoxMark mark_for(const lesson::Lesson& whole, std::string_view id, const std::string& text) {
  return judge_reply(whole.screen(id).question, {text}, whole.course().sign());
}

Lecture talk_with(const Options& options, Strings& notes) {
  return talk_of(lesson::Lesson(options), std::nullopt, notes);
}

}  // namespace

TEST_CASE("no term of the lesson is used before the screen that explains it", "[teach]") {
  for (const Options& options : both_tracks) {
    const lesson::Lesson whole(options);
    const auto terms = lesson::glossary(*options.choice<lesson::Track>("track"));
    std::set<std::string_view> explained;
    for (const lesson::LessonScreen* screen : screens_of(whole)) {
      explained.insert(screen->explains.begin(), screen->explains.end());
      const std::vector<Phrase> phrases = phrases_of(*screen);
      for (const lesson::GlossaryTerm& term : terms) {
        CAPTURE(options.text("track"), screen->id, term.forms[0]);
        const auto is_in = [&](const Phrase& phrase) { return uses_term(phrase, term); };
        CHECK((explained.contains(term.forms[0]) || !any_of(phrases, is_in)));
      }
    }
    for (const std::string_view name : explained) {
      CAPTURE(name);
      CHECK(any_of(terms, [&](const auto& term) { return term.forms[0] == name; }));
    }
  }
  CHECK(uses_term("Two Butterflies.", {{"butterfly", "butterflies"}, {}}));
  CHECK(uses_term(math("ω^2"), {{"ω"}, {}}));
}

TEST_CASE("each screen is short, and has a figure that its knobs change", "[teach]") {
  for (const Options& options : both_tracks) {
    const lesson::Lesson whole(options);
    std::set<std::string> ids;
    for (const lesson::LessonScreen* screen : screens_of(whole)) {
      CAPTURE(screen->id);
      CHECK(ids.insert(screen->id).second);
      CHECK(words_in_prose(screen->text) <= 60);
      const lesson::Drawing first = screen->draw(screen->start());
      bool has_changed = false;
      for (const lesson::Setting& setting : settings_of(*screen)) {
        const lesson::Drawing drawing = screen->draw(setting);
        has_changed = has_changed || !drawing.scene.looks_like(first.scene);
        CAPTURE(setting.all());
        for (const Element& element : drawing.scene.elements) {
          const Rect box = bounds_of(element.shape);
          REQUIRE(std::min({box.left, box.top, drawing.scene.width - box.right,
                            drawing.scene.height - box.bottom}) >= -4);
        }
      }
      CHECK(has_changed);
    }
    for (const lesson::LessonSection& section : whole.sections()) {
      CHECK(section.screens.back().id == std::string(section.name) + "-exercise");
      CHECK((section.practice.empty() || find_built_in(section.practice) != nullptr));
    }
  }
}

TEST_CASE("every typed question takes the answer that was worked by hand", "[teach]") {
  const std::map<std::string, std::string> by_hand = {{"grid", "43"},
                                                      {"square", "900"},
                                                      {"integers", "10"},
                                                      {"why-exercise", "3 + 10x + 13x^2 + 10x^3"},
                                                      {"curve", "18"},
                                                      {"pointwise", "10, 3, -8"},
                                                      {"too-few", "7"},
                                                      {"values-exercise", "(2, 6, 12)"},
                                                      {"mirror", "-39"},
                                                      {"halves", "7 8"},
                                                      {"stuck", "−1"},
                                                      {"pairs-exercise", "27, -1"},
                                                      {"quarter-turn", "-1"},
                                                      {"roots", "-1"},
                                                      {"folding", "11"},
                                                      {"roots-exercise", "1, i, -1, -i"},
                                                      {"transform", "-3"},
                                                      {"split", "11, 5"},
                                                      {"butterfly", "2+5i, 2-5i"},
                                                      {"butterfly-exercise", "9, 6-5i, -5, 6+5i"},
                                                      {"network", "4"},
                                                      {"levels", "192"},
                                                      {"recurrence", "1024"},
                                                      {"cost-exercise", "15, 5-2i, -1, 5+2i"},
                                                      {"matrix", "-i"},
                                                      {"closing", "i"},
                                                      {"survivor", "5"},
                                                      {"inverse", "-i"},
                                                      {"inverse-exercise", "1, 2, 3, 5"},
                                                      {"product", "16"},
                                                      {"product-exercise", "12, 1+7i, -2, 1-7i"},
                                                      {"scores", "4"},
                                                      {"tones", "8"},
                                                      {"signals-exercise", "5, 59"}};
  const lesson::Lesson whole({});
  for (const lesson::LessonScreen* screen : screens_of(whole)) {
    CAPTURE(screen->id);
    const auto* question = std::get_if<lesson::Typed>(&screen->question.form);
    REQUIRE(by_hand.contains(screen->id) == (question != nullptr));
    if (question != nullptr)
      CHECK(mark_for(whole, screen->id, by_hand.at(screen->id)).verdict == Verdict::correct);
  }
  const lesson::Lesson signals(both_tracks[1]);
  CHECK(mark_for(signals, "cost-exercise", "15, 5+2j, -1, 5-2j").verdict == Verdict::correct);
  CHECK(mark_for(signals, "roots-exercise", "1, -j, -1, j").verdict == Verdict::correct);
}

TEST_CASE("each pitfall is named, one choice is right, and no target is met at the start",
          "[teach]") {
  for (const Options& options : both_tracks) {
    const lesson::Lesson whole(options);
    for (const lesson::LessonScreen* screen : screens_of(whole)) {
      CAPTURE(screen->id);
      const auto& form = screen->question.form;
      if (const auto* target = std::get_if<lesson::Challenge>(&form)) {
        CHECK(target->objection(target->example).empty());
        CHECK_FALSE(target->objection(screen->start()).empty());
      } else if (const auto* choices = std::get_if<std::vector<lesson::Choice>>(&form)) {
        CHECK(std::count_if(choices->begin(), choices->end(),
                            [](const auto& choice) { return choice.objection.empty(); }) == 1);
      } else {
        for (const lesson::Pitfall& pitfall : std::get<lesson::Typed>(form).pitfalls)
          CHECK_HAS(plain_text(mark_for(whole, screen->id, typed(pitfall.values)).remark),
                    "Not yet. " + plain_text(pitfall.cause));
      }
    }
  }
}

TEST_CASE("other wrong replies are diagnosed, and unclear ones get no verdict", "[teach]") {
  const lesson::Lesson whole({});
  const auto remark = [&](std::string_view id, const std::string& text) {
    return plain_text(mark_for(whole, id, text).remark);
  };
  CHECK_HAS(remark("cost-exercise", "15, 3, -1, 7"), "twiddle");
  CHECK_HAS(remark("why-exercise", "10, 13, 10, 3"), "not their order");
  CHECK_HAS(remark("why-exercise", "3, 10, 12, 10"), "number 3");
  CHECK_HAS(remark("why-exercise", "3, 10"), "the answer has 4");
  CHECK(mark_for(whole, "grid", "not 43").verdict == Verdict::unreadable);
  for (const char* text : {"ω^6", "w^6", "43x^3", "4 stages"})
    CHECK_HAS(remark("matrix", text), "Type just one number");
  CHECK_HAS(remark("pairs-exercise", "A(2)=27, A(-2)=-1"), "Type just 2 numbers");
  CHECK_HAS(remark("why-exercise", "3 + 10x + 13x^2 + 10x^3"), "Right.");
  CHECK(mark_for(whole, "roots-exercise", "1, ω, ω^2, ω^3").verdict == Verdict::unreadable);
  CHECK(mark_for(whole, "plan", "7").verdict == Verdict::unreadable);
  CHECK(mark_for(whole, "grid", " ").verdict == Verdict::blank);
}

TEST_CASE("the FFT first wins where counting by hand says", "[teach]") {
  // Size 64 takes 3·192 + 64 + 64 = 704, between 26² and 27²; size 128 takes 1600, which is 40².
  const lesson::Lesson whole({});
  CHECK_HAS(plain_text(whole.screen("race").question.solution), "first wins at 27");
  CHECK_HAS(plain_text(whole.screen("race").question.solution), "for good from 41");
}

TEST_CASE("the direct sum is counted as n(n − 1) at every size of the table", "[teach]") {
  const std::string table =
      joined(texts_of(lesson::Lesson(both_tracks[1]).screen("gain").draw({{1}}).scene), "|");
  for (const std::string_view count : {"2", "12", "56", "240", "992", "4032", "16256"})
    CHECK_HAS(table, fmt::format("|{}|", count));
}

TEST_CASE("the running example's values all differ", "[teach]") {
  std::set<std::string> seen;
  const lesson::Lesson whole({});
  for (const Step& step : whole.course().example().steps) {
    if (!step.is<step::Base, step::Butterfly>()) continue;
    for (const Value& value : step.outcome()) seen.insert(exact_text(value));
  }
  CHECK(seen.size() == 12);
}

TEST_CASE("with its higher tone taken out, a sound is the lower tone alone", "[teach]") {
  for (const Options& options : both_tracks) {
    const lesson::Drawing drawing = lesson::Lesson(options).screen("filter").draw({{7}});
    const std::vector<double>& before = drawing.sounds.at(0).period;
    const std::vector<double>& after = drawing.sounds.at(1).period;
    REQUIRE(after.size() == 200);
    for (std::size_t k = 0; k < after.size(); ++k) {
      const double angle = 2 * std::numbers::pi * static_cast<double>(k) / 200;
      CHECK(std::abs(4 * after[k] - std::cos(2 * angle)) < 1e-9);
      CHECK(std::abs(4 * before[k] - std::cos(2 * angle) - std::cos(7 * angle)) < 1e-9);
    }
  }
}

TEST_CASE("patterns are respelt in each notation, and their prose is left alone", "[teach]") {
  const auto in = [](Notation notation) {
    return lesson::in_notation("a note on $y_{k+n/2} = e_k - ω^k*A_o(x)$, $log_2 n$", notation);
  };
  CHECK(in(Notation::dsp) == "a note on $X[k+N/2] = E[k] - W_N^k*A_o(z)$, $log_2 N$");
  CHECK(in(Notation::clrs) == "a note on $y_{k+n/2} = y^{[0]}_k - ω_n^k*A^{[1]}(x)$, $log_2 n$");
  CHECK(in(Notation::indexed) == "a note on $y_{k+N/2} = e_k - ω_N^k*p_1(x)$, $log_2 N$");
}

TEST_CASE("the lecture has at most 45 slides, each once, legible and with notes", "[teach]") {
  for (const Options& options : std::vector<Options>{{},
                                                     {{"track", "signals"}},
                                                     {{"notation", "clrs"}, {"sign", "-1"}},
                                                     {{"notation", "indexed"}},
                                                     {{"notation", "dsp"}},
                                                     {{"example", "3 5 1 6 -4 0 -2 9"}},
                                                     {{"example", "1/2, -0.25, 2+i"}}}) {
    CAPTURE(options.all());
    Strings notes;
    const Lecture talk = talk_with(options, notes);
    CHECK(notes.size() == (contains(options.text("example"), "0.25") ? 1U : 0U));
    for (const std::string& note : notes) CHECK(contains(note, "decimals as fractions"));
    CHECK(talk.slides.size() + 1 <= 45);
    std::set<std::string> titles;
    for (const Slide& slide : talk.slides) {
      CAPTURE(plain_text(slide.title));
      CHECK(titles.insert(plain_text(slide.title)).second);
      CHECK(plain_text(slide.notes).size() > 40);
    }
    for (Scene picture : lecture_pictures(talk)) {
      // Words may lie on a grid's lines, but never on each other.
      std::erase_if(picture.elements,
                    [](const Element& one) { return !std::holds_alternative<Label>(one.shape); });
      CAPTURE(texts_of(picture)[0]);
      CHECK(first_fault(picture) == "");
    }
  }
}

TEST_CASE("sections are chosen by number or name, and come in the track's order", "[teach]") {
  const auto names = [](const Options& options) {
    const lesson::Lesson whole(options);
    Strings all;
    for (const lesson::LessonSection& section : whole.sections()) all.emplace_back(section.name);
    return joined(all, " ");
  };
  CHECK(names({{"track", "signals"}}) == "signals roots butterfly cost inverse");
  CHECK(names({{"sections", "Signals, 2-3,3"}}) == "values pairs signals");
  CHECK(names({{"sections", "5:6 9"}, {"track", "signals"}}) == "signals butterfly cost");
  CHECK_REFUSED(names({{"sections", "10"}}), "no section '10'");
  CHECK_REFUSED(names({{"sections", "root"}}), "did you mean 'roots'");
  CHECK_REFUSED(names({{"sections", "6-4"}}), "write 4-6");
  CHECK_REFUSED(names({{"sections", ","}}), "names no section");
  CHECK_REFUSED(names({{"sections", "2"}, {"track", "signals"}}), "not on this track");
  CHECK_REFUSED(names({{"example", "1 2"}}), "from 3 to 8");
  CHECK_REFUSED(names({{"convention", "unitary"}}), "--sign -1");
  CHECK_REFUSED(names({{"track", "signals"}, {"sign", "+1"}}), "--notation even-odd");
}
