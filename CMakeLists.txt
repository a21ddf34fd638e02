cmake_minimum_required(VERSION 3.25)
project(
  regmax
  VERSION 0.1.0
  DESCRIPTION "Longest matches and other extremal questions about regular expressions"
  LANGUAGES CXX)

option(REGMAX_BUILD_FILES "Build the file layer; without it there is only regmax::core" ON)
option(REGMAX_BUILD_COMMAND "Build the regmax command" ${PROJECT_IS_TOP_LEVEL})
option(REGMAX_INSTALL "Make install rules" ${PROJECT_IS_TOP_LEVEL})
option(REGMAX_BUILD_TESTS "Build the tests" OFF)
option(REGMAX_BUILD_BENCHMARKS "Build the library benchmarks" OFF)
option(REGMAX_BUILD_FUZZERS "Build the libFuzzer targets (needs Clang)" OFF)
option(REGMAX_WERROR "Treat warnings as errors" OFF)
set(REGMAX_SANITIZE "" CACHE STRING "Sanitizers, as for -fsanitize=")

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

set(CMAKE_CXX_EXTENSIONS OFF)
list(PREPEND CMAKE_MODULE_PATH ${PROJECT_SOURCE_DIR}/cmake)
include(CompilerOptions)
include(Sources)

add_subdirectory(src)
if(REGMAX_BUILD_COMMAND OR REGMAX_BUILD_TESTS)
  add_subdirectory(cli)
endif()
if(REGMAX_BUILD_TESTS OR REGMAX_BUILD_BENCHMARKS OR REGMAX_BUILD_FUZZERS)
  add_subdirectory(tests/support)
endif()
if(REGMAX_BUILD_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
if(REGMAX_BUILD_BENCHMARKS)
  add_subdirectory(bench/library)
endif()
if(REGMAX_BUILD_FUZZERS)
  add_subdirectory(fuzz)
endif()

if(REGMAX_INSTALL)
  include(Install)
  if(PROJECT_IS_TOP_LEVEL)
    include(DebianPackage)
  endif()
endif()
