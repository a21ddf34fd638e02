# What each release promised. These files are never edited; a later release adds its own.
add_executable(program_0_1 program_0_1.cpp)
target_compile_options(program_0_1 PRIVATE -O0 -Wmissing-field-initializers)
target_link_libraries(program_0_1 PRIVATE regmax::regmax)
add_test(NAME compat_program_0_1 COMMAND program_0_1)

add_test(NAME compat_commands_0_1
         COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/replay.py
                 $<TARGET_FILE:regmax_command> ${CMAKE_CURRENT_SOURCE_DIR}/commands_0_1.jsonl)
