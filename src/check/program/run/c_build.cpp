#include "check/program/run/c_build.hpp"

#include "check/program/run/scripts.hpp"

namespace fftrace::program {
namespace {

namespace fs = std::filesystem;

/// So that a function which is never called may need what is not there.
#ifdef __APPLE__
constexpr const char* drop_unused = "-Wl,-dead_strip";
#else
constexpr const char* drop_unused = "-Wl,--gc-sections,--allow-multiple-definition";
#endif

/// Has probe.c told of each block of instructions that runs.
constexpr const char* count_work = "-fsanitize-coverage=trace-pc";

std::vector<std::string> compilers_for(bool is_c) {
  return programs_called(is_c ? std::vector<std::string>{"cc", "gcc", "clang"}
                              : std::vector<std::string>{"c++", "g++", "clang++"});
}

std::string usual_includes(bool is_c) {
  std::string includes;
  for (const std::string_view header :
       split(is_c ? "complex.h math.h stdbool.h stdlib.h string.h"
                  : "algorithm cassert cmath complex iostream valarray vector",
             ' '))
    includes += fmt::format("#include <{}>\n", header);
  return includes + (is_c ? "" : "using namespace std;\n");
}

}  // namespace

std::size_t first_line_in(std::string_view report) {
  const std::size_t name = report.find(fmt::format("{}:", student_file));
  if (name == std::string_view::npos) return 0;
  const std::string_view rest = report.substr(name + student_file.size() + 1);
  return whole_number(rest.substr(0, rest.find_first_not_of("0123456789"))).value_or(0);
}

CBuild::CBuild(const Project& project, const CodeFile& source, const Function& called,
               const Scratch& scratch)
    : project_(project),
      source_(source),
      called_(called),
      scratch_(scratch),
      is_c_(source.language == Language::c) {
  if (compilers_for(is_c_).empty())
    refuse("running it needs a {} compiler, such as {}, and none is installed", is_c_ ? "C" : "C++",
           is_c_ ? "gcc" : "g++");
  scratch_.write("probe.h", driver_text("probe.h"));
  scratch_.write("probe.c", driver_text("probe.c"));
  launch({{compilers_for(is_c_)[0], "-w", "-x", "c", "-c", "probe.c"}}, scratch_);
}

void CBuild::make(const std::string& whole, const std::string& only_needed) {
  if (!compile_in_any_way(whole)) {
    // Of the errors, those in what the function needs are the ones to mend.
    if (only_needed != whole) first_errors_.clear();
    if (only_needed == whole || !compile_in_any_way(only_needed)) refuse_for(first_errors_);
  }
  if (link("plain", {})) return;
  add_files_that_define_the_rest();
  if (!link("plain", {})) refuse_for(scratch_.read("errors.txt"));
}

bool CBuild::make_checked() {
  const std::vector<std::string> checks = {"-g",
                                           "-fsanitize=address,bounds,signed-integer-overflow",
                                           "-fno-sanitize-recover=all", "-D_GLIBCXX_ASSERTIONS"};
  for (std::size_t k = 0; k < files_.size(); ++k) {
    if (!compile(files_[k], fmt::format("{}.o", k), checks)) return false;
  }
  return link("checked", checks);
}

/// Some files are written for a later standard, and some to be pasted below a course's includes.
bool CBuild::compile_in_any_way(const std::string& text) {
  for (const bool adds_includes : {false, true}) {
    lacks_its_includes_ = adds_includes;
    scratch_.write("call.c", (adds_includes ? usual_includes(is_c_) : "") + text);
    for (const char* standard : {"-std=gnu++17", "-std=gnu++20"}) {
      standard_ = standard;
      do {
        if (compile("call.c", "0.o", {count_work})) return true;
      } while (stand_in_for_missing_header());
      if (first_errors_.empty()) first_errors_ = scratch_.read("errors.txt");
      if (is_c_ || adds_includes) break;
    }
  }
  return false;
}

bool CBuild::compile(const std::string& file, const std::string& object,
                     const std::vector<std::string>& flags) {
  std::vector<std::string> words = {compilers_for(is_c_)[0], "-w", "-ffunction-sections", "-iquote",
                                    source_.path.parent_path()};
  for (const fs::path& folder : project_.folders)
    words.insert(words.end(), {"-iquote", folder, "-idirafter", folder});
  if (!is_c_) words.insert(words.end(), {"-fpermissive", standard_});
  if (file != files_[0]) words.emplace_back("-Dmain=fftrace_other_main");
  words.insert(words.end(), flags.begin(), flags.end());
  words.insert(words.end(),
               {"-idirafter", "spare", "-x", is_c_ ? "c" : "c++", "-c", file, "-o", object});
  return launch({words}, scratch_).is_success();
}

bool CBuild::link(const std::string& program, const std::vector<std::string>& flags) {
  std::vector<std::string> words = {compilers_for(is_c_)[0], drop_unused, "probe.o"};
  for (std::size_t k = 0; k < files_.size(); ++k) words.push_back(fmt::format("{}.o", k));
  words.insert(words.end(), flags.begin(), flags.end());
  words.insert(words.end(), {"-lm", "-o", program});
  return launch({words}, scratch_).is_success();
}

/// With an empty file. It may be Windows's, or of a library that only `main` uses.
bool CBuild::stand_in_for_missing_header() {
  constexpr std::size_t most_missing = 12;
  const std::string errors = scratch_.read("errors.txt");
  constexpr std::string_view opening = "fatal error: ";
  const std::size_t start = errors.find(opening);
  const std::size_t end = std::min(errors.find(": No such file"), errors.find(" file not found"));
  if (end == std::string::npos || start > end || missing_headers_.size() == most_missing)
    return false;
  const std::string name =
      replaced(errors.substr(start + opening.size(), end - start - opening.size()), "'", "");
  if (name.empty() || name.starts_with('/') || contains(name, "..") ||
      holds(missing_headers_, name))
    return false;
  missing_headers_.push_back(name);
  scratch_.write("spare/" + name, "");
  return true;
}

/// Those that go with one of its headers, and those that have a function which is called.
void CBuild::add_files_that_define_the_rest() {
  std::vector<CodeFile> others;
  for (const fs::path& path : project_.others) {
    if (path == source_.path ||
        !is_one_of(path.extension().string(), {".c", ".cpp", ".cc", ".cxx"}))
      continue;
    try {
      others.push_back(project_.open(path));
    } catch (const Error&) {  // then it cannot be one that the function needs
    }
  }
  // A folder may hold several programs, and those of this one share its headers.
  std::stable_partition(others.begin(), others.end(), [&](const CodeFile& other) {
    return any_of(other.headers, [&](const auto& one) { return holds(source_.headers, one); });
  });
  std::vector<const Function*> reached = source_.reached_from(called_);
  const auto is_wanted = [&](const Function& one) {
    return any_of(reached, [&](const Function* user) { return user->mentions(one.name); }) &&
           !any_of(reached, [&](const Function* known) { return known->name == one.name; });
  };
  for (std::size_t before = 0; std::exchange(before, files_.size()) < files_.size();) {
    for (const CodeFile& other : others) {
      const bool has_header = any_of(source_.headers, [&](const std::string& header) {
        return fs::path(header).stem() == other.path.stem();
      });
      if (holds(files_, other.path.string()) || !(has_header || any_of(other.functions, is_wanted)))
        continue;
      if (!compile(other.path, fmt::format("{}.o", files_.size()), {count_work})) continue;
      files_.push_back(other.path);
      for (const Function& function : other.functions) reached.push_back(&function);
    }
  }
}

void CBuild::refuse_for(const std::string& errors) const {
  const std::string lacking =
      missing_headers_.empty()
          ? ""
          : fmt::format("; its header {} was not found, so name the folder of that with --include",
                        in_quotes(missing_headers_[0]));
  for (const std::string_view line : split(errors, '\n')) {
    const std::size_t undefined = line.find("undefined reference");
    const std::size_t start = std::min(line.find("error: "), undefined);
    if (start == std::string_view::npos) continue;
    const std::string message =
        printable(shortened(replaced(line.substr(start), "error: ", ""), 300));
    if (undefined != std::string_view::npos) {
      refuse("it needs code that is in none of its files ({}); name the file that has it too",
             message);
    }
    if (line.starts_with("the call"))
      refuse_at("adapter", "the call of {} does not compile: {}", called_.signature(), message);
    const std::size_t number = first_line_in(line);
    refuse("{}it does not compile: {}{}", number > 0 ? source_.place_of(number) + ": " : "",
           message, lacking);
  }
  refuse("it does not compile{}", lacking);
}

}  // namespace fftrace::program
