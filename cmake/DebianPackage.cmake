# `cpack` in the build folder makes one .deb of everything that is installed.
set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The regmax authors")
set(CPACK_PACKAGE_DESCRIPTION
    "A command and a C++20 library that find the longest piece of a text that
matches a pattern, the longest run or shortest word that a pattern allows,
and how two patterns differ.")
set(CPACK_RESOURCE_FILE_LICENSE ${PROJECT_SOURCE_DIR}/LICENSE)
set(CPACK_STRIP_FILES ON)
set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_PRE_BUILD_SCRIPTS ${CMAKE_CURRENT_LIST_DIR}/DebianLayout.cmake)

set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION text)
set(CPACK_DEBIAN_PACKAGE_SUGGESTS graphviz)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ${BUILD_SHARED_LIBS})
# These are loaded only when an input needs them, which dpkg-shlibdeps cannot see.
get_property(used TARGET regmax PROPERTY REGMAX_OPTIONAL_LIBRARIES)
if(ICU IN_LIST used)
  file(STRINGS ${REGMAX_ICU_INCLUDE_DIR}/unicode/uvernum.h icu REGEX "define U_ICU_VERSION_MAJOR_NUM")
  string(REGEX MATCH "[0-9]+" icu "${icu}")
endif()
set(names BZIP2 ICU ISAL LZMA ZSTD)
set(packages libbz2-1.0 libicu${icu} libisal2 liblzma5 libzstd1)
foreach(name package IN ZIP_LISTS names packages)
  if(NOT name IN_LIST used)
    list(REMOVE_ITEM packages ${package})
  endif()
endforeach()
list(JOIN packages ", " CPACK_DEBIAN_PACKAGE_DEPENDS)

include(CPack)
