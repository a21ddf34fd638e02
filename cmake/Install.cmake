# The install rules. Installed files find one another by relative paths, so the prefix may be
# chosen at install time, or moved afterwards.
include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

get_target_property(library_type regmax TYPE)
string(COMPARE EQUAL ${library_type} STATIC_LIBRARY is_static)
set(staged ${PROJECT_BINARY_DIR}/package)

install(TARGETS regmax EXPORT regmax-targets INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(DIRECTORY include/regmax TYPE INCLUDE FILES_MATCHING PATTERN *.hpp)
install(FILES LICENSE TYPE DOC)

# For find_package.
set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/regmax)
configure_file(cmake/regmax-config.cmake.in ${staged}/regmax-config.cmake @ONLY)
write_basic_package_version_file(${staged}/regmax-config-version.cmake
                                 COMPATIBILITY SameMajorVersion)
install(EXPORT regmax-targets NAMESPACE regmax:: DESTINATION ${package_folder})
install(FILES ${staged}/regmax-config.cmake ${staged}/regmax-config-version.cmake
        DESTINATION ${package_folder})

# For pkg-config. A static library's dependencies are public, so that `--libs` needs no `--static`.
cmake_path(RELATIVE_PATH CMAKE_INSTALL_FULL_INCLUDEDIR BASE_DIRECTORY ${CMAKE_INSTALL_FULL_LIBDIR}
           OUTPUT_VARIABLE library_to_headers)
set(pc_libraries "")
if(is_static AND REGMAX_LINK_DECOMPRESSORS)
  string(APPEND pc_libraries " -lisal -llzma -lbz2 -lzstd")
endif()
if(is_static AND CMAKE_DL_LIBS)
  string(APPEND pc_libraries " -l${CMAKE_DL_LIBS}")
endif()
configure_file(cmake/regmax.pc.in ${staged}/regmax.pc @ONLY)
install(FILES ${staged}/regmax.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)

if(NOT TARGET regmax_command)
  return()
endif()

install(TARGETS regmax_command)
if(NOT is_static)
  cmake_path(RELATIVE_PATH CMAKE_INSTALL_FULL_LIBDIR BASE_DIRECTORY ${CMAKE_INSTALL_FULL_BINDIR}
             OUTPUT_VARIABLE command_to_library)
  set_property(TARGET regmax_command APPEND PROPERTY INSTALL_RPATH $ORIGIN/${command_to_library})
endif()

if(NOT CMAKE_CROSSCOMPILING)
  set(generated ${PROJECT_BINARY_DIR}/cli)
  install(FILES ${generated}/regmax.man DESTINATION ${CMAKE_INSTALL_MANDIR}/man1 RENAME regmax.1)
  install(FILES ${generated}/regmax.bash
          DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions RENAME regmax)
  install(FILES ${generated}/regmax.zsh DESTINATION ${CMAKE_INSTALL_DATADIR}/zsh/site-functions
          RENAME _regmax)
endif()
