find_package(ZLIB REQUIRED)

regmax_add_test(files decoding_test.cpp pipeline_test.cpp records_test.cpp)
target_link_libraries(files_test PRIVATE ZLIB::ZLIB)
