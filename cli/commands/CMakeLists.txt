target_sources(
  regmax_command
  PRIVATE all.cpp
          compare.cpp
          convert.cpp
          draw.cpp
          info.cpp
          judge.cpp
          longest.cpp
          max_run.cpp
          shortest.cpp
          task.cpp)
