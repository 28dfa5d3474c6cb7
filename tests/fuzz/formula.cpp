#include "read/sequence/sequence.hpp"
#include "target.hpp"

using namespace fftrace;

void try_input(const std::string& bytes) {
  Context context{
      .letters = Context::Letters::allowed, .sampling = Sampling{.size = 8}, .command = "dft"};
  if (bytes.size() % 5 == 0) context.form = Context::Form::matrix;
  if (read_sequence(bytes, context).values.empty()) __builtin_trap();
}
