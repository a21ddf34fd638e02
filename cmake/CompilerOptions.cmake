# Options for every target of this project. They are directory-wide, so none reaches a project
# that embeds regmax.
add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion
                    -Wno-missing-field-initializers)
if(REGMAX_WERROR)
  add_compile_options(-Werror)
endif()

if(REGMAX_SANITIZE)
  add_compile_options(-fsanitize=${REGMAX_SANITIZE} -fno-sanitize-recover=all
                      -fno-omit-frame-pointer)
  add_compile_definitions(_GLIBCXX_ASSERTIONS)
  add_link_options(-fsanitize=${REGMAX_SANITIZE})
endif()
if(REGMAX_BUILD_FUZZERS)
  add_compile_options(-fsanitize=fuzzer-no-link)
endif()

# With CMAKE_UNITY_BUILD, which saves CI minutes, the target's files in `folder` compile as one
# unit. So the names that are private to them must differ.
function(regmax_unity_group target folder)
  file(GLOB sources ${folder}/*.cpp)
  string(MAKE_C_IDENTIFIER ${folder} group)
  set_source_files_properties(${sources} PROPERTIES UNITY_GROUP ${group})
  set_target_properties(${target} PROPERTIES UNITY_BUILD_MODE GROUP)
endfunction()
