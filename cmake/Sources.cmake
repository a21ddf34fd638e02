set(REGMAX_EDITING "" CACHE STRING
    "A regex, such as language/words: sources whose paths match it compile one by one")

# Adds every source in and below each folder to the target.
#
# The sources of a folder compile as one unit, which is several times quicker, unless
# CMAKE_UNITY_BUILD is set to OFF. So the names that are private to them must differ.
function(regmax_add_folders target)
  foreach(folder ${ARGN})
    cmake_path(ABSOLUTE_PATH folder NORMALIZE)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.cpp)
    target_sources(${target} PRIVATE ${sources})
    cmake_path(GET folder FILENAME group)
    set_source_files_properties(${sources} PROPERTIES UNITY_GROUP ${group})
    if(REGMAX_EDITING)
      list(FILTER sources INCLUDE REGEX "${REGMAX_EDITING}")
      set_property(SOURCE ${sources} PROPERTY SKIP_UNITY_BUILD_INCLUSION ON)
    endif()
  endforeach()
  set_target_properties(${target} PROPERTIES UNITY_BUILD_MODE GROUP)
  if(NOT DEFINED CMAKE_UNITY_BUILD)
    set_target_properties(${target} PROPERTIES UNITY_BUILD ON)
  endif()
endfunction()
