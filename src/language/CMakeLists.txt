target_sources(
  regmax
  PRIVATE compare.cpp
          explain.cpp
          info.cpp
          letters.cpp
          max_run.cpp
          merge_prefixes.cpp
          paths.cpp
          product.cpp
          pump.cpp
          run_fold.cpp
          run_graph.cpp
          shortest.cpp
          visited.cpp
          word_search.cpp)
