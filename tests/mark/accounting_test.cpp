// Nothing beside a value is dropped in silence, by `check` or on a sheet.

#include "check/answer/written_answer.hpp"
#include "mark/marking.hpp"
#include "read/answer/answer.hpp"
#include "read/text/lexer.hpp"

namespace {

/// The FFT of (0, 18, −15, 3), worked by hand, in each kind of layout.
const Strings right_results = {"(6, 15+15i, -36, 15-15i)",
                               "[6 15+15i -36 15-15i]",
                               "{6, 15+j15, -36, 15-j15}",
                               "array([6.+0.j, 15.+15.j, -36.+0.j, 15.-15.j])",
                               "[(6,0), (15,15), (-36,0), (15,-15)]",
                               "(6.00, 21.21∠45°, -36.00, 21.21∠-45°)"};

/// Each makes it something else, or says that it is not the answer.
const Strings changes = {"-@",
                         "2@",
                         "2 @",
                         "i@",
                         "@/n",
                         "@/N",
                         "@/4",
                         "@ / 2",
                         "@*",
                         "@^*",
                         "@^H",
                         "@†",
                         "@^2",
                         "@²",
                         "@^-1",
                         "@ + 1",
                         "@ - 1",
                         "1 + @",
                         "@ * i",
                         "@·2",
                         "(1/n)@",
                         "1/N @",
                         "√@",
                         "|@|",
                         "conj@",
                         "conj(@)",
                         "\\overline{@}",
                         "abs(@)",
                         "real(@)",
                         "flip(@)",
                         "sort(@)",
                         "fft(@)",
                         "fftshift(@)",
                         "foo(@)",
                         "@[::-1]",
                         "@.conj()",
                         "@ mod 5",
                         "@ (mod 5)",
                         "minus @",
                         "twice @",
                         "half of @",
                         "not @",
                         "the conjugate of @",
                         "the reverse of @",
                         "the negative of @",
                         "2 times @",
                         "anything but @",
                         "@ reversed",
                         "@ conjugated",
                         "@ negated",
                         "@ doubled",
                         "@ squared",
                         "@ backwards",
                         "@ upside down",
                         "@ divided by 4",
                         "@ divided by n",
                         "@ over n",
                         "@ times 2",
                         "@ times i",
                         "@ plus one",
                         "@, each halved",
                         "@ in reverse order",
                         "@ (reversed)",
                         "@ (all negated)",
                         "@ with the signs flipped",
                         "@ shifted by one",
                         "@ except for the last",
                         "@ is wrong",
                         "@, and then conjugate it",
                         "@ up to a factor of 2",
                         "@ read from right to left",
                         "@, which is still to be divided by n"};

std::string sheet_ending(const std::string& last_line) { return right_working + last_line; }

std::string verdict_of_check(const std::string& answer) {
  static const Plan plan = traced("fft", {"0 18 -15 3"}).plan();
  std::string verdict = "refused";
  error_of([&] { verdict = check_written(plan, {answer}).is_correct() ? "correct" : "wrong"; });
  return verdict;
}

/// What is read, or "" if it is refused, guessed at, left unread or noted.
std::string silent_reading(const std::string& text, bool is_answer) {
  Operand operand;
  error_of([&] {
    const Context context{
        .size = is_answer ? 4U : 0U, .sampling = Sampling{.size = 4}, .is_answer = is_answer};
    const Readings readings =
        is_answer ? read_answer(text, context) : Readings{{{read_typed(text, context)}}, {}};
    if (readings.unread.empty() && !readings.all.empty() && !readings.all[0].is_lenient)
      operand = readings.all[0].operand;
  });
  return operand.values.empty() || !operand.notes.empty()
             ? ""
             : fmt::format("{} from {}", shown(operand.values), operand.first);
}

}  // namespace

TEST_CASE("a right answer that is wrapped in a change is never correct", "[mark]") {
  for (const std::string& right : right_results) {
    REQUIRE(verdict_of_check(right) == "correct");
    REQUIRE(final_score("fft-4", sheet_ending("result = " + right)) == 10);
    for (const std::string& change : changes) {
      const std::string answer = replaced(change, "@", right);
      CAPTURE(answer);
      CHECK(verdict_of_check(answer) != "correct");
      CHECK(verdict_of_check("y = " + answer) != "correct");
      for (const char* lead : {"result = ", "The result is "}) {
        CAPTURE(lead);
        const Marks marks = marks_for("fft-4", sheet_ending(lead + answer));
        CHECK((marks.score() < 10 || !marks.doubts.empty()));
      }
    }
  }
}

