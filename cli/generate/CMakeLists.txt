target_sources(regmax_command PRIVATE bash.cpp generate.cpp man.cpp zsh.cpp)
