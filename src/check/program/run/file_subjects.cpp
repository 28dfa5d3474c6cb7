#include "check/program/run/driven.hpp"
#include "check/program/run/scripts.hpp"
#include "check/program/run/subjects.hpp"
#include "core/base/limits.hpp"
#include "read/files/reading.hpp"
#include "read/text/encoding.hpp"

namespace fftrace::program {
namespace {

class PythonSubject : public Driven {
 public:
  PythonSubject(CodeFile source, std::filesystem::path path, Brief brief)
      : Driven(std::move(source), std::move(path), std::move(brief)),
        pythons_(programs_called({"python3"})) {
    if (pythons_.empty()) refuse("running it needs python3, which is not installed");
  }

  /// Of several Pythons, only one may have NumPy.
  Records run(std::size_t way, const Batch& batch) override {
    try {
      return Driven::run(way, batch);
    } catch (const MissingModule&) {
      if (pythons_.size() == 1) throw;
    }
    pythons_.erase(pythons_.begin());
    return run(way, batch);
  }

 private:
  Ending drive(std::size_t way, const Batch& batch) override {
    const Json settings = {{"file", ""}, {"records", scratch_.path() / "records.txt"}};
    scratch_.write("fftrace_probe.py",
                   python_script(function_, {ways.at(way)}, {batch}, brief_, settings));
    return launch({.words = {pythons_[0], "fftrace_probe.py", path_},
                   .progress = "records.txt",
                   .patience = 10 * limits::call_seconds},
                  scratch_);
  }

  std::vector<std::string> pythons_;
};

class OctaveSubject : public Driven {
 public:
  OctaveSubject(CodeFile source, std::filesystem::path path, Brief brief)
      : Driven(std::move(source), std::move(path), std::move(brief)),
        octaves_(programs_called({"octave-cli", "octave"})) {
    if (octaves_.empty()) refuse("running an .m file needs GNU Octave, which is not installed");
    for (const auto& [file, text] : octave_files(source_, function_, ways))
      scratch_.write(file, text);
  }

 private:
  Ending drive(std::size_t way, const Batch& /*batch*/) override {
    const std::string call = fmt::format("fftrace_probe({}, {}, {}, {})", way, brief_.root.modulus,
                                         generator_of(brief_), ways.at(way).form == Form::other);
    // Through a link, for Octave would cut a folder's name at a colon.
    std::error_code ignored;
    std::filesystem::create_directory_symlink(path_.parent_path(), scratch_.path() / "beside",
                                              ignored);
    return launch({.words = {octaves_[0], "--quiet", "--norc", "--no-history", "--no-window-system",
                             "--eval", "addpath('fftrace-functions', 'beside'); " + call},
                   .progress = "records.txt",
                   .patience = 3 * limits::call_seconds},
                  scratch_);
  }

  /// Whether the message is that a function is missing, as one of a MATLAB toolbox would be.
  [[nodiscard]] bool lacks_function(const std::string& message) const {
    if (!message.starts_with('\'') || !contains(message, "' undefined")) return false;
    const std::string word = message.substr(1, message.find('\'', 1) - 1);
    const CodeTokens& tokens = source_.tokens;
    const std::size_t first = index_of(tokens, word);
    return text_at(tokens, first + 1) == "(" &&
           text_at(tokens, closing(tokens, first + 1) + 1) != "=";
  }

  void explain(Record& record) const override {
    Fault& fault = record.fault;
    if (fault.message.starts_with("parse error")) {
      const std::size_t near = fault.message.find("near line ");
      const std::string rest = near == std::string::npos ? "" : fault.message.substr(near + 5);
      refuse("{}Octave cannot read it",
             rest.empty() ? "" : rest.substr(0, rest.find(" of")) + ": ");
    }
    if (lacks_function(fault.message)) {
      refuse("it calls {}', which is neither in Octave nor beside it",
             fault.message.substr(0, fault.message.find('\'', 1)));
    }
    if (fault.place.starts_with("line "))
      place_at(whole_number(fault.place.substr(5)).value_or(0), fault);
  }

  std::vector<std::string> octaves_;
};

}  // namespace

CodeFile open_source(const std::filesystem::path& path) {
  const auto read_neighbour = [&](const std::string& name) -> std::optional<std::string> {
    const std::filesystem::path other = path.parent_path() / name;
    std::error_code ignored;
    if (!std::filesystem::is_regular_file(other, ignored)) return std::nullopt;
    return decode_text(read_bytes(other, limits::program_bytes));
  };
  return read_source(path.filename(), read_bytes(path, limits::submission_bytes), read_neighbour);
}

std::unique_ptr<TestSubject> file_subject(const std::filesystem::path& path, const Brief& brief) {
  CodeFile source = open_source(path);
  const std::filesystem::path whole = std::filesystem::absolute(path);
  switch (source.language) {
    case Language::python: return std::make_unique<PythonSubject>(std::move(source), whole, brief);
    case Language::octave: return std::make_unique<OctaveSubject>(std::move(source), whole, brief);
    case Language::c:
    case Language::cpp: break;
  }
  return c_subject(std::move(source), whole, brief);
}

}  // namespace fftrace::program
