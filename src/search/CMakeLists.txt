target_sources(
  regmax
  PRIVATE backward_dfa.cpp
          bit_engine.cpp
          byte_grams.cpp
          crossings.cpp
          gram_filter.cpp
          lazy_dfa.cpp
          literal_filter.cpp
          nfa_engine.cpp
          pair_filter.cpp
          program.cpp
          scanner.cpp
          searcher.cpp
          skipper.cpp
          stepper.cpp
          stream.cpp
          symbols.cpp)
