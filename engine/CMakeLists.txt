find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(Threads REQUIRED)
find_path(GLPK_INCLUDE_DIR glpk.h REQUIRED)
find_library(GLPK_LIBRARY glpk REQUIRED)
find_package(ZLIB REQUIRED)
# Debian's CMake package of libzip fails unless its tools are installed too.
find_path(ZIP_INCLUDE_DIR zip.h REQUIRED)
find_library(ZIP_LIBRARY zip REQUIRED)
find_library(CSV_LIBRARY csv REQUIRED)
find_package(nlohmann_json 3.11 REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(rubato_engine STATIC ${sources})
add_library(Rubato::engine ALIAS rubato_engine)
target_compile_features(rubato_engine PUBLIC cxx_std_20)
target_include_directories(rubato_engine PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>)
target_include_directories(rubato_engine SYSTEM PUBLIC $<BUILD_INTERFACE:${GLPK_INCLUDE_DIR}>)
target_include_directories(rubato_engine SYSTEM PUBLIC $<BUILD_INTERFACE:${ZIP_INCLUDE_DIR}>)
target_link_libraries(rubato_engine
    PRIVATE Qt6::Core Threads::Threads ZLIB::ZLIB ${ZIP_LIBRARY} ${CSV_LIBRARY} ${GLPK_LIBRARY}
        $<BUILD_INTERFACE:Eigen3::Eigen> $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)

# The built-in chips are compiled in, so that the library needs no files beside it.
file(GLOB chips CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/chips/*.csv)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${chips})
foreach(chip IN LISTS chips)
    cmake_path(GET chip STEM name)
    file(READ ${chip} table)
    string(APPEND chip_tables "{\"${name}\", R\"csv(${table})csv\"},\n")
endforeach()
file(CONFIGURE OUTPUT generated/chip_tables.inc CONTENT "@chip_tables@" @ONLY)
target_include_directories(rubato_engine PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/generated)

# The package Rubato::engine, with the public headers only.
include(CMakePackageConfigHelpers)
set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/Rubato)
set_target_properties(rubato_engine PROPERTIES EXPORT_NAME engine)
target_sources(rubato_engine INTERFACE FILE_SET HEADERS BASE_DIRS ${PROJECT_SOURCE_DIR} FILES
    ${CMAKE_CURRENT_SOURCE_DIR}/solve.h
    ${CMAKE_CURRENT_SOURCE_DIR}/formats/files.h
    ${CMAKE_CURRENT_SOURCE_DIR}/model/error.h
    ${CMAKE_CURRENT_SOURCE_DIR}/model/instance.h
    ${CMAKE_CURRENT_SOURCE_DIR}/model/options.h
    ${CMAKE_CURRENT_SOURCE_DIR}/model/solution.h)
install(TARGETS rubato_engine EXPORT Rubato
    ARCHIVE COMPONENT engine
    FILE_SET HEADERS DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/rubato COMPONENT engine)
install(EXPORT Rubato NAMESPACE Rubato:: FILE RubatoTargets.cmake DESTINATION ${package_dir} COMPONENT engine)
write_basic_package_version_file(RubatoConfigVersion.cmake COMPATIBILITY SameMajorVersion)
install(FILES RubatoConfig.cmake ${CMAKE_CURRENT_BINARY_DIR}/RubatoConfigVersion.cmake
    DESTINATION ${package_dir} COMPONENT engine)
