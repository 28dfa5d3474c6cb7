#include "support/folders.hpp"

namespace fftrace::test {

const char* const source_folder = FFTRACE_SOURCE_DIR;
const char* const build_folder = FFTRACE_BINARY_DIR;

}  // namespace fftrace::test
