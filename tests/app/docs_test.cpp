#include "support/support.hpp"

namespace {

namespace fs = std::filesystem;

std::vector<fs::path> manual_pages() {
  std::vector<fs::path> pages = {project_root() / "README.md"};
  for (const auto& entry : fs::directory_iterator(project_root() / "docs")) {
    if (entry.path().extension() == ".md") pages.push_back(entry.path());
  }
  return pages;
}

/// Whether `actual` is `expected`, in which a line "⋮" stands for any number of lines.
bool fits(std::span<const std::string_view> expected, std::span<const std::string_view> actual) {
  if (expected.empty()) return actual.empty();
  if (trimmed(expected[0]) != "⋮")
    return !actual.empty() && expected[0] == actual[0] &&
           fits(expected.subspan(1), actual.subspan(1));
  for (std::size_t skipped = 0; skipped <= actual.size(); ++skipped) {
    if (fits(expected.subspan(1), actual.subspan(skipped))) return true;
  }
  return false;
}

/// Such as "marking: 2 of 4", which only a slow machine prints.
bool is_progress(std::string_view line) {
  const std::size_t colon = line.find(": ");
  if (colon == std::string_view::npos) return false;
  const std::vector<std::string_view> words = split(line.substr(colon + 2), ' ');
  return words.size() == 3 && all_digits(words[0]) && words[1] == "of" && all_digits(words[2]);
}

/// Runs each "$ command" of the page's console blocks, in order, in one folder.
std::size_t run_examples(const std::string& page) {
  const Scratch here;
  for (const char* folder : {"docs", "exercises", "traces"})
    fs::create_directory_symlink(project_root() / folder, here.path() / folder);
  const std::vector<std::string_view> lines = split(page, '\n');
  std::size_t count = 0;
  bool in_console = false;
  for (auto line = lines.begin(); line != lines.end(); ++line) {
    if (line->starts_with("```")) in_console = *line == "```console";
    if (!in_console || !line->starts_with("$ ")) continue;
    const auto end = std::find_if(line + 1, lines.end(), [](std::string_view next) {
      return next.starts_with("$ ") || next == "```";
    });
    const std::string command = replaced(line->substr(2), "./run", "fftrace");
    const Outcome outcome = here.run("export COLUMNS=100; exec 2>&1\n" + command);
    const std::string& output = outcome.out;
    std::vector<std::string_view> actual = split(output, '\n');
    actual.pop_back();
    std::erase_if(actual, is_progress);
    CAPTURE(command, output);
    CHECK(fits({line + 1, end}, actual));
    CHECK((!contains(output, "fftrace: ") || (line + 1)->starts_with("fftrace: ")));
    CHECK(outcome.status <= 2);  // a crash, or a missing command, may print just what "⋮" allows
    ++count;
  }
  return count;
}

/// As a repository's site makes them: "## 4. Mark the rest" is "4-mark-the-rest".
Strings anchors_of(const fs::path& page) {
  const std::string text = file_text(page);
  Strings anchors;
  for (const std::string_view line : split(text, '\n')) {
    if (!line.starts_with('#')) continue;
    std::string anchor = replaced(lowercase(line.substr(line.find(' ') + 1)), " ", "-");
    std::erase_if(anchor, [](char c) { return !is_letter(c) && !is_digit(c) && c != '-'; });
    anchors.push_back(anchor);
  }
  return anchors;
}

}  // namespace

TEST_CASE("the examples of the README and the manual print what they show", "[app]") {
  std::size_t count = 0;
  for (const fs::path& page : manual_pages()) {
    CAPTURE(page.string());
    count += run_examples(file_text(page));
  }
  CHECK(count >= 10);
}

TEST_CASE("the manual's links lead to a file, and to a heading that it has", "[app]") {
  for (const fs::path& page : manual_pages()) {
    const std::string text = file_text(page);
    for (std::size_t at = text.find("]("); at != std::string::npos; at = text.find("](", at + 1)) {
      const std::string link = text.substr(at + 2, text.find(')', at) - at - 2);
      const std::size_t hash = link.find('#');
      const std::string target = link.substr(0, hash);
      CAPTURE(page.string(), link);
      if (contains(target, ".") && !contains(target, " "))
        CHECK(fs::exists(page.parent_path() / target));
      if (hash != std::string::npos && (target.empty() || target.ends_with(".md")))
        CHECK(holds(anchors_of(target.empty() ? page : page.parent_path() / target),
                    link.substr(hash + 1)));
    }
  }
}
