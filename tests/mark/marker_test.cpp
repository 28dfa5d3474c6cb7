#include "mark/feedback/remarks.hpp"
#include "mark/marking.hpp"

TEST_CASE("every key earns full marks, and every blank sheet none", "[mark]") {
  CHECK(built_in_exercises().size() >= 20);
  for (const Exercise& exercise : built_in_exercises()) {
    for (const auto& seed : {std::optional<std::string>(), std::optional<std::string>("s1234")}) {
      CAPTURE(exercise.id, seed.has_value());
      const Assignment assignment = assign(exercise, seed);
      const Homework homework = Homework::of(exercise);
      const AssignedHomework assigned(homework, seed);
      const Worksheet filled = Worksheet::key(assigned);
      for (const std::string& key : {worksheet_text(filled), worksheet_markdown(filled)}) {
        const Marks marks = marks_for(assignment, key);
        CHECK(marks.score() == assignment.points_for_values());
        CHECK(marks.notes == Strings());
        CHECK(marks.doubts == Strings());
      }
      CHECK(marks_for(assignment, blank_sheet(exercise, seed)).answers() == 0);
    }
  }
}

TEST_CASE("one slip is charged once", "[mark]") {
  const Marks marks =
      marks_for("fft-4", right_halves + "fft(odd) = (21, 14)\nresult = (6, 15+14i, -36, 15-14i)");
  CHECK(verdicts_of(marks) == "correct correct correct wrong follow-through");
  CHECK(marks.score() == 8);
  CHECK(marks.max_score() == 10);
  CHECK(marks.fields[3].findings.at(0).id == MistakeId::slip);
  CHECK(verdicts_of(marks_for(
            "fft-4", right_halves + "fft(odd) = (21, 14)\nresult = (6, 15+13i, -36, 15-14i)")) ==
        "correct correct correct wrong wrong");
  CHECK(verdicts_of(marks_for("fft-4", "odd = (18, 4)\nresult = (7, 15+14i, -37, 15-14i)")) ==
        "blank wrong blank blank follow-through");
}

TEST_CASE("so is any misconception, in however many fields it shows", "[mark]") {
  const auto product = [](const std::string& a, const std::string& b) {
    return verdicts_of(marks_for("multiply-4", "fft(a) = " + a + "\nfft(b) = " + b));
  };  // (2, 1+i, 0, 1-i) and (3, 2+i, 1, 2-i)
  const std::string once = "correct wrong follow-through blank blank";
  const std::string twice = "correct wrong wrong blank blank";
  CHECK(product("2, 1-i, 0, 1+i", "3, 2-i, 1, 2+i") == once);
  CHECK(product("(2, 1+i, 0, 1-i)/2", "(3, 2+i, 1, 2-i)/2") == once);
  CHECK(product("(2, 1+i, 0, 1-i)/2", "(3, 2+i, 1, 2-i)/4") == once);
  CHECK(product("2, 1-i, 0, 1+i", "(3, 2-i, 1, 2+i)/2") == twice);
  CHECK(product("2, 1-i, 0, 1+i", "3, 2-i, 5, 2+i") == twice);
  CHECK(product("2, 1, 0, 1", "3, 2, 1, 2") == once);

  const Assignment own = assign(*find_built_in("fft-8"));
  Exercise other = *find_built_in("fft-8");
  other.request.options.set("sign", "-1");
  const Homework flipped = Homework::of(other);
  const Marks marks = marks_for(own, worksheet_text(Worksheet::key({flipped, {}})));
  CHECK(std::count_if(marks.fields.begin(), marks.fields.end(),
                      [](const FieldMark& field) { return field.verdict == Verdict::wrong; }) == 1);
  CHECK(marks.fields.back().verdict == Verdict::follow_through);
}

