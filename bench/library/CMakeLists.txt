find_package(benchmark REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(RE2 REQUIRED IMPORTED_TARGET re2)

add_executable(regmax_library_bench library_bench.cpp)
set_target_properties(regmax_library_bench PROPERTIES RUNTIME_OUTPUT_DIRECTORY
                                                      ${PROJECT_BINARY_DIR}/bench)
target_link_libraries(regmax_library_bench PRIVATE regmax_test_support benchmark::benchmark
                                                   PkgConfig::RE2)
