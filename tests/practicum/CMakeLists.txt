file(GLOB solutions CONFIGURE_DEPENDS solutions/*.cpp)
regmax_add_test(practicum explain_test.cpp inputs_test.cpp mutants_test.cpp tasks_test.cpp
                ${solutions})
