add_library(fuzz_targets STATIC targets.cpp entry.cpp)
target_link_libraries(fuzz_targets PUBLIC rubato_engine Qt6::Core)

add_executable(fuzz_replay_test replay_test.cpp)
set_target_properties(fuzz_replay_test PROPERTIES AUTOMOC ON)
target_link_libraries(fuzz_replay_test PRIVATE fuzz_targets rubato_test_support)
add_test(NAME fuzz/replay COMMAND fuzz_replay_test)
set_tests_properties(fuzz/replay PROPERTIES LABELS engine)

if(RUBATO_FUZZ)
    # The readers and the little that they need, since instrumenting the solvers would only cost time.
    set(model ${PROJECT_SOURCE_DIR}/engine/model)
    file(GLOB readers CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/engine/formats/*.cpp)
    add_executable(fuzzer targets.cpp entry.cpp ${readers}
        ${model}/error.cpp ${model}/impossible.cpp ${model}/spelling.cpp ${model}/text.cpp ${model}/validation.cpp)
    target_include_directories(fuzzer PRIVATE ${PROJECT_SOURCE_DIR})
    target_link_libraries(fuzzer PRIVATE Qt6::Core)
    target_link_options(fuzzer PRIVATE -fsanitize=fuzzer)
endif()
