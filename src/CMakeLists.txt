find_package(fmt REQUIRED)

function(regmax_set_up_library target)
  target_compile_features(${target} PUBLIC cxx_std_20)
  set_target_properties(${target} PROPERTIES POSITION_INDEPENDENT_CODE ON)
  target_compile_options(${target} PRIVATE -fno-semantic-interposition)
  target_include_directories(
    ${target}
    PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>
    PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
  # Header-only, since loading libfmt would slow every start of the command.
  target_link_libraries(${target} PRIVATE $<BUILD_INTERFACE:fmt::fmt-header-only>)
endfunction()

# The core calls nothing of the system: no file, thread or process. Each of its layers uses only
# those before it, and names the libraries that it needs in a `dependencies.cmake`.
add_library(regmax_core OBJECT)
add_library(regmax::core ALIAS regmax_core)
regmax_set_up_library(regmax_core)
foreach(layer base simd syntax automaton language export search practicum input hints driver)
  regmax_add_folders(regmax_core ${layer})
  include(${layer}/dependencies.cmake OPTIONAL)
endforeach()
set_source_files_properties(base/version.cpp
                            PROPERTIES COMPILE_DEFINITIONS REGMAX_VERSION="${PROJECT_VERSION}")
# It brings enumerators into its namespace.
set_source_files_properties(practicum/table.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

if(NOT REGMAX_BUILD_FILES)
  regmax_add_folders(regmax_core standalone)
  return()
endif()

# The whole library: the core, and the file layer on top of it.
add_library(regmax $<TARGET_OBJECTS:regmax_core>)
add_library(regmax::regmax ALIAS regmax)
regmax_set_up_library(regmax)
regmax_add_folders(regmax files)
include(files/dependencies.cmake)
# Before 1.0, a minor release may change the binary interface.
set_target_properties(regmax PROPERTIES VERSION ${PROJECT_VERSION}
                                        SOVERSION ${PROJECT_VERSION_MAJOR}.${PROJECT_VERSION_MINOR})
