target_sources(regmax PRIVATE generate.cpp shrink.cpp solve.cpp table.cpp task_input.cpp)
