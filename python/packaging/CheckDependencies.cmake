# pip runs this first, so that one error names every package that is missing.
set(missing "")

function(regmax_need package header)
  find_path(folder ${header} NO_CACHE)
  if(NOT folder)
    set(missing "${missing} ${package}" PARENT_SCOPE)
  endif()
endfunction()

regmax_need(libboost-dev boost/multiprecision/cpp_int.hpp)
regmax_need(libcli11-dev CLI/CLI.hpp)
regmax_need(libfmt-dev fmt/format.h)
regmax_need(libhwy-dev hwy/highway.h)
regmax_need(nlohmann-json3-dev nlohmann/json.hpp)

find_package(Python QUIET COMPONENTS Interpreter Development.Module)
if(NOT Python_Development.Module_FOUND)
  string(APPEND missing " python3-dev")
endif()

if(missing)
  message(FATAL_ERROR "regmax cannot be built without some packages. On Debian:\n"
                      "  apt-get install${missing}\n"
                      "Compressed files and the rarer encodings also need:\n"
                      "  libbz2-dev libicu-dev libisal-dev liblzma-dev libzstd-dev\n")
endif()
