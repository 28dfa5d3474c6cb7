# Fills each {{name}} of explorer.html with that file, and {{compiled}} with the engine.
# cmake -DCOMPILED=engine.js -DOUTPUT=explorer.html -P assemble.cmake
file(READ ${CMAKE_CURRENT_LIST_DIR}/explorer.html page)
string(REGEX MATCHALL "{{[a-z-]+\\.[a-z]+}}" places "${page}")
foreach(place ${places})
  string(REGEX REPLACE "[{}]" "" name ${place})
  file(READ ${CMAKE_CURRENT_LIST_DIR}/${name} content)
  string(REPLACE ${place} "${content}" page "${page}")
endforeach()
file(READ ${COMPILED} content)
string(REPLACE "{{compiled}}" "${content}" page "${page}")
file(WRITE ${OUTPUT} "${page}")
