cmake_minimum_required(VERSION 3.22)
project(fftrace VERSION 1.0.0 LANGUAGES CXX
  DESCRIPTION "The fast Fourier transform, step by step, in exact numbers")

if(PROJECT_IS_TOP_LEVEL)
  find_package(Catch2 QUIET)
  set(tests_by_default ${Catch2_FOUND})
endif()
option(FFTRACE_TESTS "Build the tests (needs Catch2)" ${tests_by_default})
option(FFTRACE_CAIRO "Write PNG and PDF, if Cairo and Pango are found" ON)
option(FFTRACE_WERROR "Turn on the compiler's warnings, as errors" OFF)
option(FFTRACE_SANITIZE "Build with sanitizers, and the fuzz targets (needs Clang)" OFF)
option(FFTRACE_FUZZ "With FFTRACE_SANITIZE, let the fuzzers see which code they reach" OFF)

if(PROJECT_IS_TOP_LEVEL)
  if(NOT CMAKE_BUILD_TYPE)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
  endif()
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
  set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
endif()

add_subdirectory(src)

if(FFTRACE_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
