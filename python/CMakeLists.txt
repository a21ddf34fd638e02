# The Python package. pip builds it through ../pyproject.toml. In any other build it is put together
# in this folder's binary folder, which may then go on PYTHONPATH.
find_package(Python 3.10 REQUIRED COMPONENTS Interpreter Development.Module)
execute_process(COMMAND ${Python_EXECUTABLE} -m nanobind --cmake_dir
                OUTPUT_VARIABLE nanobind_ROOT OUTPUT_STRIP_TRAILING_WHITESPACE ERROR_QUIET)
find_package(nanobind CONFIG QUIET)
if(NOT nanobind_FOUND)
  message(FATAL_ERROR "The Python module needs nanobind: ${Python_EXECUTABLE} -m pip install nanobind")
endif()

set(package ${CMAKE_CURRENT_BINARY_DIR}/regmax)

# It sees only the library's public headers.
file(GLOB sources CONFIGURE_DEPENDS native/*.cpp)
nanobind_add_module(regmax_python NB_STATIC NOMINSIZE NB_SUPPRESS_WARNINGS ${sources})
target_link_libraries(regmax_python PRIVATE regmax::regmax)
# The library's symbols stay private to the module. Apple's linker lacks this option.
include(CheckLinkerFlag)
check_linker_flag(CXX LINKER:--exclude-libs,ALL REGMAX_CAN_EXCLUDE_LIBS)
if(REGMAX_CAN_EXCLUDE_LIBS)
  target_link_options(regmax_python PRIVATE LINKER:--exclude-libs,ALL)
endif()
set_target_properties(regmax_python PROPERTIES OUTPUT_NAME _native LIBRARY_OUTPUT_DIRECTORY ${package}
                                               UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
# nanobind's own sources are not held to our warnings.
target_compile_options(nanobind-static PRIVATE -w)

if(SKBUILD)
  include(packaging/Install.cmake)
  return()
endif()

file(MAKE_DIRECTORY ${package})
file(GLOB modules CONFIGURE_DEPENDS regmax/*.py regmax/*.pyi regmax/py.typed)
foreach(module ${modules})
  cmake_path(GET module FILENAME name)
  file(CREATE_LINK ${module} ${package}/${name} SYMBOLIC)
endforeach()

if(REGMAX_BUILD_TESTS)
  add_test(NAME python COMMAND Python::Interpreter -B -m pytest -q ${CMAKE_CURRENT_SOURCE_DIR}/tests)
  add_test(NAME compat_python_0_2
           COMMAND Python::Interpreter -B ${PROJECT_SOURCE_DIR}/tests/compat/program_0_2.py)
  set_tests_properties(
    python compat_python_0_2
    PROPERTIES ENVIRONMENT
               "PYTHONPATH=${CMAKE_CURRENT_BINARY_DIR};REGMAX=$<TARGET_FILE:regmax_command>")
endif()
