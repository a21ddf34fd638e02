regmax_add_test(hints slips_test.cpp)
