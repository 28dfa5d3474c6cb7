find_package(Catch2 REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *_test.cpp)
file(GLOB support CONFIGURE_DEPENDS support/*.cpp)
add_executable(fftrace_tests ${support} ${sources})
add_dependencies(fftrace_tests fftrace_program)
target_include_directories(fftrace_tests PRIVATE .)
target_link_libraries(fftrace_tests PRIVATE fftrace_engine Catch2::Catch2)
target_compile_definitions(fftrace_tests PRIVATE
  FFTRACE_SOURCE_DIR="${PROJECT_SOURCE_DIR}" FFTRACE_BINARY_DIR="${PROJECT_BINARY_DIR}")
target_compile_options(fftrace_tests PRIVATE -O0)  # the time goes into compiling them
set_target_properties(fftrace_tests PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 8 CXX_EXTENSIONS OFF)
set_source_files_properties(support/main.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

# One CTest test for each folder of Catch2 tests, which carry the folder's name as their tag.
list(TRANSFORM sources REPLACE ".*/([a-z]+)/[a-z_]+\\.cpp" "\\1" OUTPUT_VARIABLE rooms)
list(REMOVE_DUPLICATES rooms)
foreach(room ${rooms})
  add_test(NAME ${room} COMMAND fftrace_tests "[${room}]" --warn NoAssertions)
endforeach()

if(FFTRACE_SANITIZE)
  add_subdirectory(fuzz)
endif()

# Rooms are compiled as one unit, which hides a missing include. .ci/lint builds this target, which
# checks each file alone. A header with a source file of its own name is included first there.
file(GLOB_RECURSE alone CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/src/*.cpp)
file(GLOB_RECURSE headers CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/src/*.hpp)
foreach(header ${headers})
  string(REGEX REPLACE "hpp$" "cpp" own_source ${header})
  if(NOT own_source IN_LIST alone)
    file(RELATIVE_PATH name ${PROJECT_SOURCE_DIR}/src ${header})
    file(CONFIGURE OUTPUT alone/${name}.cpp CONTENT "#include \"${name}\"\n")
    list(APPEND alone ${CMAKE_CURRENT_BINARY_DIR}/alone/${name}.cpp)
  endif()
endforeach()
# Parsing these anew for each file would add minutes, so only the want of our own is sure to show.
file(CONFIGURE OUTPUT alone/nothing.cpp CONTENT "")
add_library(outside_headers OBJECT EXCLUDE_FROM_ALL ${CMAKE_CURRENT_BINARY_DIR}/alone/nothing.cpp)
target_precompile_headers(outside_headers PRIVATE <complex> <variant> <fmt/format.h> <nlohmann/json.hpp>)
target_link_libraries(outside_headers PUBLIC fftrace_settings)
foreach(target fftrace_tests fftrace_cairo fftrace_exercise fftrace_files fftrace_cli)
  target_include_directories(outside_headers SYSTEM PUBLIC $<TARGET_PROPERTY:${target},INCLUDE_DIRECTORIES>)
  target_compile_definitions(outside_headers PUBLIC $<TARGET_PROPERTY:${target},COMPILE_DEFINITIONS>)
endforeach()
add_library(each_file_alone OBJECT EXCLUDE_FROM_ALL ${alone} ${sources})
target_link_libraries(each_file_alone PRIVATE outside_headers)
target_precompile_headers(each_file_alone REUSE_FROM outside_headers)
target_compile_options(each_file_alone PRIVATE -fsyntax-only)
set_target_properties(each_file_alone outside_headers PROPERTIES EXPORT_COMPILE_COMMANDS OFF CXX_EXTENSIONS OFF)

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

if(FFTRACE_SANITIZE)
  set_property(TEST ${rooms} generated-files APPEND PROPERTY ENVIRONMENT
    LSAN_OPTIONS=suppressions=${CMAKE_CURRENT_SOURCE_DIR}/support/leaks.supp:print_suppressions=0)
endif()
