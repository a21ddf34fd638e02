# The engines that regmax is measured against. A project of its own, so that regmax builds without
# them, and one executable each, so that none pays for loading another.
cmake_minimum_required(VERSION 3.20)
project(regmax_peers LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)

# Peers run where they are built, so their line counting may use every instruction there.
add_compile_options(-march=native -Wall -Wextra -Wpedantic -Wconversion -Wshadow -Werror)

find_package(PkgConfig REQUIRED)
add_library(harness STATIC file.cpp options.cpp report.cpp)

function(add_peer name module)
  pkg_check_modules(${name} REQUIRED IMPORTED_TARGET ${module})
  add_executable(${name}_peer ${name}.cpp)
  target_link_libraries(${name}_peer PRIVATE harness PkgConfig::${name})
endfunction()

add_peer(hyperscan libhs)
add_peer(re2 re2)
add_peer(oniguruma oniguruma)
add_peer(pcre2 libpcre2-8)
