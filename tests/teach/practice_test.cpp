#include <fmt/ranges.h>

#include "core/number/plain_text.hpp"
#include "mark/exercise/catalogue.hpp"
#include "mark/exercise/homework_file.hpp"
#include "support/support.hpp"
#include "teach/practice/picking.hpp"
#include "teach/practice/sitting.hpp"

using namespace fftrace;

namespace {

Homework practice_on(const std::string& lines) { return parse_homework(lines, "own"); }

/// Works an exercise as a student would, by the names of its boxes.
class Pupil {
 public:
  explicit Pupil(const std::string& lines, Purpose purpose = Purpose::practice)
      : sitting_(practice_on(lines), {}, purpose) {}

  [[nodiscard]] const Diagram& diagram(std::size_t k = 0) const {
    return sitting_.drill(0)->diagrams().at(k);
  }
  [[nodiscard]] Standing standing() const { return sitting_.standing(entries); }

  [[nodiscard]] std::string key(const std::string& name, std::size_t k = 0) const {
    for (const Box& box : diagram(k).boxes) {
      if (plain_text(box.name) == name) return box.key();
    }
    FAIL("no box is called " << name);
    return "";
  }

  BoxMark pick(const std::string& rows) {
    entries.typed[diagram().picks.at(0).key()] = rows;
    return standing().marks.at(diagram().picks.at(0).key());
  }

  BoxMark type(const std::string& name, const std::string& text, std::size_t k = 0) {
    entries.typed[key(name, k)] = text;
    return standing().marks.at(key(name, k));
  }

  Entries entries;

 private:
  Sitting sitting_;
};

const std::string first_fft = "operation = fft\ninput = 0, 18, -15, 3\ncredit = entries\n";

}  // namespace

TEST_CASE("every exercise with a network earns full marks when its boxes are right", "[teach]") {
  std::size_t with_network = 0;
  for (const Exercise& exercise : built_in_exercises()) {
    CAPTURE(exercise.id);
    const Sitting sitting(Homework::of(exercise), {}, Purpose::practice);
    const Drill* drill = sitting.drill(0);
    if (drill == nullptr) continue;
    ++with_network;
    const Assignment& assignment = drill->assignment();
    Entries entries;
    for (const auto& [label, answer] : key_of(assignment)) {
      if (!drill->fills(*find_field(assignment.fields, label))) entries.typed[label] = answer;
    }
    for (const Diagram& diagram : drill->diagrams()) {
      for (const Box& box : diagram.boxes) {
        entries.typed[box.key()] = as_typed(assignment.flow.values[diagram.slots[box.slot].cell],
                                            Writer(assignment.trace.task));
      }
      for (const Pick& pick : diagram.picks) {
        Arrangement rows = right_arrangement(pick, assignment.trace, assignment.flow);
        rows.resize(pick.count());
        entries.typed[pick.key()] = fmt::format("{}", fmt::join(rows, ","));
      }
    }
    const Standing standing = sitting.standing(entries);
    CHECK(standing.first_open.empty());
    CHECK(standing.review.rows.empty());
    CHECK_THAT(standing.score, Catch::Matchers::WithinAbs(assignment.max_score(), 1e-9));
    CHECK(sitting.standing({}).score == 0);
    for (const auto& [key, mark] : standing.marks) CHECK(mark.verdict == Verdict::correct);
  }
  CHECK(with_network >= 18);
}

TEST_CASE("a wrong value in a box is traced to its cause", "[teach]") {
  // y₁ = 15 + i·15, and y₂ = −15 − 21.
  const auto [name, text, cause] = GENERATE(table<std::string, std::string, std::string>({
      {"y₁", "15-15i", "[sign]"},
      {"y₁", "30", "You left out the twiddle"},
      {"y₁", "15", "[imaginary-lost]"},
      {"y₁", "15+16i", "The real part is right"},
      {"y₁", "-15-15i", "only lost its sign"},
      {"y₂", "6", "[butterfly]"},
      {"y₂", "-35", "No known mistake"},
      {"y₂", "1, 2", "a box takes one value"},
  }));
  const BoxMark mark = Pupil(first_fft).type(name, text);
  CHECK_FALSE(mark.is_credited());
  CHECK_HAS(plain_text(mark.remark), cause);
}

