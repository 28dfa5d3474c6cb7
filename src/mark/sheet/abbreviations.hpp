#pragma once

#include <map>

#include "mark/sheet/sheet.hpp"

namespace fftrace {

/// Letters that a student has given to numbers: "Let r = √2", or "c = 0.707".
class Abbreviations {
 public:
  void learn(const Statement& statement);
  [[nodiscard]] std::string written_out(std::string_view line) const;

 private:
  std::map<char, std::string> meanings_;
};

}  // namespace fftrace
