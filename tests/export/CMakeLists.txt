regmax_add_test(export algebra_test.cpp convert_test.cpp doa_test.cpp draw_test.cpp
                eliminate_test.cpp jflap_test.cpp picture_test.cpp rows_test.cpp working_test.cpp)
