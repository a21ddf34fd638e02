# Only Highway's headers are used: see dispatch.cpp.
find_package(hwy REQUIRED)
get_target_property(hwy_headers hwy::hwy INTERFACE_INCLUDE_DIRECTORIES)
target_include_directories(regmax SYSTEM PRIVATE ${hwy_headers})
target_sources(regmax PRIVATE dispatch.cpp kernels.cpp)
