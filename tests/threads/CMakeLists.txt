# Built from the background solver's own files and no widgets, so that ThreadSanitizer has little to compile.
set(document ${PROJECT_SOURCE_DIR}/ui/document)
add_executable(background_solver_test
    background_solver_test.cpp ${document}/background_solver.cpp ${document}/background_worker.cpp)
set_target_properties(background_solver_test PROPERTIES AUTOMOC ON)
target_link_libraries(background_solver_test PRIVATE rubato_test_support)
add_test(NAME threads/background_solver COMMAND background_solver_test)
set_tests_properties(threads/background_solver PROPERTIES LABELS threads TIMEOUT 900
    ENVIRONMENT TSAN_OPTIONS=suppressions=${CMAKE_CURRENT_SOURCE_DIR}/tsan.supp)
