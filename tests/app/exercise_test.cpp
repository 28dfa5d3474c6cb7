#include "core/base/json.hpp"
#include "support/support.hpp"

TEST_CASE("check reads an answer from a student's own program", "[app]") {
  const Scratch here;
  CHECK(here.run("printf '(3,0)\\n(-1,0)\\n' | fftrace check fft 1 2 --answer -").status == 0);
  const Outcome wrong = here.run("fftrace check fft 1 2 --answer '3, 1' --format json");
  CHECK(wrong.status == 1);
  const Json json = parse_json(wrong.out);
  CHECK(json["correct"] == false);
  CHECK(json["entries"][0] == Json{{"index", 0}, {"correct", true}});
  CHECK(json["mistakes"][0].contains("explanation"));
  CHECK(here.run("fftrace check fft 1 2 --answer 3 -1").status == 0);
  CHECK(here.run("fftrace check --answer 3,-1 fft 1 2").status == 0);
  CHECK(here.run("fftrace check fft 1 2 --answer '3, +'").status == 2);
}

TEST_CASE("a new exercise can be handed out and marked", "[app]") {
  const Scratch here;
  for (const char* task : {"fft 1 -2i 3", "ifft --size 8 --seed 7", "multiply --size 8 --mod 17",
                           "convolve --cyclic --size 3", "roots 6", "fft 0.5 0.25 --digits 2"}) {
    CAPTURE(task);
    const Outcome graded = here.run(
        fmt::format("fftrace exercise new {} -o e.txt && fftrace exercise key e.txt --seed 3 -o "
                    "k.txt && fftrace grade e.txt k.txt --seed 3 --format json",
                    task));
    const Json submission = parse_json(graded.out)["submissions"][0];
    CHECK(submission.at("score") == submission.at("max_score"));
    CHECK(submission.at("score") > 0);
  }
}

TEST_CASE("practice diagnoses, hints and reveals", "[app]") {
  const std::string out =
      Scratch()
          .run(
              R"(printf '0 18\n0 -15\n18 3\nhint\n-15 15\nreveal\n6, 15-15i, -36, 15+15i\nquit\n' | fftrace exercise practice fft-4)")
          .out;
  CHECK_HAS(out, "cut the vector in the middle");
  CHECK_HAS(out, "Use yₖ = Aₑ(ω²ᵏ) + ωᵏ·Aₒ(ω²ᵏ)");
  CHECK_HAS(out, "It is (21, 15).");
  CHECK_HAS(out, "this course uses e^(2πi/n)");
  CHECK_HAS(out, "You found 3 of 5 fields yourself, 2 at the first try.");
}

TEST_CASE("zeros do not pass for small values, and whole-answer mistakes are named", "[app]") {
  const Scratch here;
  CHECK(here.run("fftrace check fft 0.001,0.002 --answer 0.00,0.00").status == 1);
  CHECK(here.run("fftrace check fft 0.001,0.002 --answer 0.003,-0.001").status == 0);
  CHECK_HAS(here.run("fftrace check fft 5,5,-8,4 --answer 24,52+4i,-48,52-4i").out, "scale");
  CHECK_HAS(here.run("fftrace check ifft 7,-6,-8,3 --answer -1,2.25+3.75i,-0.5,2.25-3.75i").out,
            "descending");
}

TEST_CASE("an answer may name the task's modulus, and no other", "[app]") {
  const Scratch here;
  CHECK(here.run("fftrace check multiply 1,1 3,2 --mod 5 --answer '2x^2 + 3 (mod 5)'").status == 0);
  CHECK(here.run("fftrace check multiply 1,1 3,2 --mod 5 --answer '(3, 0, 2) mod 5'").status == 0);
  CHECK(here.run("fftrace check multiply 1,1 3,2 --mod 5 --answer '(3, 0, 2) mod 7'").status == 2);
}

TEST_CASE("a filter says when padding takes part in it", "[app]") {
  const Scratch here;
  CHECK_HAS(here.run("fftrace filter 5,5,5,5,5,5 --keep 0:0").err, "--size 6");
  CHECK_HAS(here.run("fftrace filter 5,5,5,5,5,5 --keep 0:0 --size 6 --view result").out,
            "(5, 5, 5, 5, 5, 5)");
}

TEST_CASE("a homework is practised and solved question by question", "[app]") {
  const Scratch here;
  const std::string make =
      "fftrace exercise new fft 1 2 --ask result -o a.txt && fftrace exercise new multiply 1,1 1,2 "
      "--ask result -o b.txt && fftrace exercise combine a.txt b.txt -o hw.txt && ";
  const std::string out =
      here.run(make + R"(printf '3 -1\n1 2 3\n1 3 2\n' | fftrace exercise practice hw.txt)").out;
  CHECK_HAS(out, "Question 2");
  CHECK_HAS(out, "You found 2 of 2 fields yourself, 1 at the first try.");
  const std::string solution = here.run("fftrace exercise solution hw.txt").out;
  const std::size_t second = solution.find("Question 2");
  CHECK_HAS(solution.substr(0, second), "(3, −1)");
  CHECK_HAS(solution.substr(second), "1 + 3x + 2x²");
}

TEST_CASE("a homework that names itself as a question is refused", "[app]") {
  const Outcome outcome = Scratch().run(
      R"(printf '[question 1]\nexercise = hw.txt\n' >hw.txt && fftrace exercise show hw.txt)");
  CHECK(outcome.status == 2);
  CHECK_HAS(outcome.err, "this is a homework, where a single exercise is needed");
}
