# How the sources are compiled: in a few large units, with the outside headers precompiled.

# Declares a target to hold units. The other arguments are the libraries that they use.
function(fftrace_objects target)
  add_library(${target} OBJECT)
  target_link_libraries(${target} PUBLIC fftrace_settings ${ARGN})
  target_include_directories(${target} PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/embedded)
  set_target_properties(${target} PROPERTIES
    CXX_EXTENSIONS OFF POSITION_INDEPENDENT_CODE ${native}
    CXX_VISIBILITY_PRESET hidden VISIBILITY_INLINES_HIDDEN ON)

  # Precompiled headers shorten a first build. But they name their folder, so ccache cannot give
  # another clone what was built with them, and the builds that CI repeats are better without.
  if(FFTRACE_WERROR OR FFTRACE_SANITIZE OR NOT PROJECT_IS_TOP_LEVEL
      OR NOT CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
    return()
  elseif(target STREQUAL fftrace_wings)
    target_precompile_headers(${target} PRIVATE [["precompiled.hpp"]])
  else()
    target_precompile_headers(${target} REUSE_FROM fftrace_wings)
  endif()
endfunction()

# Compiles the .cpp files of some FOLDERS as one unit, with options for a RELEASE build. Most of a
# file's time goes to templates that every other file needs too, and a unit makes those only once.
# CMake's own unity builds name their files by absolute path, which ccache misses in another clone.
function(fftrace_unit target name)
  cmake_parse_arguments(PARSE_ARGV 2 unit "" "" "FOLDERS;FILES;EXCEPT;RELEASE")
  foreach(folder ${unit_FOLDERS})
    file(GLOB_RECURSE found CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} ${folder}/*.cpp)
    list(APPEND unit_FILES ${found})
  endforeach()
  set(includes "")
  foreach(file ${unit_FILES})
    if(NOT file IN_LIST unit_EXCEPT)
      string(APPEND includes "#include \"${file}\"\n")
    endif()
  endforeach()
  set(source ${CMAKE_CURRENT_BINARY_DIR}/units/${name}.cpp)
  file(CONFIGURE OUTPUT ${source} CONTENT "${includes}")
  set_property(SOURCE ${source} PROPERTY COMPILE_OPTIONS "$<$<CONFIG:Release>:${unit_RELEASE}>")
  target_sources(${target} PRIVATE ${source})
endfunction()

# Writes {"name", "text of the file"} pairs for a source file to #include.
function(fftrace_embed output)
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
endfunction()
