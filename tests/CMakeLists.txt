find_package(GTest REQUIRED)
find_package(Python3 REQUIRED COMPONENTS Interpreter)

# One program, and one CTest test, for each folder. Its files compile as one unit, which is
# several times quicker, so their names must not clash.
function(regmax_add_test name)
  add_executable(${name}_test ${ARGN})
  set_target_properties(${name}_test PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
  target_compile_options(${name}_test PRIVATE -O1)
  target_link_libraries(${name}_test PRIVATE regmax_test_support GTest::gtest_main)
  add_test(NAME ${name} COMMAND ${name}_test --gtest_brief=1)
endfunction()

foreach(folder syntax language export search hints files practicum docs compat)
  add_subdirectory(${folder})
endforeach()

file(GLOB command_tests CONFIGURE_DEPENDS cli/test_*.py)
foreach(file ${command_tests})
  cmake_path(GET file STEM module)
  string(REPLACE "test_" "cli_" name ${module})
  add_test(NAME ${name} COMMAND Python3::Interpreter -B -m unittest ${module}
           WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}/cli)
  set_tests_properties(${name} PROPERTIES ENVIRONMENT REGMAX=$<TARGET_FILE:regmax_command>)
endforeach()

add_test(NAME layers COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/layers.py)

# A sanitizer adds calls of its own.
if(NOT REGMAX_SANITIZE)
  add_test(NAME core_is_portable
           COMMAND ${Python3_EXECUTABLE} -B ${CMAKE_CURRENT_SOURCE_DIR}/core_symbols.py ${CMAKE_NM}
                   $<TARGET_OBJECTS:regmax_core> COMMAND_EXPAND_LISTS)
endif()

if(REGMAX_TEST_WEB)
  add_test(NAME web COMMAND ${PROJECT_SOURCE_DIR}/scripts/web --test)
  set_tests_properties(web PROPERTIES ENVIRONMENT REGMAX=$<TARGET_FILE:regmax_command> COST 1000)
endif()
