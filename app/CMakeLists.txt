find_package(CLI11 2.1 REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_executable(rubato ${sources})
set_target_properties(rubato PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
target_compile_definitions(rubato PRIVATE RUBATO_VERSION="${PROJECT_VERSION}")
target_link_libraries(rubato PRIVATE rubato_ui CLI11::CLI11)

install(TARGETS rubato COMPONENT program)
