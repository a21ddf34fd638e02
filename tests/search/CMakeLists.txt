find_package(hwy REQUIRED)

regmax_add_test(search fast_paths_test.cpp kernels_test.cpp reference_test.cpp searcher_test.cpp
                counters_test.cpp finders_test.cpp)
target_link_libraries(search_test PRIVATE hwy::hwy)

regmax_add_test(surroundings long_lived_test.cpp lookaround_test.cpp sequences_test.cpp)
regmax_add_test(lists lists_test.cpp)
regmax_add_test(scores scores_test.cpp)

# The sanitizers bring an allocator of their own.
if(NOT REGMAX_SANITIZE)
  regmax_add_test(allocation allocation_test.cpp)
endif()
