#include "check/program/run/driven.hpp"
#include "check/program/run/scripts.hpp"
#include "check/program/run/subjects.hpp"
#include "check/program/source/choice.hpp"
#include "core/base/limits.hpp"
#include "core/base/names.hpp"
#include "read/files/archive.hpp"

namespace fftrace::program {
namespace {

/// Of the calls and of what the probe prints. Its output is not kept, so only the latest is read.
constexpr int probe_version = 1;

/// The records that a probe made, by the line "run WAY BATCH" that stands above them.
class Recorded : public TestSubject {
 public:
  Recorded(std::string records, Brief brief)
      : records_(std::move(records)), brief_(std::move(brief)) {}

  Records run(std::size_t way, const Batch& batch) override {
    const std::size_t start = records_.find(fmt::format("run\t{}\t{}\n", way, batch.name));
    if (start == std::string::npos)
      refuse("the probe's output lacks some of its calls; run it again");
    const std::size_t next = records_.find("\nrun\t", start);
    return read_records(records_.substr(start, next == std::string::npos ? next : next + 1 - start),
                        brief_);
  }

 private:
  std::string records_;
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

Json way_json(const Way& way) {
  return {{"text", way.text},
          {"forward", way.forward},
          {"flag", way.flag},
          {"has_flag", way.has_flag},
          {"sense", way.sense},
          {"is_inverse_by_flag", way.is_inverse_by_flag},
          {"is_guess", way.is_guess},
          {"form", way.form},
          {"takes_root", way.takes_root()},
          {"takes_one_length", way.takes_one_length}};
}

Way way_in(const Json& json) {
  return {.arguments = json.at("takes_root").get<bool>() ? std::vector<Argument>{{Passed::w}}
                                                         : std::vector<Argument>(),
          .form = json.at("form").get<Form>(),
          .flag = json.at("flag").get<int>(),
          .has_flag = json.at("has_flag").get<bool>(),
          .sense = json.at("sense").get<Sense>(),
          .is_inverse_by_flag = json.at("is_inverse_by_flag").get<bool>(),
          .is_guess = json.at("is_guess").get<bool>(),
          .takes_one_length = json.at("takes_one_length").get<bool>(),
          .text = printable(json.at("text").get<std::string>()),
          .forward = printable(json.at("forward").get<std::string>())};
}

Probed probed_from(const Json& about, std::string records) {
  if (about.at("version") != probe_version)
    refuse("this probe came from another version of the page; download it again");
  Options options;
  for (const auto& option : about.at("options").items())
    options.set(option.key(), option.value().get<std::string>());
  const Brief brief = brief_of(about.at("operation").get<std::string>(), options);
  auto subject = std::make_unique<Recorded>(std::move(records), brief);
  subject->name = printable(about.at("name").get<std::string>());
  for (const Json& way : about.at("ways")) subject->ways.push_back(way_in(way));
  subject->if_guess_fails = printable(about.at("if_guess_fails").get<std::string>());
  subject->is_python = true;
  subject->prints = about.at("prints").get<bool>();
  subject->seems_modular = about.at("seems_modular").get<bool>();
  for (const Json& note : about.at("notes"))
    subject->notes.push_back(printable(note.get<std::string>()));
  return {brief, std::move(subject)};
}

}  // namespace

std::string probe_script(const std::optional<CodeFile>& source, std::string_view operation,
                         const Options& options) {
  const Brief brief = brief_of(operation, options);
  if (source && source->language != Language::python)
    refuse(
        "the probe runs a Python file or a notebook; C, C++ and MATLAB need the installed program");
  const std::string name = options.text("function", std::string(operation));
  const CodeFile code =
      source ? *source
             : read_source("program.py", fmt::format("def {}({}): return", name,
                                                     brief.is_product() ? "a, b" : "x"));
  const Function& function = function_to_test(code, brief.calling);
  Recorded subject("", brief);
  describe(subject, code, function, brief);

  Json about = {{"version", probe_version}, {"operation", operation},
                {"options", options.all()}, {"if_guess_fails", subject.if_guess_fails},
                {"prints", subject.prints}, {"seems_modular", subject.seems_modular},
                {"notes", subject.notes}};
  for (const Way& way : subject.ways) about["ways"].push_back(way_json(way));
  const Way& first = subject.ways[0];
  std::vector<Batch> batches = {screening_batch(brief), main_batch(brief, first)};
  for (const std::size_t n : brief.sizes()) {
    batches.push_back(lone_batch(brief, n));
    if (brief.is_product()) batches.push_back(pairs_batch(brief, n));
  }
  batches.push_back(further_batch(brief, first));
  return python_script(function, subject.ways, batches, brief,
                       {{"file", source ? source->name : ""}, {"about", about}});
}

Probed read_probe_output(std::string_view text) {
  constexpr std::string_view opening = "-----BEGIN FFTRACE PROBE-----";
  if (text.size() > limits::printout_bytes)
    refuse("this passes the limit of {} bytes for a program's output", limits::printout_bytes);
  const std::size_t begin = text.rfind(opening);
  const std::size_t end = text.find("-----END FFTRACE PROBE-----", begin);
  if (begin == std::string_view::npos || end == std::string_view::npos)
    refuse("this is not all that the probe printed: it runs from a line BEGIN to a line END");
  const std::string bytes =
      from_base64(text.substr(begin + opening.size(), end - begin - opening.size()));
  Json about;
  std::string records;
  try {
    const Archive archive = Archive::from_bytes(bytes);
    about = parse_json(archive.read("about", limits::program_bytes).value_or(""));
    records = archive.read("records", limits::program_output).value_or("");
  } catch (const Error&) {
    refuse("some of what the probe printed was lost or changed; copy it again");
  }
  return probed_from(about, std::move(records));
}

}  // namespace fftrace::program
