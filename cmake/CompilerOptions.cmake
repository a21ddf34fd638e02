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
  # The tests run in the same build, and a call for each comparison would slow them severalfold.
  add_compile_options(-fsanitize=fuzzer-no-link
                      -fno-sanitize-coverage=trace-cmp,stack-depth,indirect-calls)
endif()
