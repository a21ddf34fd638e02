find_package(ICU REQUIRED COMPONENTS uc)
target_link_libraries(regmax_core PRIVATE ICU::uc)
