find_package(ZLIB REQUIRED)

regmax_add_test(
  files
  cancel_test.cpp
  cores_test.cpp
  damage_test.cpp
  decoding_test.cpp
  file_stream_test.cpp
  hints_test.cpp
  list_pipeline_test.cpp
  pipeline_test.cpp
  records_test.cpp)
# The tests compress with the libraries that the product loads.
target_include_directories(
  files_test SYSTEM PRIVATE ${REGMAX_LZMA_INCLUDE_DIR} ${REGMAX_BZIP2_INCLUDE_DIR}
                            ${REGMAX_ZSTD_INCLUDE_DIR})
target_link_libraries(files_test PRIVATE ZLIB::ZLIB ${REGMAX_LZMA_LIBRARY} ${REGMAX_BZIP2_LIBRARY}
                                         ${REGMAX_ZSTD_LIBRARY})
