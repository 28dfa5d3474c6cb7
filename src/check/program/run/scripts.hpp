#pragma once

#include <map>

#include "check/program/run/calls.hpp"
#include "core/base/json.hpp"

// The code that is written to call one function: a driver from drivers/, and the call itself.
namespace fftrace::program {

/// File names, with their text.
using Files = std::map<std::string, std::string>;

const std::string& driver_text(const std::string& name);

/// What the Python driver needs to run each batch in each way.
Json python_subject(const Function& function, const std::vector<Way>& ways,
                    const std::vector<Batch>& batches, const Brief& brief);
/// What it needs to trace a function: the conventions that are allowed, with `kept` first.
Json trace_job(const Brief& asked, const Brief& kept, std::size_t failing);
/// `settings` has the subjects, and says where the file is and where the records go.
std::string python_script(const Brief& brief, const Json& settings);

/// With each of the source's functions in a file of its own, so that any of them can be called.
Files octave_files(const CodeFile& source, const Function& function, const std::vector<Way>& ways);

/// What the compiler and the sanitizer call the student's file, whatever its name.
constexpr std::string_view student_file = "fftrace_student_file";

/// The source without its `main`, or with only the functions that are needed; then `fftrace_call`.
std::string c_call(const CodeFile& source, const Function& function, const std::vector<Way>& ways,
                   const Brief& brief, bool only_needed);

/// The arguments that a function which returns nothing leaves its result in.
std::vector<Passed> written_in(const Way& way);

/// 0 unless it works mod a prime.
std::uint64_t generator_of(const Brief& brief);

}  // namespace fftrace::program
