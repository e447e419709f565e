# Built on request only: cmake --build build --target pictures
if(RUBATO_WINDOW)
    add_executable(take_pictures EXCLUDE_FROM_ALL take_pictures.cpp)
    target_link_libraries(take_pictures PRIVATE ui_test_helpers)
    add_custom_target(pictures
        COMMAND ${CMAKE_COMMAND} -E env QT_QPA_PLATFORM=offscreen LC_ALL=C.UTF-8
                $<TARGET_FILE:take_pictures> ${PROJECT_SOURCE_DIR}/docs/pictures
        DEPENDS take_pictures
        COMMENT "Taking the pictures of docs/pictures"
        VERBATIM)
endif()
