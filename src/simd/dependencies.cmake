# Only Highway's headers are used: see dispatch.cpp.
find_package(hwy REQUIRED)
get_target_property(hwy_headers hwy::hwy INTERFACE_INCLUDE_DIRECTORIES)
target_include_directories(regmax_core SYSTEM PRIVATE ${hwy_headers})
# It includes itself.
set_source_files_properties(simd/kernels.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