TEST_CASE("the work carries on from a wrong split, and hints use the student's values", "[teach]") {
  Pupil pupil(first_fft);
  CHECK_HAS(plain_text(pupil.pick("3,1").remark), "[counted-from-1]");
  CHECK_HAS(plain_text(pupil.pick("0,1").remark), "neighbouring entries");
  CHECK(pupil.pick("0,0").verdict == Verdict::blank);
  pupil.pick("1,0");
  const BoxMark mark = pupil.type("e₁", "-18");
  CHECK(mark.verdict == Verdict::follow_through);
  CHECK(plain_text(mark.hints.at(1)) == "e₁ is 0 − 1·18.");
  CHECK(plain_text(mark.hints.at(2)).ends_with("comes to −18."));
  CHECK(pupil.standing().worksheet[0].at("even") == "(0, 18)");
  CHECK(pupil.standing().worksheet[0].at("fft(even)") == "(?, -18)");
  CHECK(plain_text(pupil.standing().first_open) == "e₀");
}

TEST_CASE("what was carried on from a slip says so once the slip is mended", "[teach]") {
  Pupil pupil(first_fft);
  pupil.type("o₀", "20");
  CHECK(pupil.type("y₀", "5").verdict == Verdict::follow_through);
  pupil.entries.tried_first[pupil.key("o₀")] = "20";
  pupil.type("o₀", "21");
  CHECK_HAS(plain_text(pupil.type("y₀", "5").remark), "mended since");
}

TEST_CASE("a box takes decimals worked with 0.707, and residues of either sign", "[teach]") {
  // y₁ = ω₈ · 10.
  Pupil decimals("operation = fft\ninput = 0, 10, 0, 0, 0, 0, 0, 0\n");
  for (const char* text : {"7.07+7.07i", "7.1+7.1i", "7+7i", "5sqrt(2)(1+i)"})
    CHECK(decimals.type("y₁", text).verdict == Verdict::correct);
  CHECK(decimals.type("y₁", "7.5+7.5i").verdict == Verdict::wrong);

  Pupil residues("operation = fft\ninput = 1, 2, 3, 4\nmod = 17\n");
  CHECK(residues.type("e₁", "-2").verdict == Verdict::correct);
  CHECK(residues.type("e₁", "15").verdict == Verdict::correct);
  CHECK(residues.type("e₁", "1.5").verdict == Verdict::unreadable);
}

TEST_CASE("only what lies between the given values and those asked is to do", "[teach]") {
  const Pupil pupil(first_fft + "given = fft(even), fft(odd)\nask = butterfly1\n");
  std::set<std::string> keys;
  const Standing standing = pupil.standing();
  for (const auto& [key, mark] : standing.attempts[0].marks) keys.insert(key);
  CHECK(keys == std::set{pupil.key("y₁"), pupil.key("y₃")});
}

TEST_CASE("a field that is typed as a whole counts in either view", "[teach]") {
  Pupil pupil(first_fft);
  pupil.type("o₀", "21");
  pupil.type("o₁", "99");
  pupil.entries.typed["fft(odd)"] = "(21, 15)";
  pupil.entries.is_on_network = GENERATE(true, false);
  CHECK(pupil.standing().worksheet[0].at("fft(odd)") == "(21, 15)");
}

TEST_CASE("numbered fields of one entry each are not taken for one vector", "[teach]") {
  const Sitting sitting(practice_on("operation = fft\ninput = -5, -9, -4, 3\nradix = 4\n"
                                    "ask = part0, part1, part2, part3\n"),
                        {}, Purpose::practice);
  const Answers typed = {{"part0", "(-5)"}, {"part1", "(-9)"}, {"part2", "(-4)"}, {"part3", "3"}};
  CHECK(sitting.standing({typed}).score == 4);
}

TEST_CASE("a homework's answers are taken down and not judged", "[teach]") {
  Pupil pupil(first_fft, Purpose::homework);
  for (const char* text : {"-15", "7"}) {
    const BoxMark mark = pupil.type("e₀", text);
    CHECK((mark.verdict == Verdict::blank && mark.remark.empty() && mark.hints.empty()));
  }
  CHECK(pupil.type("e₀", "1 +").verdict == Verdict::unreadable);
  // Its rows would give away the size that is asked for.
  const std::string product = "operation = multiply\na = 1 + x\nb = 2 + x\n";
  CHECK(Sitting(practice_on(product), {}, Purpose::homework).drill(0) == nullptr);
  CHECK(Sitting(practice_on(product), {}, Purpose::practice).drill(0) != nullptr);
}
