if(RUBATO_WINDOW)
    find_package(Qt6 6.4 REQUIRED COMPONENTS LinguistTools)
    if(RUBATO_PYTHON)
        add_test(NAME translations/complete
            COMMAND ${RUBATO_PYTHON} -B ${PROJECT_SOURCE_DIR}/translations/catalogs.py check $<TARGET_FILE:Qt6::lupdate>)
        set_tests_properties(translations/complete PROPERTIES LABELS translations TIMEOUT 900)
    endif()
endif()
