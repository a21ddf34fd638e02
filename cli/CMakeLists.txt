find_package(CLI11 REQUIRED)
find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)

add_executable(regmax_command)
regmax_add_folders(regmax_command ${CMAKE_CURRENT_SOURCE_DIR})
set_target_properties(regmax_command PROPERTIES OUTPUT_NAME regmax RUNTIME_OUTPUT_DIRECTORY
                                                                   ${PROJECT_BINARY_DIR})
target_include_directories(regmax_command PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(regmax_command PRIVATE regmax CLI11::CLI11 fmt::fmt-header-only
                                             nlohmann_json::nlohmann_json)

# Loading the C++ runtime takes longer than searching a short file, so the command carries the parts
# that it uses. A shared regmax must share one runtime with it, and so must a sanitizer. Nor is
# libm loaded, as long as nothing calls it.
option(REGMAX_STATIC_RUNTIME "Link the C++ runtime into the command, which then starts sooner" ON)
if(REGMAX_STATIC_RUNTIME AND NOT BUILD_SHARED_LIBS AND NOT REGMAX_SANITIZE)
  include(CheckSourceCompiles)
  set(CMAKE_REQUIRED_LINK_OPTIONS -static-libstdc++ -static-libgcc LINKER:--as-needed
                                  LINKER:--gc-sections)
  check_source_compiles(CXX "int main() { throw 0; }" REGMAX_HAS_STATIC_RUNTIME)
  if(REGMAX_HAS_STATIC_RUNTIME)
    target_link_options(regmax_command PRIVATE ${CMAKE_REQUIRED_LINK_OPTIONS})
  endif()
  unset(CMAKE_REQUIRED_LINK_OPTIONS)
endif()

# The man page and the completions come with the command, so that whatever builds it can install it.
if(NOT CMAKE_CROSSCOMPILING)
  foreach(kind man bash zsh)
    add_custom_command(
      TARGET regmax_command POST_BUILD
      COMMAND regmax_command generate ${kind} > regmax.${kind}
      BYPRODUCTS regmax.${kind})
  endforeach()
endif()
