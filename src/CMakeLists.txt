add_library(fftrace_settings INTERFACE)
target_compile_features(fftrace_settings INTERFACE cxx_std_20)
target_include_directories(fftrace_settings INTERFACE . ../include)
target_compile_definitions(fftrace_settings INTERFACE FFTRACE_VERSION="${PROJECT_VERSION}")
# Without fused multiply-adds, decimals come out the same on every processor.
target_compile_options(fftrace_settings INTERFACE -ffp-contract=off)
# Looking for warnings is a tenth of the build's time, so a user's build leaves that out.
if(FFTRACE_WERROR)
  target_compile_options(fftrace_settings INTERFACE
    -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wsign-conversion -Wold-style-cast -Werror)
endif()
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
  # GCC 12 reports these falsely inside its own std::string and std::optional.
  target_compile_options(fftrace_settings INTERFACE -Wno-restrict -Wno-maybe-uninitialized)
endif()
if(FFTRACE_SANITIZE)
  target_compile_options(fftrace_settings INTERFACE
    -fsanitize=address,undefined -fno-sanitize-recover=all -D_GLIBCXX_ASSERTIONS)
  target_link_options(fftrace_settings INTERFACE -fsanitize=address,undefined)
endif()
if(FFTRACE_FUZZ)
  target_compile_options(fftrace_settings INTERFACE -fsanitize=fuzzer-no-link)
endif()

set(native ON)
if(EMSCRIPTEN)
  set(native OFF)
  target_include_directories(fftrace_settings SYSTEM INTERFACE ${PROJECT_BINARY_DIR}/include)
  target_compile_definitions(fftrace_settings INTERFACE FMT_HEADER_ONLY)
  target_compile_options(fftrace_settings INTERFACE -fwasm-exceptions)
  add_compile_options(-Os -DNDEBUG -mbulk-memory -mnontrapping-fptoint -msign-ext
    -ffile-prefix-map=${PROJECT_BINARY_DIR}/= -ffile-prefix-map=${PROJECT_SOURCE_DIR}/=)
  include(app/web/toolchain/libraries.cmake)
else()
  find_package(fmt REQUIRED)
  find_package(nlohmann_json REQUIRED)
  find_package(Boost CONFIG REQUIRED)
  find_package(Threads REQUIRED)
  find_package(pugixml REQUIRED)
  find_package(PkgConfig REQUIRED)
  pkg_check_modules(libzip REQUIRED IMPORTED_TARGET libzip)
  find_package(LibXml2 REQUIRED)
  set(file_libraries PkgConfig::libzip LibXml2::LibXml2 pugixml::pugixml)
  target_link_libraries(fftrace_settings INTERFACE
    fmt::fmt nlohmann_json::nlohmann_json Boost::headers Threads::Threads)
endif()

include(units.cmake)

# The slowest first, so that the cores finish together. A run spends its time in the first two
# units; the others are compiled sooner rather than to run faster.
fftrace_objects(fftrace_wings ${file_libraries})
fftrace_unit(fftrace_wings core FOLDERS core RELEASE -O2)
fftrace_unit(fftrace_wings read FOLDERS read check/answer RELEASE -O2 -ftree-vectorize)
fftrace_unit(fftrace_wings classroom FOLDERS check/program teach/practice classroom RELEASE -Og)
fftrace_unit(fftrace_wings show FOLDERS show RELEASE -O1)
fftrace_unit(fftrace_wings mark FOLDERS mark RELEASE -O1)
fftrace_unit(fftrace_wings operations FOLDERS operations RELEASE -O1)
fftrace_unit(fftrace_wings lesson FOLDERS teach/lesson RELEASE -Og)
add_library(fftrace_engine STATIC)
target_link_libraries(fftrace_engine PUBLIC fftrace_settings PRIVATE fftrace_wings)

