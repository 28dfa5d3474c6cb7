add_library(fftrace_settings INTERFACE)
target_compile_features(fftrace_settings INTERFACE cxx_std_20)
target_include_directories(fftrace_settings INTERFACE . ../include)
target_compile_definitions(fftrace_settings INTERFACE FFTRACE_VERSION="${PROJECT_VERSION}")
# Without fused multiply-adds, decimals come out the same on every processor.
target_compile_options(fftrace_settings INTERFACE -ffp-contract=off
  -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wsign-conversion -Wold-style-cast)
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
  # GCC 12 reports these falsely inside its own std::string and std::optional.
  target_compile_options(fftrace_settings INTERFACE -Wno-restrict -Wno-maybe-uninitialized)
endif()
if(CMAKE_CXX_COMPILER_ID MATCHES "Clang")
  target_compile_options(fftrace_settings INTERFACE -Wcomma)
endif()
if(FFTRACE_WERROR)
  target_compile_options(fftrace_settings INTERFACE -Werror)
endif()
if(FFTRACE_SANITIZE)
  target_compile_options(fftrace_settings INTERFACE
    -fsanitize=address,undefined,fuzzer-no-link -fno-sanitize-recover=all -D_GLIBCXX_ASSERTIONS)
  target_link_options(fftrace_settings INTERFACE -fsanitize=address,undefined)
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
  pkg_check_modules(gumbo REQUIRED IMPORTED_TARGET gumbo)
  set(file_libraries PkgConfig::libzip PkgConfig::gumbo pugixml::pugixml)
  target_link_libraries(fftrace_settings INTERFACE
    fmt::fmt nlohmann_json::nlohmann_json Boost::headers Threads::Threads)
endif()

# The files of a folder are compiled together, which makes the first build much shorter.
function(fftrace_room folder)
  get_filename_component(room ${folder} NAME)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.cpp)
  add_library(fftrace_${room} OBJECT ${sources})
  target_link_libraries(fftrace_${room} PUBLIC fftrace_settings ${ARGN})
  set_target_properties(fftrace_${room} PROPERTIES
    UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0 CXX_EXTENSIONS OFF POSITION_INDEPENDENT_CODE ${native}
    CXX_VISIBILITY_PRESET hidden VISIBILITY_INLINES_HIDDEN ON)
endfunction()

# Writes {"name", "text of the file"} pairs for a source file of the room to #include.
function(fftrace_embed room output)
  set(text "")
  while(ARGN)
    list(POP_FRONT ARGN name path)
    file(READ ${path} content)
    string(APPEND text "{\"${name}\", R\"embedded(${content})embedded\"},\n")
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${path})
  endwhile()
  set(folder ${CMAKE_CURRENT_BINARY_DIR}/embedded)
  file(WRITE ${folder}/${output}.new "${text}")
  file(COPY_FILE ${folder}/${output}.new ${folder}/${output} ONLY_IF_DIFFERENT)
  target_include_directories(fftrace_${room} PRIVATE ${folder})
endfunction()

add_library(fftrace_engine STATIC)
target_link_libraries(fftrace_engine PUBLIC fftrace_settings)
foreach(folder core/base core/number core/trace core/algorithm read/input read/formula read/printout read/markup
    read/files show/explain show/document show/figure show/lecture show/cairo show/output operations
    check/answer check/program/source check/program/run check/program/verdict
    mark/exercise mark/sheet mark/scoring mark/questions mark/feedback teach/practice
    classroom/report classroom/platform classroom/class)
  fftrace_room(${folder})
  get_filename_component(room ${folder} NAME)
  target_link_libraries(fftrace_engine PRIVATE fftrace_${room})
endforeach()
target_link_libraries(fftrace_files PUBLIC ${file_libraries})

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
fftrace_embed(exercise exercises.inc ${exercise_files})

foreach(name trace.html viewer.html viewer.css page.js viewer.js trace.js)
  list(APPEND viewer_files ${name} ${CMAKE_CURRENT_SOURCE_DIR}/app/web/${name})
endforeach()
fftrace_embed(output viewer.inc ${viewer_files})
fftrace_embed(lecture lecture.inc lecture.html ${CMAKE_CURRENT_SOURCE_DIR}/app/web/lecture.html
  lecture.js ${CMAKE_CURRENT_SOURCE_DIR}/app/web/lecture.js)

foreach(name probe.py probe.h probe.c fftrace_probe.m)
  list(APPEND driver_files ${name} ${CMAKE_CURRENT_SOURCE_DIR}/check/program/run/drivers/${name})
endforeach()
fftrace_embed(run drivers.inc ${driver_files})

fftrace_room(app/web)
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
  target_compile_definitions(fftrace_cairo PRIVATE FFTRACE_PANGOCAIRO="${pangocairo}")
  target_include_directories(fftrace_cairo SYSTEM PRIVATE ${drawing_INCLUDE_DIRS})
  target_link_libraries(fftrace_cairo PUBLIC ${CMAKE_DL_LIBS})
else()
  message(STATUS "Building without Cairo and Pango: no PNG or PDF")
endif()

# Shared, so that a program which uses it needs none of our dependencies to build.
fftrace_room(app/library)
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
fftrace_room(app/cli CLI11::CLI11)
set_source_files_properties(app/cli/arguments.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
add_executable(fftrace_program)
target_link_libraries(fftrace_program PRIVATE fftrace_cli fftrace_engine)
set_target_properties(fftrace_program PROPERTIES OUTPUT_NAME fftrace)

# The time of a run goes elsewhere, so these are compiled sooner rather than to run faster.
foreach(room formula printout markup files figure lecture cairo output operations source run verdict exercise feedback report practice platform class cli)
  target_compile_options(fftrace_${room} PRIVATE $<$<CONFIG:Release>:-O1>)
endforeach()
# So too under the sanitizers, but for the readers, whose speed is the fuzzers'.
foreach(room figure lecture cairo output operations run verdict feedback report practice class cli)
  target_compile_options(fftrace_${room} PRIVATE $<$<BOOL:${FFTRACE_SANITIZE}>:-O0>)
endforeach()

include(install.cmake)
