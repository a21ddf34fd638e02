find_package(fmt REQUIRED)
find_package(ICU REQUIRED COMPONENTS uc)

add_executable(unicode_tables unicode_tables.cpp)
target_compile_features(unicode_tables PRIVATE cxx_std_20)
target_link_libraries(unicode_tables PRIVATE ICU::uc fmt::fmt)
