target_sources(
  regmax
  PRIVATE char_set.cpp
          expression.cpp
          parse_algebra.cpp
          parse_class.cpp
          parse_regex.cpp
          pattern.cpp
          print.cpp
          print_class.cpp
          unicode.cpp)
