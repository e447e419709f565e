find_package(Qt6 6.4 REQUIRED COMPONENTS Test)
find_package(ZLIB REQUIRED)

# Tests spend their time in the engine, and optimising them would double the build.
add_compile_options($<$<CONFIG:Release,Sanitize>:-O0>)

file(GLOB support CONFIGURE_DEPENDS support/*.cpp)
add_library(rubato_test_support STATIC ${support})
target_link_libraries(rubato_test_support PUBLIC rubato_engine Qt6::Test)
set_source_files_properties(support/paths.cpp PROPERTIES COMPILE_DEFINITIONS
    "RUBATO_SOURCE_DIR=\"${PROJECT_SOURCE_DIR}\";RUBATO_BINARY_DIR=\"${PROJECT_BINARY_DIR}\"")

# Each FOLDER/NAME_test.cpp becomes the program FOLDER_NAME_test and the test FOLDER/NAME.
# The folder's other sources are shared by its tests.
function(add_test_folder folder)
    file(GLOB tests CONFIGURE_DEPENDS ${folder}/*_test.cpp)
    file(GLOB helpers CONFIGURE_DEPENDS ${folder}/*.cpp)
    list(FILTER helpers EXCLUDE REGEX "_test\\.cpp$")
    set(libraries rubato_test_support ${ARGN})
    if(helpers)
        add_library(${folder}_test_helpers STATIC ${helpers})
        target_link_libraries(${folder}_test_helpers PUBLIC ${libraries})
        set(libraries ${folder}_test_helpers)
    endif()
    foreach(source IN LISTS tests)
        cmake_path(GET source STEM stem)
        string(REGEX REPLACE "_test$" "" name ${stem})
        add_executable(${folder}_${stem} ${source})
        set_target_properties(${folder}_${stem} PROPERTIES AUTOMOC ON)
        target_link_libraries(${folder}_${stem} PRIVATE ${libraries})
        add_test(NAME ${folder}/${name} COMMAND ${folder}_${stem})
        set_tests_properties(${folder}/${name} PROPERTIES
            LABELS ${folder} TIMEOUT 900 ENVIRONMENT QT_QPA_PLATFORM=offscreen)
    endforeach()
endfunction()

add_test_folder(engine ZLIB::ZLIB ${ZIP_LIBRARY})
if(RUBATO_WINDOW)
    add_test_folder(ui rubato_ui)
    add_test_folder(cli)
endif()

# Debian's SciPy belongs to Debian's interpreter, whichever comes first on the path.
find_program(RUBATO_PYTHON python3 HINTS /usr/bin)

# Folders that need more than that bring their own list.
file(GLOB lists CONFIGURE_DEPENDS */CMakeLists.txt)
foreach(list IN LISTS lists)
    cmake_path(GET list PARENT_PATH folder)
    add_subdirectory(${folder})
endforeach()
