regmax_add_test(language
  audit_test.cpp cancel_test.cpp compare_test.cpp count_test.cpp hard_test.cpp info_test.cpp
  list_test.cpp max_run_test.cpp shortcuts_test.cpp shortest_test.cpp warnings_test.cpp words_test.cpp)
if(REGMAX_SANITIZE)
  set_tests_properties(language PROPERTIES ENVIRONMENT REGMAX_SANITIZED=1)
endif()
