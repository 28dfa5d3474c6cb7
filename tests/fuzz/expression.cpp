#include "core/number/spelling.hpp"
#include "read/maths/vector_text.hpp"
#include "target.hpp"

using namespace fftrace;

void try_input(const std::string& bytes) {
  Context context{.size = 8, .shell_words = bytes.size() % 2 == 0, .most_terms = 4096};
  if (bytes.size() % 5 == 0) context.root = Modular{9, 17};
  const Operand operand = read_vector(bytes, context);
  if (operand.values.empty()) __builtin_trap();

  // What is read exactly is written so that it reads back the same.
  const Value first = operand.values[0];
  if (first.exact() == nullptr || first.exact()->order() > 64) return;
  if (read_number(exact_text(first)).values[0] != first) __builtin_trap();
}
