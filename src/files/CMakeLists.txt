target_sources(
  regmax
  PRIVATE block_scanner.cpp
          feeder.cpp
          pipeline.cpp
          reporter.cpp
          search_files.cpp
          sequence_hints.cpp)
