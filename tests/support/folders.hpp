#pragma once

namespace fftrace::test {

extern const char* const source_folder;
extern const char* const build_folder;

}  // namespace fftrace::test
