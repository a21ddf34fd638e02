find_package(CLI11 REQUIRED)
find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)

add_executable(regmax_command)
regmax_add_folders(regmax_command .)
set_target_properties(regmax_command PROPERTIES OUTPUT_NAME regmax RUNTIME_OUTPUT_DIRECTORY
                                                                   ${PROJECT_BINARY_DIR})
# The command sees the library's public headers, and of its sources only base/.
target_include_directories(regmax_command PRIVATE ${CMAKE_CURRENT_SOURCE_DIR}
                                                  ${PROJECT_SOURCE_DIR}/src)
target_link_libraries(regmax_command PRIVATE regmax CLI11::CLI11 fmt::fmt
                                             nlohmann_json::nlohmann_json)

# The man page and the completions come with the command, so that whatever builds it can install it.
if(NOT CMAKE_CROSSCOMPILING)
  foreach(kind man bash zsh)
    add_custom_command(
      TARGET regmax_command POST_BUILD
      COMMAND regmax_command generate ${kind} > regmax.${kind}
      BYPRODUCTS regmax.${kind})
  endforeach()
endif()
