find_package(fmt REQUIRED)
find_package(ICU REQUIRED COMPONENTS uc)
find_package(ISAL REQUIRED)
find_package(Threads REQUIRED)

add_library(regmax)
add_library(regmax::regmax ALIAS regmax)
target_compile_features(regmax PUBLIC cxx_std_20)
# Before 1.0, a minor release may change the binary interface.
set_target_properties(
  regmax
  PROPERTIES POSITION_INDEPENDENT_CODE ON
             VERSION ${PROJECT_VERSION}
             SOVERSION ${PROJECT_VERSION_MAJOR}.${PROJECT_VERSION_MINOR})
target_compile_options(regmax PRIVATE -fno-semantic-interposition)
target_include_directories(
  regmax
  PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>
  PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(regmax PRIVATE fmt::fmt ICU::uc ISAL::isal Threads::Threads)

# The layers, lowest first. Each uses only those before it.
foreach(layer base simd syntax automaton language export search input files practicum)
  add_subdirectory(${layer})
  regmax_unity_group(regmax ${layer})
endforeach()
# The first includes itself, and the second brings enumerators into its namespace.
set_source_files_properties(simd/kernels.cpp practicum/table.cpp PROPERTIES UNITY_GROUP "")
