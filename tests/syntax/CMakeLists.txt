find_package(PkgConfig REQUIRED)
pkg_check_modules(RE2 REQUIRED IMPORTED_TARGET re2)

regmax_add_test(syntax parse_test.cpp re2_test.cpp)
target_link_libraries(syntax_test PRIVATE PkgConfig::RE2)
