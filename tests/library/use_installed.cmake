# Installs the engine, then builds and runs the example against nothing but what was installed.
set(work ${BUILD}/tests/library/installed)
file(REMOVE_RECURSE ${work})

function(run)
    execute_process(COMMAND ${ARGN} OUTPUT_VARIABLE output ECHO_OUTPUT_VARIABLE COMMAND_ERROR_IS_FATAL ANY)
    set(output "${output}" PARENT_SCOPE)
endfunction()

run(${CMAKE_COMMAND} --install ${BUILD} --component engine --prefix ${work}/prefix)

file(GLOB_RECURSE headers ${work}/prefix/*.h)
foreach(header IN LISTS headers)
    file(STRINGS ${header} first_line LIMIT_COUNT 1)
    if(NOT first_line MATCHES "^// Public\\.")
        message(FATAL_ERROR "${header} is installed, but not marked as public")
    endif()
endforeach()
run(${COMPILER} -std=c++20 -fsyntax-only -I${work}/prefix/include/rubato -include engine/formats/files.h
    ${CMAKE_CURRENT_LIST_DIR}/example/main.cpp)

run(${CMAKE_COMMAND} -S ${CMAKE_CURRENT_LIST_DIR}/example -B ${work}/build -G ${GENERATOR}
    -DCMAKE_CXX_COMPILER=${COMPILER} -DCMAKE_PREFIX_PATH=${work}/prefix)
run(${CMAKE_COMMAND} --build ${work}/build)
run(${work}/build/example)

# Speed 2 for 2 units of time, then speed 0.5 for 6.
if(NOT output MATCHES "^energy 16\\.75, at least 16\\.[5-7]")
    message(FATAL_ERROR "Expected the energy 16.75")
endif()
