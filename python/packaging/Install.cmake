# What goes into a wheel, besides the Python sources.
install(TARGETS regmax_python LIBRARY DESTINATION regmax COMPONENT python)

if(REGMAX_LINK_DECOMPRESSORS)
  # auditwheel bundles libraries beside the package, where only a program inside it can find them.
  install(TARGETS regmax_command RUNTIME DESTINATION regmax/bin COMPONENT python)
  install(PROGRAMS packaging/launcher.py DESTINATION ${SKBUILD_SCRIPTS_DIR} RENAME regmax
          COMPONENT python)
else()
  install(TARGETS regmax_command RUNTIME DESTINATION ${SKBUILD_SCRIPTS_DIR} COMPONENT python)
endif()

# scripts/wheel gathers those of the libraries that it bundles.
if(REGMAX_BUNDLED_LICENCES)
  install(DIRECTORY ${REGMAX_BUNDLED_LICENCES}/ DESTINATION ${SKBUILD_METADATA_DIR}/licenses/bundled
          COMPONENT python)
endif()
