#include "check/program/run/driven.hpp"
#include "check/program/run/scripts.hpp"
#include "check/program/run/subjects.hpp"
#include "core/base/limits.hpp"
#include "core/base/names.hpp"
#include "read/files/archive.hpp"

namespace fftrace::program {
namespace {

/// Of the calls and of what the probe writes. Its output is not kept, so only the latest is read.
constexpr int probe_version = 2;

std::string id_of(const Candidate& candidate) {
  return fmt::format("{}{}", candidate.function->prefix, candidate.function->name);
}

/// The records that a probe made, by the line "run FUNCTION WAY BATCH" that stands above them.
class Recorded : public TestSubject {
 public:
  Recorded(const Candidate& candidate, std::string_view records, Brief brief)
      : id_(id_of(candidate)), records_(records), brief_(std::move(brief)) {
    describe(*this, *candidate.source, *candidate.function, brief_);
  }

  Records run(std::size_t way, const Batch& batch) override {
    const std::optional<std::string_view> text = part_for(way, batch.name);
    if (!text) refuse("the probe's output lacks some of its calls; run it again");
    doubt = said_in(*text, "doubt");
    return read_records(*text, brief_);
  }

  std::string trace(std::size_t way, const Brief& /*kept*/, std::size_t /*failing*/) override {
    return said_in(part_for(way, "trace").value_or(""), "trace");
  }

 private:
  [[nodiscard]] std::optional<std::string_view> part_for(std::size_t way,
                                                         const std::string& job) const {
    const std::size_t start = records_.find(fmt::format("run\t{}\t{}\t{}\n", id_, way, job));
    if (start == std::string::npos) return std::nullopt;
    const std::size_t next = records_.find("\nrun\t", start);
    return records_.substr(start, next == std::string::npos ? next : next + 1 - start);
  }

  std::string id_;
  std::string_view records_;
  Brief brief_;
};

/// Passes over all that is not of its alphabet, such as the breaks of a terminal's lines.
std::string from_base64(std::string_view text) {
  constexpr std::string_view alphabet =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  std::string bytes;
  std::size_t bits = 0;
  std::size_t count = 0;
  for (const char letter : text) {
    if (alphabet.find(letter) == std::string_view::npos) continue;
    bits = bits << 6U | alphabet.find(letter);
    count += 6;
    if (count < 8) continue;
    count -= 8;
    bytes.push_back(static_cast<char>(bits >> count));
  }
  return bytes;
}

/// The probe cannot know which calls the verdict will turn on, so it makes them all.
std::vector<Batch> all_batches(const Brief& brief) {
  std::vector<Batch> batches = {screening_batch(brief), main_batch(brief, {})};
  for (const std::size_t n : brief.sizes()) {
    batches.push_back(lone_batch(brief, n));
    if (brief.is_product()) batches.push_back(pairs_batch(brief, n));
  }
  batches.push_back(further_batch(brief, {}));
  batches.push_back(counted_batch(brief));
  return batches;
}

/// The page chooses the functions and the ways again, from the code that the probe was made for.
Probed probed_from(const Json& about, std::string records) {
  if (about.at("version") != probe_version)
    refuse("this probe came from another version of the page; download it again");
  Options options;
  for (const auto& option : about.at("options").items())
    options.set(option.key(), option.value().get<std::string>());
  CodeFile source = read_source("program.py", about.at("code").get<std::string>());
  source.name = about.at("name").get<std::string>();
  return {brief_of(about.at("operation").get<std::string>(), options),
          {std::move(source)},
          std::move(records)};
}

}  // namespace

std::unique_ptr<TestSubject> Probed::subject(const Candidate& candidate, const Brief& own) const {
  return std::make_unique<Recorded>(candidate, records, own);
}

std::string probe_script(const std::optional<CodeFile>& source, std::string_view operation,
                         const Options& options) {
  const Brief brief = brief_of(operation, options);
  if (source && source->language != Language::python)
    refuse(
        "the probe runs a Python file or a notebook; C, C++ and MATLAB need the installed program");
  const std::string name = options.text("function", std::string(operation));
  const std::vector<CodeFile> code = {
      source ? *source
             : read_source("program.py", fmt::format("def {}({}): return", name,
                                                     brief.is_product() ? "a, b" : "x"))};
  const std::vector<Candidate> candidates = candidates_in(code, brief.calling);
  Json subjects = Json::array();
  for (const Candidate& candidate : candidates) {
    const Brief own = brief_for(candidate, brief);
    try {
      const std::vector<Way> ways = Recorded(candidate, "", own).ways;
      Json subject = python_subject(*candidate.function, ways, all_batches(own), own);
      subject.update({{"id", id_of(candidate)}, {"trace", trace_job(own, own, 0)}});
      subjects.push_back(std::move(subject));
    } catch (const Error&) {  // the verdict will say why this one was not run
      if (candidates.size() == 1) throw;
    }
  }
  const Json about = {{"version", probe_version},
                      {"operation", operation},
                      {"options", options.all()},
                      {"code", code[0].text}};
  return python_script(brief, {{"file", source ? source->name : ""},
                               {"function", candidates[0].function->name},
                               {"subjects", subjects},
                               {"about", about}});
}

Probed read_probe_output(std::string_view text) {
  constexpr std::string_view opening = "-----BEGIN FFTRACE PROBE-----";
  if (text.size() > limits::printout_bytes)
    refuse("this passes the limit of {} bytes for a program's output", limits::printout_bytes);
  const std::size_t begin = text.rfind(opening);
  const std::size_t end = text.find("-----END FFTRACE PROBE-----", begin);
  if (begin == std::string_view::npos || end == std::string_view::npos)
    refuse("this is not the whole of the file that the probe writes, fftrace_result.txt");
  const std::string bytes =
      from_base64(text.substr(begin + opening.size(), end - begin - opening.size()));
  Json about;
  std::string records;
  try {
    const Archive archive = Archive::from_bytes(bytes);
    about = parse_json(archive.read("about", limits::program_output).value_or(""));
    records = archive.read("records", limits::program_output).value_or("");
  } catch (const Error&) {
    refuse("some of what the probe wrote was lost or changed; run it again");
  }
  return probed_from(about, std::move(records));
}

}  // namespace fftrace::program
