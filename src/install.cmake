# The program, its man page and completion, the library as a CMake package, and a .deb of them all.
include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

set(generated ${PROJECT_BINARY_DIR}/fftrace.1 ${PROJECT_BINARY_DIR}/fftrace.bash)
add_custom_command(OUTPUT ${generated} DEPENDS fftrace_program
  COMMAND fftrace_program --man > ${PROJECT_BINARY_DIR}/fftrace.1
  COMMAND fftrace_program --completion > ${PROJECT_BINARY_DIR}/fftrace.bash)
add_custom_target(fftrace_manual ALL DEPENDS ${generated})

install(TARGETS fftrace_program)
install(FILES ${PROJECT_BINARY_DIR}/fftrace.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES ${PROJECT_BINARY_DIR}/fftrace.bash RENAME fftrace
  DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
install(FILES ${PROJECT_SOURCE_DIR}/traces/trace.schema.json DESTINATION ${CMAKE_INSTALL_DATADIR}/fftrace)

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/fftrace)
install(TARGETS fftrace EXPORT fftrace INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(DIRECTORY ${PROJECT_SOURCE_DIR}/include/ TYPE INCLUDE)
install(EXPORT fftrace NAMESPACE fftrace:: FILE fftraceConfig.cmake DESTINATION ${package_folder})
write_basic_package_version_file(${PROJECT_BINARY_DIR}/fftraceConfigVersion.cmake
  COMPATIBILITY AnyNewerVersion)
install(FILES ${PROJECT_BINARY_DIR}/fftraceConfigVersion.cmake DESTINATION ${package_folder})

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The fftrace maintainers")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION education)
set(CPACK_DEBIAN_PACKAGE_DEPENDS "libpangocairo-1.0-0, fonts-liberation, poppler-utils")
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON)
include(CPack)