TEST_CASE("follow-through holds in decimals, in stages, mod p and for another size", "[mark]") {
  // With 5 − 2i for 5 − 3i, t = 0.707·(1 + i)(5 − 2i) = 4.949 + 2.121i.
  const Marks decimals = marks_for("fft-8",
                                   "fft(odd) = 20, 5-2i, -10, 5+3i\nresult = 18, 11.949+5.121i, "
                                   "-10i, 1.344-1.586i, -22, 2.051+0.879i, 10i, 12.656-4.414i");
  CHECK(decimals.fields.back().verdict == Verdict::follow_through);
  CHECK(verdicts_of(marks_for(
            "dif-8",
            "stage3 = 12, 1, -2-4j, -2+4j, -3.66+4.59j, 7.66+7.41j, 7.66-7.41j, -3.66-4.59j\n"
            "result = 12, -3.66+4.59j, -2-4j, 7.66-7.41j, 1, 7.66+7.41j, -2+4j, -3.66-4.59j")) ==
        "blank blank wrong follow-through");
  CHECK(verdicts_of(marks_for("mod-5", "fft(even) = 2, 4\nfft(odd) = 3, 1\nresult = 0, 1, 4, 2")) ==
        "blank blank correct wrong follow-through");
  CHECK(verdicts_of(marks_for("multiply-4", "size = 3\nfft(a) = 2, 1+w, 1+w^2\nresult = 2 3 1")) ==
        "wrong follow-through blank blank correct");
  const Marks wrapped = marks_for(
      "multiply-4", "size = 2\nfft(a) = 2, 0\nfft(b) = 3, 1\npointwise = 6, 0\nresult = 3, 3");
  CHECK(verdicts_of(wrapped) == "wrong follow-through follow-through follow-through wrong");
  CHECK(wrapped.fields[0].findings.at(0).id == MistakeId::padding);
}

TEST_CASE("trivial work earns no follow-through", "[mark]") {
  CHECK(
      marks_for("fft-4", "even = 0 0\nodd = 0 0\nfft(even) = 0 0\nfft(odd) = 0 0\nresult = 0 0 0 0")
          .score() == 0);
  CHECK(
      marks_for("fft-4", "even = 1 1\nodd = 1 1\nfft(even) = 2 0\nfft(odd) = 2 0\nresult = 4 0 0 0")
          .fields.back()
          .points == 0);
  CHECK(marks_for("fft-4", right_halves + "fft(odd) = 0 0\nresult = -15 15 -15 15")
            .fields.back()
            .points == 0);
}

TEST_CASE("nor does a sheet worked on other numbers, and a restated task earns nothing", "[mark]") {
  const Marks foreign = marks_for(
      "fft-4",
      "even = 1 2\nodd = 7 5\nfft(even) = 3 -1\nfft(odd) = 12 2\nresult = 15, -1+2i, -9, -1-2i");
  CHECK(foreign.score() == 0);
  CHECK_HAS(plain_text(foreign.fields.back().comment), "earns no follow-through");
  CHECK(marks_for("dif-8", "stage3 = 1 2 3 4 5 6 7 8\nresult = 1 5 3 7 2 6 4 8").score() == 0);
  CHECK(marks_for("multiply-4", "result = (1+x)(2+x)").score() == 0);
  CHECK(marks_for("multiply-4", "result = x^2 + 3*x + 2").score() == 4);
  CHECK(marks_for("long-multiplication", "result = 386*47").score() == 0);
  CHECK(marks_for("long-multiplication", "result = 18142").score() == 4);
  CHECK(marks_for("long-multiplication", "result = 18,142").score() == 4);
  CHECK(marks_for("roots-8", "result = 1, w, w^2, w^3, w^4, w^5, w^6, w^7").score() == 0);
}

TEST_CASE("a product follows through into the entries that should have been zero", "[mark]") {
  const std::string before = "size = 4\nfft(a) = 2, 1+i, 0, 1-i\n";
  CHECK(verdicts_of(marks_for("multiply-4", before + "fft(b) = 3, 2+i, 1, 2-i\n"
                                                     "pointwise = 5, 1+3i, 0, 1-3i\n"
                                                     "result = 7/4, 11/4, 3/4, -1/4")) ==
        "correct correct correct wrong follow-through");
  CHECK(marks_for("multiply-4", before + "fft(b) = 5, 2+i, 1, 2-i\n"
                                         "pointwise = 10, 1+3i, 0, 1-3i\nresult = 3, 4, 2, 1")
            .score() == 9);
  CHECK(marks_for("multiply-4",
                  "fft(a) = 2, 1-i, 0, 1+i\nfft(b) = 3, 2-i, 1, 2+i\n"
                  "pointwise = 6, 1-3i, 0, 1+3i\nresult = 2, 3, 1")
            .notes.empty());
}

