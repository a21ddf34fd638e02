# CPack runs this on the staged files, to give them the names that Debian expects.
set(share ${CPACK_TEMPORARY_DIRECTORY}${CPACK_PACKAGING_INSTALL_PREFIX}/share)

file(RENAME ${share}/doc/regmax/LICENSE ${share}/doc/regmax/copyright)
if(EXISTS ${share}/man)
  execute_process(COMMAND gzip -9 --no-name ${share}/man/man1/regmax.1 COMMAND_ERROR_IS_FATAL ANY)
  # Debian's zsh reads site-functions only under /usr/local.
  file(RENAME ${share}/zsh/site-functions ${share}/zsh/vendor-completions)
endif()
