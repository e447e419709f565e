if(RUBATO_WINDOW)
    find_package(Qt6 6.4 REQUIRED COMPONENTS LinguistTools)
    if(RUBATO_PYTHON)
        add_test(NAME translations/complete
            COMMAND ${RUBATO_PYTHON} -B ${PROJECT_SOURCE_DIR}/translations/catalogs.py check $<TARGET_FILE:Qt6::lupdate>)
        set_tests_properties(translations/complete PROPERTIES LABELS translations TIMEOUT 900)
    endif()

    add_executable(languages_test languages_test.cpp)
    set_target_properties(languages_test PROPERTIES AUTOMOC ON)
    target_link_libraries(languages_test PRIVATE ui_test_helpers)
    add_test(NAME translations/languages COMMAND languages_test)
    set_tests_properties(translations/languages PROPERTIES
        LABELS translations TIMEOUT 900 ENVIRONMENT QT_QPA_PLATFORM=offscreen)
endif()