TEST_CASE("answers are found under headings, numbers and bullets", "[mark]") {
  const Marks marks =
      marks_for("fft-4",
                "(a) even = 0, -15\nQ2: odd = 18, 3\n## fft(even)\n\n-15, 15\n\nFFT of odd = "
                "FFT(18, 3) = (21, 15)\n"
                "result =\n- 6\n- 15+15i\n- -36\n- 15-15i\n\\end{document}\neven = a0, a2\n");
  CHECK(marks.score() == 10);
}

TEST_CASE("a value on the wrong line is said to be so", "[mark]") {
  const Marks misplaced = marks_for("fft-4", "odd = (21, 15)");
  CHECK(misplaced.score() == 0);
  CHECK_HAS(plain_text(misplaced.fields[1].comment), "the right value of fft(odd)");
  CHECK(misplaced.doubts.size() == 1);
}

TEST_CASE("feedback says that no cause is known only where it gives none", "[mark]") {
  const auto denies_a_cause = [](const char* id, const std::string& line) {
    const Marks marks = marks_for(id, line);
    return any_of(marks.fields, [](const FieldMark& field) {
      return any_of(remarks_on(field), [](const Phrase& remark) {
        return contains(plain_text(remark), "No known mistake");
      });
    });
  };
  CHECK(denies_a_cause("fft-4", "odd = (22, 16)"));
  CHECK_FALSE(denies_a_cause("fft-4", "odd = (21, 15)"));
  CHECK_FALSE(denies_a_cause("multiply-4", "result = (x + 1)(x + 2)"));
}

TEST_CASE("a backtick within a number is not Markdown", "[mark]") {
  CHECK(marks_for("fft-4", "odd = `{18.`20, 3.`20}`").score() == 1);
}

TEST_CASE("a result stands by itself, but wrong working behind it is pointed out", "[mark]") {
  const std::string result = "result = (6, 15+15i, -36, 15-15i)";
  CHECK(marks_for("fft-4", result).score() == 4);
  CHECK(marks_for("fft-4", result.substr(9)).score() == 4);
  const Marks marks = marks_for("fft-4", right_halves + "fft(odd) = (1, 7)\n" + result);
  CHECK(marks.fields.back().verdict == Verdict::correct);
  CHECK_HAS(marks.notes.at(0), "result is right, but does not follow");
}

TEST_CASE("labels are read loosely, and trouble is reported with its place", "[mark]") {
  const Marks loose = marks_for(
      "fft-4",
      "Name: Student 7\n- **EVEN** = `(0, -15)`\n| Odd | (18, 3) |\n2. FFT (even): 0-15, 0+15  # "
      "easy\n"
      "DFT[odd] = (18+3, 18-3) = (21, 15)\nAnswer =\n  [6, 15+15j,\n   -36, 15-15j]\nThank you!");
  CHECK(verdicts_of(loose) == "correct correct correct correct correct");

  const Marks marks =
      marks_for("fft-4", "evn = 0 -15\n\nodd = 18 3\nfft(even) = ...\nfft(odd) = (21, 15+)\n");
  CHECK(verdicts_of(marks) == "correct correct blank unreadable blank");
  CHECK(marks.fields[0].taken == "'evn' on line 1, by its label");
  CHECK(marks.doubts == Strings{"fft(odd) cannot be read, on line 5"});
  CHECK_HAS(plain_text(marks.fields[3].comment), "line 5, character 9");
}

TEST_CASE("worksheets and exercise files saved by version 1 still mark", "[mark]") {
  const std::filesystem::path frozen = project_root() / "tests/frozen/v1";
  const Assignment assignment =
      assign(parse_exercise(file_text(frozen / "exercise.txt"), "sample"), "s1234");
  for (const char* name : {"worksheet.txt", "worksheet.md"})
    CHECK(marks_for(assignment, file_text(frozen / name)).score() == 7.5);
}
