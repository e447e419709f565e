# Built on request only: cmake --build build --target benchmarks
if(RUBATO_WINDOW)
    add_custom_target(benchmarks DEPENDS rubato)
    foreach(name frames live)
        add_executable(${name} EXCLUDE_FROM_ALL ${name}.cpp)
        target_link_libraries(${name} PRIVATE rubato_ui)
        add_dependencies(benchmarks ${name})
    endforeach()
endif()
