#pragma once

#include <memory>

#include "check/program/run/process.hpp"
#include "check/program/run/project.hpp"
#include "check/program/run/records.hpp"
#include "check/program/source/choice.hpp"

namespace fftrace::program {

/// For this one function: with its own goal, and its own size if it is written for only one.
Brief brief_for(const Candidate& candidate, Brief brief);

/// What is known of a function before it has run.
void describe(TestSubject& subject, const CodeFile& source, const Function& function,
              const Brief& brief);

/// A function that a driver calls, in a process of its own.
class Driven : public TestSubject {
 public:
  Driven(const Project& project, const Candidate& candidate, Brief brief);

  /// Starts the driver again after each call that ends it.
  Records run(std::size_t way, const Batch& batch) override;

 protected:
  /// Runs the driver once, which writes "records.txt".
  virtual Ending drive(std::size_t way, const Batch& batch) = 0;
  /// Adds to what the driver said of a fault, or refuses if that is none of the function's.
  virtual void explain(Record& /*record*/) const {}

  /// With the fault of a call that ended the driver.
  Records run_once(std::size_t way, const Batch& batch);
  /// That line of the source.
  void place_at(std::size_t line, Fault& fault) const;

  const Project& project_;
  const CodeFile& source_;
  Brief brief_;
  const Function& function_;
  Scratch scratch_;
};

/// The crash or endless loop that ended a process, with the last that it wrote on standard error.
Record record_of_ending(const Ending& ending, std::string_view errors);

std::unique_ptr<TestSubject> c_subject(const Project& project, const Candidate& candidate,
                                       const Brief& brief);

}  // namespace fftrace::program