set(catalogue ${PROJECT_SOURCE_DIR}/exercises/catalogue.txt)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${catalogue})
file(STRINGS ${catalogue} ids)
foreach(id ${ids})
  list(APPEND exercise_files ${id} ${PROJECT_SOURCE_DIR}/exercises/${id}/exercise.txt)
  file(GLOB data RELATIVE ${PROJECT_SOURCE_DIR}/exercises ${PROJECT_SOURCE_DIR}/exercises/${id}/*.csv)
  foreach(name ${data})
    list(APPEND exercise_files ${name} ${PROJECT_SOURCE_DIR}/exercises/${name})
  endforeach()
endforeach()
fftrace_embed(exercises.inc ${exercise_files})

foreach(name trace.html viewer.html viewer.css page.js viewer.js trace.js)
  list(APPEND viewer_files ${name} ${CMAKE_CURRENT_SOURCE_DIR}/app/web/${name})
endforeach()
fftrace_embed(viewer.inc ${viewer_files})
fftrace_embed(lecture.inc lecture.html ${CMAKE_CURRENT_SOURCE_DIR}/app/web/lecture.html
  lecture.js ${CMAKE_CURRENT_SOURCE_DIR}/app/web/lecture.js)

file(GLOB_RECURSE drivers CONFIGURE_DEPENDS check/program/run/drivers/*.[chm] check/program/run/drivers/*.py)
foreach(path IN LISTS drivers)
  get_filename_component(name ${path} NAME)
  list(APPEND driver_files ${name} ${path})
endforeach()
fftrace_embed(drivers.inc ${driver_files})

# libxml2 lacks HTML5's names for characters. Python's library has the standard's table of them.
find_program(FFTRACE_PYTHON python3 HINTS /usr/bin REQUIRED)
execute_process(COMMAND ${FFTRACE_PYTHON} -c [[
from html.entities import html5
for name, text in sorted(html5.items()):
    print('"&%s %s\\n"' % (name, "".join("&#%d;" % ord(c) for c in text)))
]] OUTPUT_VARIABLE entities COMMAND_ERROR_IS_FATAL ANY)
file(CONFIGURE OUTPUT embedded/html_entities.inc CONTENT "${entities}" @ONLY)

fftrace_objects(fftrace_web)
fftrace_unit(fftrace_web web FOLDERS app/web)
set_target_properties(fftrace_web PROPERTIES EXCLUDE_FROM_ALL ON)
if(EMSCRIPTEN)
  include(app/web/toolchain/explorer.cmake)
  return()
endif()

if(FFTRACE_CAIRO)
  pkg_check_modules(drawing pangocairo cairo-pdf)
endif()
if(FFTRACE_CAIRO AND drawing_FOUND)
  # Only the headers are used here: the library is loaded when something is drawn.
  if(APPLE)  # whose loader does not search Homebrew's folder
    pkg_get_variable(pango_folder pangocairo libdir)
    set(pangocairo ${pango_folder}/libpangocairo-1.0.0.dylib)
  else()
    set(pangocairo libpangocairo-1.0.so.0)
  endif()
  target_compile_definitions(fftrace_settings INTERFACE FFTRACE_PANGOCAIRO="${pangocairo}")
  target_include_directories(fftrace_wings SYSTEM PRIVATE ${drawing_INCLUDE_DIRS})
  target_link_libraries(fftrace_wings PUBLIC ${CMAKE_DL_LIBS})
else()
  message(STATUS "Building without Cairo and Pango: no PNG or PDF")
endif()

# Shared, so that a program which uses it needs none of our dependencies to build.
fftrace_objects(fftrace_library)
fftrace_unit(fftrace_library library FOLDERS app/library RELEASE -O1)
add_library(fftrace SHARED)
add_library(fftrace::fftrace ALIAS fftrace)
target_link_libraries(fftrace PRIVATE fftrace_library fftrace_engine)
target_include_directories(fftrace INTERFACE $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>)
target_compile_features(fftrace INTERFACE cxx_std_17)
set_target_properties(fftrace PROPERTIES VERSION ${PROJECT_VERSION} SOVERSION 1)
if(NOT PROJECT_IS_TOP_LEVEL)
  return()
endif()

find_package(CLI11 REQUIRED)
fftrace_objects(fftrace_cli)
fftrace_unit(fftrace_cli cli FOLDERS app/cli EXCEPT app/cli/arguments.cpp RELEASE -Og)
# The one file that uses CLI11. It needs no precompiled headers, so it is built while they are.
add_library(fftrace_arguments OBJECT app/cli/arguments.cpp)
target_link_libraries(fftrace_arguments PRIVATE fftrace_settings CLI11::CLI11)
target_compile_options(fftrace_arguments PRIVATE $<$<CONFIG:Release>:-O1>)
set_target_properties(fftrace_arguments PROPERTIES CXX_EXTENSIONS OFF)
add_executable(fftrace_program)
# Of a template that several units have, the linker keeps the first copy: let that be a fast one.
target_link_libraries(fftrace_program PRIVATE fftrace_wings fftrace_cli fftrace_arguments)
set_target_properties(fftrace_program PROPERTIES OUTPUT_NAME fftrace)

include(install.cmake)
