find_package(ICU REQUIRED COMPONENTS uc)
find_package(PkgConfig REQUIRED)
pkg_check_modules(RE2 REQUIRED IMPORTED_TARGET re2)
pkg_check_modules(PCRE2 REQUIRED IMPORTED_TARGET libpcre2-8)
find_program(NODE_EXECUTABLE NAMES node nodejs REQUIRED)

regmax_add_test(
  syntax
  corpus_test.cpp
  dialects_test.cpp
  engines.cpp
  options_test.cpp
  parse_test.cpp
  re2_test.cpp
  unicode_test.cpp
  warnings_test.cpp)
target_link_libraries(syntax_test PRIVATE ICU::uc PkgConfig::PCRE2 PkgConfig::RE2)
target_compile_definitions(
  syntax_test PRIVATE PYTHON="${Python3_EXECUTABLE}" NODE="${NODE_EXECUTABLE}"
                      SCRIPTS="${CMAKE_CURRENT_SOURCE_DIR}/scripts")

# Nothing runs the tables' generator, but it must keep compiling.
add_subdirectory(${PROJECT_SOURCE_DIR}/tools ${PROJECT_BINARY_DIR}/tools)
