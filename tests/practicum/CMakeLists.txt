regmax_add_test(practicum inputs_test.cpp tasks_test.cpp)
