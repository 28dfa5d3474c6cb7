#include "read/answer/answer.hpp"

#include "target.hpp"

using namespace fftrace;

void try_input(const std::string& bytes) {
  Context context{.size = 4, .most_terms = 4096, .is_answer = true};
  switch (bytes.size() % 7) {
    case 0: context.root = Modular{4, 17}; break;
    case 1: context.form = Context::Form::matrix; break;
    case 2: context.is_matrix = true; break;
    case 3: context.has_waves = true; break;
    case 4:
      context.letters = Context::Letters::expected;
      context.letters_in_use = "abcd";
      break;
    default: break;
  }
  const Readings readings = read_answer(bytes, context);
  if (readings.all.empty() && !readings.error) __builtin_trap();
  for (const Reading& reading : readings.all) {
    if (reading.operand.values.empty() ||
        (reading.is_lenient && readings.all.size() == 1 && !readings.error))
      __builtin_trap();
  }
}
