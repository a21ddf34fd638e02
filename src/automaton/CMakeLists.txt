target_sources(
  regmax
  PRIVATE alphabet.cpp
          assertions.cpp
          closures.cpp
          compile.cpp
          minimize.cpp
          reverse.cpp
          sequence_table.cpp
          subset.cpp
          thompson.cpp
          trim.cpp)
