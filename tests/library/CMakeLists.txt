# Compiled here too, so that the warnings and clang-tidy see it.
add_library(library_example OBJECT example/main.cpp)
target_link_libraries(library_example PRIVATE rubato_engine)

if(NOT RUBATO_SANITIZE)
    add_test(NAME library/installed COMMAND ${CMAKE_COMMAND}
        -DBUILD=${PROJECT_BINARY_DIR} -DGENERATOR=${CMAKE_GENERATOR} -DCOMPILER=${CMAKE_CXX_COMPILER}
        -P ${CMAKE_CURRENT_SOURCE_DIR}/use_installed.cmake)
    set_tests_properties(library/installed PROPERTIES LABELS library TIMEOUT 900)
endif()
