find_package(Qt6 6.4 REQUIRED COMPONENTS LinguistTools)

file(GLOB catalogs CONFIGURE_DEPENDS rubato_*.ts)
qt_add_translation(compiled ${catalogs} OPTIONS -silent)
qt_add_resources(rubato_ui translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled})

find_program(RUBATO_PYTHON python3 HINTS /usr/bin)
if(RUBATO_PYTHON)
    add_custom_target(update_translations
        COMMAND ${RUBATO_PYTHON} -B ${CMAKE_CURRENT_SOURCE_DIR}/catalogs.py update $<TARGET_FILE:Qt6::lupdate>
        COMMENT "Bringing translations/*.ts up to date with the sources"
        VERBATIM)
endif()
