# Only Boost's headers are used, for the numbers in listing/natural.hpp.
find_path(Boost_INCLUDE_DIR boost/multiprecision/cpp_int.hpp REQUIRED)
target_include_directories(regmax_core SYSTEM PRIVATE ${Boost_INCLUDE_DIR})
