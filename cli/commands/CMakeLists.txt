target_sources(regmax_command PRIVATE all.cpp)
