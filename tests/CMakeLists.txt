find_package(Catch2 REQUIRED)

add_executable(fftrace_tests)
file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *_test.cpp)
fftrace_unit(fftrace_tests cases FILES ${sources} support/scenes.cpp support/support.cpp)
fftrace_unit(fftrace_tests main FILES support/main.cpp)
add_dependencies(fftrace_tests fftrace_program)
target_include_directories(fftrace_tests PRIVATE .)
target_link_libraries(fftrace_tests PRIVATE fftrace_engine Catch2::Catch2)
target_compile_options(fftrace_tests PRIVATE -O0)  # the time goes into compiling them
set_target_properties(fftrace_tests PROPERTIES CXX_EXTENSIONS OFF)

# Only this file knows where the clone is, so that the others are the same in every clone.
target_sources(fftrace_tests PRIVATE support/folders.cpp)
set_property(SOURCE support/folders.cpp PROPERTY COMPILE_DEFINITIONS
  FFTRACE_SOURCE_DIR="${PROJECT_SOURCE_DIR}" FFTRACE_BINARY_DIR="${PROJECT_BINARY_DIR}")

# One CTest test for each folder of Catch2 tests, which carry the folder's name as their tag.
list(TRANSFORM sources REPLACE "/.*" "" OUTPUT_VARIABLE wings)
list(REMOVE_DUPLICATES wings)
foreach(wing ${wings})
  add_test(NAME ${wing} COMMAND fftrace_tests "[${wing}]" --warn NoAssertions)
endforeach()

if(FFTRACE_SANITIZE)
  add_subdirectory(fuzz)
endif()

add_executable(bench_kernel EXCLUDE_FROM_ALL bench/kernel.cpp)
target_link_libraries(bench_kernel PRIVATE fftrace_engine fftw3 fftw3l)

add_test(NAME generated-files COMMAND ${PROJECT_SOURCE_DIR}/traces/regenerate --check)
set_tests_properties(generated-files PROPERTIES ENVIRONMENT FFTRACE=${PROJECT_BINARY_DIR}/fftrace)

file(GLOB walks CONFIGURE_DEPENDS web/*.test.js)
foreach(walk ${walks})
  get_filename_component(name ${walk} NAME_WE)
  add_test(NAME slow_browser_${name} COMMAND node --test ${walk} WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}/web)
  set_tests_properties(slow_browser_${name} PROPERTIES
    LABELS "outside;slow" ENVIRONMENT FFTRACE=${PROJECT_BINARY_DIR}/fftrace)
endforeach()

# These judge fftrace's output by other people's tools, from the system's own Python packages.
find_program(SYSTEM_PYTHON python3 HINTS /usr/bin)
file(GLOB scripts CONFIGURE_DEPENDS outside/test_*.py outside/slow_*.py)
foreach(script ${scripts})
  get_filename_component(name ${script} NAME_WE)
  string(REGEX REPLACE "_.*" "" speed ${name})
  add_test(NAME ${name} COMMAND ${SYSTEM_PYTHON} -B -m unittest ${name}
    WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}/outside)
  set_tests_properties(${name} PROPERTIES
    LABELS "outside;${speed}" ENVIRONMENT FFTRACE=${PROJECT_BINARY_DIR}/fftrace)
endforeach()

# The longest first, so that the cores finish together.
set_tests_properties(slow_install slow_catch3 slow_programs slow_slides mark app PROPERTIES COST 100)

if(FFTRACE_SANITIZE)
  set_property(TEST ${wings} generated-files APPEND PROPERTY ENVIRONMENT
    LSAN_OPTIONS=suppressions=${CMAKE_CURRENT_SOURCE_DIR}/support/leaks.supp:print_suppressions=0)
endif()
