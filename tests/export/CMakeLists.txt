regmax_add_test(export convert_test.cpp draw_test.cpp)
