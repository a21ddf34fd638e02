# Someone else's project. It takes regmax from REGMAX_URL, from REGMAX_FOLDER, or else installed.
cmake_minimum_required(VERSION 3.25)
project(consumer VERSION 7 LANGUAGES CXX)

# The target must raise this by itself.
set(CMAKE_CXX_STANDARD 14)
set(CMAKE_MODULE_PATH ${CMAKE_CURRENT_SOURCE_DIR})

function(read_settings result)
  get_directory_property(options COMPILE_OPTIONS)
  foreach(name BUILD_SHARED_LIBS CMAKE_BUILD_TYPE CMAKE_CXX_EXTENSIONS CMAKE_CXX_FLAGS
               CMAKE_CXX_STANDARD CMAKE_INSTALL_LIBDIR CMAKE_MODULE_PATH CPACK_GENERATOR options)
    string(APPEND settings " ${name}=${${name}}")
  endforeach()
  set(${result} "${settings}" PARENT_SCOPE)
endfunction()

read_settings(before)
if(REGMAX_URL)
  include(FetchContent)
  FetchContent_Declare(regmax GIT_REPOSITORY ${REGMAX_URL} GIT_TAG ${REGMAX_TAG})
  FetchContent_MakeAvailable(regmax)
elseif(REGMAX_FOLDER)
  add_subdirectory(${REGMAX_FOLDER} regmax)
else()
  find_package(regmax REQUIRED)
endif()
read_settings(after)
if(NOT before STREQUAL after)
  message(FATAL_ERROR "regmax changed its consumer's settings from\n${before}\nto\n${after}")
endif()

add_executable(consumer main.cpp)
target_link_libraries(consumer PRIVATE regmax::regmax)
install(TARGETS consumer DESTINATION bin)
