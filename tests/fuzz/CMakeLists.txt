# The lesson reader needs no window, so its sources come along by themselves.
set(lesson_reader base/job_terms base/laws base/notation base/numbers base/paths base/units teaching/lessons/formula
    teaching/lessons/lesson teaching/lessons/lesson_facts teaching/lessons/lesson_text)
list(TRANSFORM lesson_reader REPLACE ".+" "${PROJECT_SOURCE_DIR}/ui/\\0.cpp")
add_library(fuzz_targets STATIC targets.cpp entry.cpp ${lesson_reader})
target_link_libraries(fuzz_targets PUBLIC rubato_engine Qt6::Core)

add_executable(fuzz_replay_test replay_test.cpp)
set_target_properties(fuzz_replay_test PROPERTIES AUTOMOC ON)
target_link_libraries(fuzz_replay_test PRIVATE fuzz_targets rubato_test_support)
add_test(NAME fuzz/replay COMMAND fuzz_replay_test)
set_tests_properties(fuzz/replay PROPERTIES LABELS engine)

if(RUBATO_FUZZ)
    add_executable(fuzzer entry.cpp)
    target_link_libraries(fuzzer PRIVATE fuzz_targets)
    target_link_options(fuzzer PRIVATE -fsanitize=fuzzer)
endif()
