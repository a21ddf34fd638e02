find_package(ICU REQUIRED COMPONENTS uc)
find_package(ISAL REQUIRED)
find_package(Threads REQUIRED)
target_link_libraries(regmax PRIVATE ICU::uc ISAL::isal Threads::Threads)
