#pragma once

#include "check/program/run/process.hpp"
#include "check/program/run/project.hpp"

namespace fftrace::program {

/// Compiles the call of a C or C++ function, with as much of its project as that needs.
class CBuild {
 public:
  /// Refuses if there is no compiler.
  CBuild(const Project& project, const CodeFile& source, const Function& called,
         const Scratch& scratch);

  /// Makes the program "plain" from the text of the call; or if that fails, from the text that has
  /// only the functions which are needed. Refuses with the compiler's first complaint.
  void make(const std::string& whole, const std::string& only_needed);
  /// Makes the same as "checked", with checks on memory.
  bool make_checked();

  [[nodiscard]] bool lacks_its_includes() const { return lacks_its_includes_; }

 private:
  bool compile_in_any_way(const std::string& text);
  bool compile(const std::string& file, const std::string& object,
               const std::vector<std::string>& flags);
  bool link(const std::string& program, const std::vector<std::string>& flags);
  bool stand_in_for_missing_header();
  void add_files_that_define_the_rest();
  [[noreturn]] void refuse_for(const std::string& errors) const;

  const Project& project_;
  const CodeFile& source_;
  const Function& called_;
  const Scratch& scratch_;
  bool is_c_;
  bool lacks_its_includes_ = false;
  std::string standard_ = "-std=gnu++17";
  std::vector<std::string> files_ = {"call.c"};
  std::vector<std::string> missing_headers_;
  std::string first_errors_;
};

/// The number that follows the first mention of the student's file in a compiler's words; or 0.
std::size_t first_line_in(std::string_view report);

}  // namespace fftrace::program
