#include "read/files/archive.hpp"
#include "support/support.hpp"

TEST_CASE("the manual states every limit as it is", "[app]") {
  const std::string manual = file_text(project_root() / "docs/limits.md");
  const std::string header = file_text(project_root() / "src/core/base/limits.hpp");
  std::size_t count = 0;
  for (const std::string_view line : split(header, '\n')) {
    if (!line.starts_with("constexpr")) continue;
    const std::vector<std::string_view> words = split(line.substr(0, line.size() - 1), ' ');
    CHECK_HAS(manual, fmt::format("| `{}` | {} |", words[2], words[4]));
    ++count;
  }
  CHECK(count + 1 == split(replaced(manual, "\n| `", "\x01"), '\x01').size());
}

TEST_CASE("past a limit comes a refusal that names it", "[app]") {
  const Scratch here;
  here.write("brackets.txt", repeated("(", 500000) + "1" + repeated(")", 500000));
  here.write("deep.json", repeated("[", 500000) + "\"1\"" + repeated("]", 500000));
  here.write("roots.txt", repeated("√", 5000) + "1");
  // NOLINTNEXTLINE(bugprone-string-constructor): it is meant to be this large
  here.write("bomb.xlsx", make_archive({{"xl/workbook.xml", std::string(70000000, ' ')}}));
  for (const char* command :
       {"fft x^999999999999", "fft 9^9^9^9", "fft 9^99999", "fft '(1+x)^100000'",
        "fft brackets.txt", "fft deep.json", "show deep.json", "fft roots.txt", "fft bomb.xlsx",
        "fft 1 --size 99999999999", "fft 1 --size 4194301", "fft 1 --size 2048 --exact",
        "fft 1 --size 8192 --view steps", "matrix 65", "fft 1e308,1e308",
        "fft 10^400 --format json", "fft 1 --size 128 --view butterfly -o a.svg",
        "evaluate x^200 --at 10^900", "evaluate x^9000 --at 2 --exact"}) {
    const Outcome outcome = here.run(std::string("fftrace ") + command);
    CAPTURE(command);
    CHECK(outcome.status == 2);
    CHECK_HAS(outcome.err, "limit");
  }
}

TEST_CASE("a long vector prints its result, with a note", "[app]") {
  const Outcome outcome = Scratch().run("seq 5000 | fftrace fft -");
  CHECK_HAS(outcome.err, "this is the result alone");
  CHECK_HAS(outcome.out, "\n12502500\n");
}

TEST_CASE("a run that fails or is stopped leaves an existing file as it was", "[app]") {
  const Scratch here;
  here.write("out.json", "precious");
  CHECK(here.run("fftrace fft 1/0 -o out.json").status == 2);
  CHECK(here.run("fftrace fft 1 10^400 -o out.json").status == 2);
  const Outcome no_room = here.run("ulimit -f 4; fftrace fft 1 --size 64 -o out.json");
  CHECK(no_room.status == 2);
  CHECK_HAS(no_room.err, "cannot write out.json");
  const Outcome interrupted = here.run(
      "set -m; fftrace fft 1 2 --size 1048576 -o out.json &\n"
      "until compgen -G '.fftrace-*' >/dev/null || ! kill -0 $!; do sleep 0.01; done; kill -INT "
      "$!; wait $!");
  CHECK(interrupted.status == 130);
  CHECK(here.run("ls -A; cat out.json").out == "out.json\nprecious");
}

TEST_CASE("a full disk is an error, and a closed pipe is not", "[app]") {
  const Scratch here;
  const Outcome full = here.run("fftrace fft 1 2 > /dev/full");
  CHECK(full.status == 2);
  CHECK_HAS(full.err, "no space left");
  const Outcome cut = here.run("fftrace fft 1 2 --size 65536 --format csv | head -2");
  CHECK(cut.out == "index,re,im\n0,3,0\n");
  CHECK(cut.err.empty());
}