TEST_CASE("a right answer with one entry wrapped in a change is never correct", "[mark]") {
  for (const char* form :
       {"@", "(@)", "Output -> @", "FFT output:\n@\nDone", "Input: 0 18 -15 3 Output: @"}) {
    for (const char* gap : {", ", " ", "\n"}) {
      const auto answer = [&](const std::string& entry) {
        return replaced(form, "@", joined(Strings{"6", entry, "-36", "15-15i"}, gap));
      };
      REQUIRE(verdict_of_check(answer("(15+15i)")) == "correct");
      for (const char* change :
           {"-(@)", "|@|",  "‖@‖",   "conj(@)", "2(@)",   "(@)/2", "(@)²", "(@)*",
            "(@)'", "i(@)", "(@)i",  "Re(@)",   "abs(@)", "f(@)",  "(@)k", "(@)°",
            "(@)%", "(@)!", "e^(@)", "<@",      ">@",     "±(@)"}) {
        const std::string entry = replaced(change, "@", "15+15i");
        CAPTURE(form, gap, entry);
        CHECK(verdict_of_check(answer(entry)) != "correct");
        if (gap[0] != '\n' && !contains(form, "utput"))
          CHECK(final_score("fft-4", sheet_ending("result = " + answer(entry))) < 10);
      }
    }
  }
  // Their numbers are the right ones, but for the sign before the brackets.
  CHECK(verdict_of_check("6, 15+15i, -36, -(-15-15i)") == "wrong");
  CHECK(verdict_of_check("6, 15+15i, |-36|, 15-15i") != "correct");
}

TEST_CASE("a label that gives another order is not passed over", "[mark]") {
  for (const char* label : {"highest power first: ", "in reverse order = ", "Descending\n"}) {
    CAPTURE(label);
    CHECK(verdict_of_check(label + right_results[0]) == "refused");
  }
}

TEST_CASE("a harmless remark changes no verdict", "[mark]") {
  for (const char* form :
       {"The answer is @.", "So we get @", "X[k] = @ ✓", "@ since ω = i", "@ (checked with NumPy)",
        "@, as expected", "final answer: @", "@, I think", "@  # by the butterflies", "@^T"}) {
    CAPTURE(form);
    CHECK(verdict_of_check(replaced(form, "@", right_results[0])) == "correct");
    CHECK(verdict_of_check(replaced(form, "@", "(6, 15+15i, -35, 15-15i)")) == "wrong");
    CHECK(final_score("fft-4", right_working + replaced(form, "@", right_results[0])) == 10);
  }
}

TEST_CASE("a token that is put into an input changes its reading, or is refused or noted",
          "[mark]") {
  // No entry is 0 or 1, which many tokens would leave as it is. A label is harmless, so there is
  // none.
  for (const char* text :
       {"(2, 3+5i, -4, 7/3)", "[2 3 -4 5]", "2\n3\n5", "(8, 24, 28, 20)/3",
        "2∠50°, 3e^(jπ/4), √2, W_16^3", "3x^3 - 15x^2 + 18x + 2",
        "\\left(\\frac{2}{3}, 2\\sqrt{3}\\right)", "array([2.5+3.j, 4.-6.j])", "(4,2)(3,-2)",
        "{2, ↑3, 5}", "3·2^k + k", "3 + cos(n/3)", "n + 7 for n even, 5 otherwise", "(2:5).^2 - 7",
        "np.arange(2, 6)**2 + 3", "[2*k + 3 for k in range(4)]"}) {
    const std::vector<Token> tokens = tokens_of(text);
    for (const bool is_answer : {false, true}) {
      const std::string before = silent_reading(text, is_answer);
      REQUIRE((is_answer || !before.empty()));
      for (std::size_t k = 0; k <= tokens.size() && !before.empty(); ++k) {
        for (const char* extra :
             {"7", "/3", "*5", "^2", "i", "x", "sqrt", "not",       "twice", "foo", "?",
              "†", "≠",  "@",  "%",  "(", "]", "|",    "\\unknown", "…",     "±"}) {
          std::string changed = text;
          changed.insert(k < tokens.size() ? tokens[k].offset : changed.size(),
                         fmt::format(" {} ", extra));
          CAPTURE(changed, is_answer);
          const bool is_comment = contains(text, ".^") && extra[0] == '%';
          const bool parts_entries = extra[0] == '|' && is_answer && !contains(text, ",");
          if (!is_comment && !parts_entries) CHECK(silent_reading(changed, is_answer) != before);
        }
      }
    }
  }
}

TEST_CASE("no sheet is nested or long enough to crash or stall the reader", "[mark]") {
  for (const std::string& value :
       {repeated("(", 60000), repeated("-", 60000) + "1", repeated("√", 20000) + "2",
        repeated("2^", 30000) + "2", repeated("conj(", 10000),
        "(1, " + repeated("2*", 30000) + "2)", repeated("x = ", 15000) + "1"})
    CHECK(final_score("fft-4", sheet_ending("result = " + value)) <= 6);
  // Each of these would search thousands of samples for its end, were the sheet's work not limited.
  CHECK(final_score("formula-8", repeated("x = 999!δ[k-4000]\n", 900)) <= 0);
}
