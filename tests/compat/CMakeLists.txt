# What each release promised. Its files are never edited; a later release adds its own.
# web/tests/compat.spec.ts replays the links, and python/CMakeLists.txt runs the Python program.
foreach(release 0_1 0_2)
  add_executable(program_${release} program_${release}.cpp)
  target_compile_options(program_${release} PRIVATE -O0 -Wmissing-field-initializers)
  target_link_libraries(program_${release} PRIVATE regmax::regmax)
  add_test(NAME compat_program_${release} COMMAND program_${release} ${CMAKE_CURRENT_SOURCE_DIR})

  add_test(NAME compat_commands_${release}
           COMMAND Python3::Interpreter -B replay.py $<TARGET_FILE:regmax_command>
                   commands_${release}.jsonl WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
endforeach()
