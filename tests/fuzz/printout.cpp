#include "read/table/printout.hpp"

#include "target.hpp"

using namespace fftrace;

void try_input(const std::string& bytes) {
  for (const Layout& layout : layouts_of_printout(bytes, {Rational(1), Rational(2)})) {
    if (layout.operand.slack.size() != layout.operand.values.size()) __builtin_trap();
  }
}
