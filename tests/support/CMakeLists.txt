find_package(fmt REQUIRED)

# References and generators, shared by the tests, the fuzzers and the benchmarks.
add_library(regmax_test_support STATIC best_pieces.cpp generators.cpp interval_table.cpp
                                       list_reference.cpp
                                       plain_records.cpp scanning.cpp)
target_include_directories(regmax_test_support PUBLIC ${PROJECT_SOURCE_DIR}/tests
                                                      ${PROJECT_SOURCE_DIR}/src)
target_link_libraries(regmax_test_support PUBLIC regmax fmt::fmt-header-only)
set_target_properties(regmax_test_support PROPERTIES UNITY_BUILD ON)
