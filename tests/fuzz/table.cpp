#include "read/files/reading.hpp"
#include "target.hpp"

using namespace fftrace;

void try_input(const std::string& bytes) {
  Context context{.column = bytes.size() % 4 == 0 ? "2" : "", .most_terms = 4096};
  if (bytes.size() % 4 == 1) context.form = Context::Form::matrix;
  if (read_saved_vector(bytes, context).values.empty()) __builtin_trap();
}
