# What makes the program a desktop application, and its Debian package.
set(data ${CMAKE_INSTALL_DATADIR})
set(doc ${data}/doc/rubato)
set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME program)

configure_file(rubato.1.in rubato.1 @ONLY)
file(ARCHIVE_CREATE OUTPUT ${CMAKE_CURRENT_BINARY_DIR}/rubato.1.gz PATHS ${CMAKE_CURRENT_BINARY_DIR}/rubato.1
    FORMAT raw COMPRESSION GZip COMPRESSION_LEVEL 9)

install(FILES rubato.desktop DESTINATION ${data}/applications)
install(FILES rubato-mime.xml DESTINATION ${data}/mime/packages RENAME rubato.xml)
install(FILES local.rubato.Rubato.metainfo.xml DESTINATION ${data}/metainfo)
install(FILES ../icons/rubato.svg DESTINATION ${data}/icons/hicolor/scalable/apps)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/rubato.1.gz DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES copyright DESTINATION ${doc})
install(FILES ${PROJECT_SOURCE_DIR}/README.md DESTINATION ${doc} OPTIONAL)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs DESTINATION ${doc})

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME rubato)
if(NOT CPACK_PACKAGE_CONTACT)
    set(CPACK_PACKAGE_CONTACT "The Rubato project")
endif()
set(CPACK_PACKAGE_DESCRIPTION
"Draw jobs, job shops or networks, and see how to serve them with the least
energy when a processor's power grows with its speed. Every answer comes with
a proven lower bound. Includes lessons, figure export and a command line.")
set(CPACK_STRIP_FILES ON)
# The engine's static library would pull in a compiler and Qt's headers, so it stays out.
set(CPACK_INSTALL_CMAKE_PROJECTS "${PROJECT_BINARY_DIR};${PROJECT_NAME};program;/")
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
    OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# These are loaded while the program runs, so dpkg-shlibdeps cannot see them.
set(CPACK_DEBIAN_PACKAGE_DEPENDS
    "qt6-qpa-plugins, qt6-svg-plugins | libqt6svg6 (<< 6.8), qt6-wayland, qt6-translations-l10n, fontconfig, \
fonts-inter, fonts-dejavu-core, hicolor-icon-theme")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "fonts-noto-cjk, fonts-noto-core, shared-mime-info")
include(CPack)
