# The libraries that read files, compiled for the browser from the sources that build-explorer has
# fetched. They are those that the program links, so the page reads a hand-in just as it does.
enable_language(C)
set(fetched ${PROJECT_BINARY_DIR}/libraries)

function(fetched_library name folder)
  list(TRANSFORM ARGN PREPEND ${fetched}/${folder}/)
  file(GLOB sources ${ARGN})
  add_library(${name} STATIC ${sources})
  target_include_directories(${name} SYSTEM PUBLIC ${fetched}/${folder})
  target_compile_options(${name} PRIVATE -w)
endfunction()

fetched_library(pugixml pugixml/src pugixml.cpp)
target_compile_definitions(pugixml PUBLIC PUGIXML_NO_XPATH)
fetched_library(zlib zlib adler32.c crc32.c deflate.c inf*.c trees.c zutil.c)
target_compile_options(zlib PRIVATE -O2)

# libzip's own probing of the system takes minutes under Emscripten, and gets the sizes wrong. This
# gives it the answers.
function(add_libzip)
  foreach(name FILENO FSEEKO FTELLO LOCALTIME_R SNPRINTF STRCASECMP STRDUP STRTOLL STRTOULL
      STDBOOL_H STRINGS_H UNISTD_H NULLABLE)
    set(HAVE_${name} ON)
  endforeach()
  foreach(bits 8 16 32 64)
    set(ZIP_INT${bits}_T int${bits}_t)
    set(ZIP_UINT${bits}_T uint${bits}_t)
  endforeach()
  set(LIBZIP_TYPES_INCLUDE "#include <inttypes.h>")
  set(SIZEOF_OFF_T 8)
  set(SIZEOF_SIZE_T 4)
  set(PROJECT_SOURCE_DIR ${fetched}/libzip)
  set(PROJECT_BINARY_DIR ${CMAKE_CURRENT_BINARY_DIR}/libzip)
  configure_file(${PROJECT_SOURCE_DIR}/cmake-config.h.in ${PROJECT_BINARY_DIR}/config.h)
  configure_file(${PROJECT_SOURCE_DIR}/cmake-zipconf.h.in ${PROJECT_BINARY_DIR}/zipconf.h)
  add_library(ZLIB::ZLIB ALIAS zlib)
  add_subdirectory(${PROJECT_SOURCE_DIR}/lib libzip)
  target_compile_options(zip PRIVATE -w)
endfunction()
add_libzip()

# libxml2 with its HTML parser alone: no network, no catalogues, and no other encodings.
function(add_libxml2)
  fetched_library(xml2 libxml2 HTMLparser.c HTMLtree.c SAX2.c buf.c chvalid.c dict.c encoding.c
    entities.c error.c globals.c hash.c list.c parser.c parserInternals.c threads.c tree.c uri.c
    valid.c xmlIO.c xmlmemory.c xmlstring.c)
  set(made ${CMAKE_CURRENT_BINARY_DIR}/libxml2)
  target_include_directories(xml2 SYSTEM PUBLIC ${made} ${fetched}/libxml2/include)
  foreach(name CTYPE_H ERRNO_H FCNTL_H FLOAT_H LIMITS_H MATH_H STDARG_H STDINT_H STDLIB_H STRING_H
      SYS_STAT_H SYS_TYPES_H UNISTD_H STAT VA_COPY)
    set(HAVE_${name} ON)
  endforeach()
  file(READ ${fetched}/libxml2/include/libxml/xmlversion.h.in template)
  string(REGEX MATCHALL "WITH_[A-Z0-9_]+" features "${template}")
  foreach(feature ${features})
    set(${feature} 0)
  endforeach()
  set(WITH_HTML 1)
  set(VERSION 2.9.14)
  set(LIBXML_VERSION_NUMBER 20914)
  configure_file(${fetched}/libxml2/config.h.cmake.in ${made}/config.h)
  configure_file(${fetched}/libxml2/include/libxml/xmlversion.h.in ${made}/libxml/xmlversion.h)
endfunction()
add_libxml2()

set(file_libraries zip xml2 pugixml)
