#include "mark/exercise/homework_file.hpp"
#include "mark/marking.hpp"
#include "read/markup/prose.hpp"
#include "show/document/html.hpp"
#include "show/explain/latex_text.hpp"

namespace {

std::string set_plainly(const std::string& prose) { return plain_text(read_prose(prose)); }

Exercise written(const std::string& lines) { return parse_exercise("version = 3\n" + lines, "w"); }

const std::string with_written_part =
    "operation = fft\ninput = 0, 18, -15, 3\nwritten = Why are two entries conjugates?\n"
    "answer = The input is real.\nrubric = 2: says so\nrubric = 1,5: proves it\n";

}  // namespace

TEST_CASE("formulas in prose are set, with the brackets that one line needs", "[mark]") {
  CHECK(set_plainly(R"($T(n)=2T(n/2)+\Theta(n\log n)$)") == "T(n) = 2T(n/2) + Θ(n log n)");
  CHECK(set_plainly(R"($\frac{a+b}{2n}$, $-\frac12$, $\frac{1}{n}x$)") ==
        "(a + b)/(2n), −1/2, (1/n)x");
  CHECK(set_plainly(R"($\omega_n^{-k}$, $x^23$, $\sqrt{n+1}$)") == "ωₙ⁻ᵏ, x²3, √(n+1)");
  CHECK(set_plainly(R"($$a \equiv -1 \pmod{17} \text{ if } b$$)") == "a ≡ −1 (mod 17) if b");
  CHECK(set_plainly(R"($\mathcal{O}(\sqrt{2n}\binom n2)$)") == "O(√(2n)C(n, 2))");
  CHECK(html_inline(read_prose("$a<b^{jk}$ <b>")) ==
        "<i>a</i> &lt; <i>b</i><sup>jk</sup> &lt;b&gt;");
  CHECK(latex_inline(read_prose(R"($\frac{r^n-1}{r-1}\in\{\bar z\}$)")) ==
        R"($\frac{r^{n}-1}{r-1}\in \{\bar{z}\}$)");
}

TEST_CASE("what is beyond the subset stays text", "[mark]") {
  for (const std::string& text :
       Strings{R"($\input{/etc/passwd}$)", "$5 or $6", "$a^$", "${a$", "$a}$", "$", "$$", "$a%b$",
               "$a^b^c$", R"($\sqrt[3]{x}$)", R"($\frac{\frac{1}{2}}{3}$)",
               "$" + std::string(5000, '{') + "$"}) {
    CHECK(set_plainly(text) == text);
    CHECK(latex_inline(read_prose(text)) == latex_escaped(text));
  }
  CHECK(set_plainly(R"(\$x\$ and $x$)") == "$x$ and x");
  CHECK(set_plainly("$5 for $x$") == "$5 for x");
  CHECK(formulas_left_as_text(R"($x$ $\foo$ $5 or $6)") == Strings{R"($\foo$)"});
}

TEST_CASE("an older file's dollar signs stay, even beside a newer one's formulas", "[mark]") {
  const std::string old_file =
      "version = 1\nid = old\ntext = $x^2$ \\$\noperation = fft\ninput = 1, 2\n";
  const Exercise old = parse_exercise(old_file, "");
  CHECK(exercise_file_text(old) == old_file);
  const Homework both = combined({Homework::of(old), Homework::of(*find_built_in("why-pairs"))});
  const Homework reopened = parse_homework(homework_file_text(both), "hw");
  CHECK_HAS(worksheet_text({{reopened, {}}}), "# $x^2$ \\$\n");
  CHECK(homework_file_text({"", "", "", reopened.questions, true}) == homework_file_text(both));
}

TEST_CASE("a written question is read, with its paragraphs", "[mark]") {
  const Exercise proof =
      written("text = Show\n  size = 2.\n\n  # Then stop.\nrubric = 3: shows it # all\n");
  CHECK(proof.text == "Show size = 2.\n# Then stop.");
  CHECK(proof.written.rubric.at(0).words == "shows it # all");
  CHECK(assign(written(with_written_part)).max_score() == 13.5);

  CHECK_REFUSED(parse_exercise("text = Why?\nrubric = 1: x", ""),
                "line 2: a written question needs the line 'version = 3'");
  CHECK_REFUSED(written("text = Why?\nrubric = says why"), "line 3: a line of a rubric is like");
  CHECK_REFUSED(written("text = Why?\nrubric = -1: says why"), "a line of a rubric is like");
  CHECK_REFUSED(written("text = Why?\nanswer = Because."), "gets its points from lines such as");
  CHECK_REFUSED(written("rubric = 1: says why"), "needs a line 'text = ...'");
  CHECK_REFUSED(written("text = Why?\nrubric = 1: x\ninput = 1, 2"), "'input' needs an operation");
  CHECK_REFUSED(written("text = Why?\n" + repeated("rubric = 1: x\n", 21)), "limit of 20 lines");
}

TEST_CASE("a sheet has room for a written answer, and only the key has the answer", "[mark]") {
  const Homework homework = Homework::of(written(with_written_part));
  const AssignedHomework assigned(homework, {});
  CHECK_HAS(worksheet_text({assigned}),
            "conjugates?\n# answer in words and formulas (3.5 points)\nwritten answer =");
  CHECK_LACKS(worksheet_text({assigned}), "says so");
  CHECK_HAS(worksheet_text(Worksheet::key(assigned)),
            "The input is real.\n  Rubric, line 1 (2 points): says so");
}

TEST_CASE("the numbers of an argument are not taken for answers, and none is lost in it",
          "[mark]") {
  const Assignment assignment = assign(written(with_written_part));
  const std::string argument =
      "Written answer: with the other sign,\nresult = (6, 15-15i, -36, 15+15i)\n";
  const Marks whole = marks_for(assignment, right_working + right_result + argument);
  CHECK(whole.is_full());
  CHECK(whole.doubts.empty());
  CHECK(marks_for(assignment, right_working + argument).doubts.size() == 1);
}

TEST_CASE("every formula of the course is in the subset", "[mark]") {
  for (const Exercise& exercise : built_in_exercises())
    CHECK(formulas_left_as_text(Homework::of(exercise)) == Strings());
}
