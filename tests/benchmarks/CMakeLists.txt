# Built on request only: cmake --build build --target benchmarks
if(RUBATO_WINDOW)
    add_executable(frames EXCLUDE_FROM_ALL frames.cpp)
    target_link_libraries(frames PRIVATE rubato_ui)
    add_custom_target(benchmarks DEPENDS frames rubato)
endif()
