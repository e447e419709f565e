if(RUBATO_PYTHON)
    add_test(NAME layout/folders COMMAND ${RUBATO_PYTHON} -B ${CMAKE_CURRENT_SOURCE_DIR}/layout.py)
    set_tests_properties(layout/folders PROPERTIES LABELS layout)
endif()
