# The core and its binding, as one WebAssembly module. Without wasm32.cmake for a toolchain this
# only compiles the binding, which is enough for clang-tidy.
cmake_minimum_required(VERSION 3.25)
project(regmax_playground LANGUAGES CXX)

cmake_path(SET root NORMALIZE ${PROJECT_SOURCE_DIR}/../..)
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_UNITY_BUILD ON)
# Locales and streams would be a large part of the download.
add_compile_definitions(FMT_HEADER_ONLY FMT_STATIC_THOUSANDS_SEPARATOR=',' JSON_NO_IO
                        BOOST_LEXICAL_CAST_ASSUME_C_LOCALE)
# Boost 1.74 does not know that libc++ has dropped std::unary_function.
add_compile_definitions(BOOST_NO_CXX98_FUNCTION_BASE)

# The libraries' headers lie among those of the host's C library, which must stay out of sight. So
# each library's folder gets a link in a folder of our own.
set(headers ${PROJECT_BINARY_DIR}/include)
file(MAKE_DIRECTORY ${headers})
foreach(library boost fmt hwy nlohmann)
  find_path(${library}_parent ${library} NO_DEFAULT_PATH PATHS /usr/local/include /usr/include REQUIRED)
  file(CREATE_LINK ${${library}_parent}/${library} ${headers}/${library} SYMBOLIC)
endforeach()
set(Boost_INCLUDE_DIR ${headers})
file(TOUCH ${CMAKE_FIND_PACKAGE_REDIRECTS_DIR}/fmt-config.cmake
     ${CMAKE_FIND_PACKAGE_REDIRECTS_DIR}/hwy-config.cmake)
foreach(target fmt::fmt-header-only hwy::hwy)
  add_library(${target} INTERFACE IMPORTED)
  target_include_directories(${target} INTERFACE ${headers})
endforeach()

include(${root}/cmake/CompilerOptions.cmake)
file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_library(binding OBJECT ${sources})
target_include_directories(binding PRIVATE ${root}/include)
target_link_libraries(binding PRIVATE fmt::fmt-header-only)
set_target_properties(binding PROPERTIES UNITY_BUILD_BATCH_SIZE 0)
if(NOT CMAKE_SYSTEM_PROCESSOR STREQUAL wasm32)
  return()
endif()

set(REGMAX_BUILD_FILES OFF)
add_subdirectory(${root} core EXCLUDE_FROM_ALL)
set_target_properties(regmax_core PROPERTIES POSITION_INDEPENDENT_CODE OFF)
# Lengths have 64 bits and sizes here 32. A size is only ever made of a length that fits in memory.
target_compile_options(regmax_core PRIVATE -Wno-shorten-64-to-32 -Wno-unused-command-line-argument)
target_precompile_headers(regmax_core PRIVATE <algorithm> <functional> <map> <memory_resource>
                          <optional> <span> <vector> <fmt/format.h>)

# The download is limited, so code outside the loops of a search gives up more speed for size.
target_compile_options(binding PRIVATE $<$<CONFIG:MinSizeRel>:-Oz>)
get_target_property(core_folder regmax_core BINARY_DIR)
foreach(layer export hints language practicum syntax)
  set_source_files_properties(
    ${core_folder}/CMakeFiles/regmax_core.dir/Unity/unity_${layer}_cxx.cxx
    TARGET_DIRECTORY regmax_core PROPERTIES COMPILE_OPTIONS $<$<CONFIG:MinSizeRel>:-Oz>)
endforeach()

add_executable(regmax)
target_link_libraries(regmax PRIVATE binding regmax::core)
set_target_properties(regmax PROPERTIES SUFFIX .wasm)
# With the stack first, its overflow is a trap and not a write to other data.
target_link_options(regmax PRIVATE -mexec-model=reactor
                    LINKER:--stack-first,-z,stack-size=1048576,--strip-all,--compress-relocations)
