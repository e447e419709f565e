if(RUBATO_WINDOW AND RUBATO_PYTHON)
    # FOLDER/VARIANT judges the cases in a subfolder.
    foreach(name non-migratory migratory non-preemptive job-shop routing
                 power/non-migratory power/migratory power/non-preemptive power/job-shop
                 plans/partitioned plans/non-migratory plans/migratory)
        cmake_path(GET name FILENAME variant)
        cmake_path(GET name PARENT_PATH folder)
        add_test(NAME judge/${name} COMMAND ${RUBATO_PYTHON} -B ${CMAKE_CURRENT_SOURCE_DIR}/judge.py
            $<TARGET_FILE:rubato> ${variant} ${PROJECT_SOURCE_DIR}/tests/cases/${folder})
        set_tests_properties(judge/${name} PROPERTIES
            LABELS judge TIMEOUT 900 ENVIRONMENT PYTHONPATH=${PROJECT_SOURCE_DIR}/tests/tools)
    endforeach()
    add_test(NAME judge/imports COMMAND ${RUBATO_PYTHON} -B ${PROJECT_SOURCE_DIR}/tests/tools/imports.py
        $<TARGET_FILE:rubato> ${PROJECT_SOURCE_DIR}/tests/cases/files)
    set_tests_properties(judge/imports PROPERTIES LABELS judge)
endif()
