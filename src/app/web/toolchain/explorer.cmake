# Links the engine as WebAssembly, and makes the one page that holds it.

# The rest is compiled to be small. These are where drawing and marking spend their time.
foreach(unit core read show mark)
  set_property(SOURCE ${CMAKE_CURRENT_BINARY_DIR}/units/${unit}.cpp PROPERTY COMPILE_OPTIONS -O2)
endforeach()

# Linking for size would halve the speed.
add_executable(compiled)
target_link_libraries(compiled PRIVATE fftrace_web fftrace_engine)
target_link_options(compiled PRIVATE -O3 -fwasm-exceptions --no-entry -sMODULARIZE
  -sEXPORT_NAME=loadEngine -sENVIRONMENT=worker -sALLOW_MEMORY_GROWTH -sTOTAL_STACK=8388608
  -sINITIAL_MEMORY=33554432 -sEXPORTED_FUNCTIONS=_fftrace_serve,_malloc,_free
  -sEXPORTED_RUNTIME_METHODS=allocateUTF8,UTF8ToString,FS -sDYNAMIC_EXECUTION=0)
add_custom_target(explorer COMMAND node ${CMAKE_CURRENT_LIST_DIR}/assemble.js ${PROJECT_BINARY_DIR})
add_dependencies(explorer compiled)
