if(RUBATO_WINDOW AND RUBATO_PYTHON)
    foreach(variant non-migratory migratory non-preemptive job-shop routing)
        add_test(NAME judge/${variant}
            COMMAND ${RUBATO_PYTHON} -B ${CMAKE_CURRENT_SOURCE_DIR}/judge.py $<TARGET_FILE:rubato> ${variant})
        set_tests_properties(judge/${variant} PROPERTIES
            LABELS judge TIMEOUT 900 ENVIRONMENT PYTHONPATH=${PROJECT_SOURCE_DIR}/tests/tools)
    endforeach()
    add_test(NAME judge/imports COMMAND ${RUBATO_PYTHON} -B ${PROJECT_SOURCE_DIR}/tests/tools/imports.py
        $<TARGET_FILE:rubato> ${PROJECT_SOURCE_DIR}/tests/cases/files)
    set_tests_properties(judge/imports PROPERTIES LABELS judge)
endif()
