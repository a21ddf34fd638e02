regmax_add_test(language compare_test.cpp info_test.cpp max_run_test.cpp shortest_test.cpp)
