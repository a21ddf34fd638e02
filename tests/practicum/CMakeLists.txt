file(GLOB solutions CONFIGURE_DEPENDS solutions/*.cpp)
regmax_add_test(practicum explain_test.cpp inputs_test.cpp mutants_test.cpp tasks_test.cpp
                ${solutions})

# The mutants are mostly test code, which is not worth a sanitizer's minutes.
if(REGMAX_SANITIZE)
  set_tests_properties(practicum PROPERTIES ENVIRONMENT GTEST_FILTER=-Mutants.*)
endif()
