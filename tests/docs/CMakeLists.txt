# Each C++ example in the manual becomes a program, which cli/test_docs.py runs.
set(reader ${PROJECT_SOURCE_DIR}/tests/cli/manual.py)
file(GLOB pages CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/README.md ${PROJECT_SOURCE_DIR}/docs/*.md)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${reader} ${pages})

execute_process(COMMAND ${Python3_EXECUTABLE} -B ${reader} ${CMAKE_CURRENT_BINARY_DIR}
                OUTPUT_VARIABLE names COMMAND_ERROR_IS_FATAL ANY)
string(REGEX MATCHALL "[^\n]+" names "${names}")
foreach(name ${names})
  add_executable(example_${name} ${CMAKE_CURRENT_BINARY_DIR}/${name}.cpp)
  # Users may leave out any option, and must get no warning for it.
  target_compile_options(example_${name} PRIVATE -O0 -Wmissing-field-initializers)
  target_link_libraries(example_${name} PRIVATE regmax::regmax)
endforeach()
