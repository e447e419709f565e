# Only Debian gives QCustomPlot a CMake package, and each system names the library for Qt 6 in its own way.
find_path(QCUSTOMPLOT_INCLUDE_DIR qcustomplot.h PATH_SUFFIXES qcustomplot REQUIRED)
find_library(QCUSTOMPLOT_LIBRARY NAMES QCustomPlotQt6 qcustomplot-qt6 qcustomplot NAMES_PER_DIR REQUIRED)
find_library(CGIF_LIBRARY cgif REQUIRED)
find_library(IMAGEQUANT_LIBRARY imagequant REQUIRED)
find_package(Eigen3 3.4 REQUIRED NO_MODULE)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
add_library(rubato_ui STATIC ${sources})
set_target_properties(rubato_ui PROPERTIES AUTOMOC ON)
target_include_directories(rubato_ui SYSTEM PUBLIC ${QCUSTOMPLOT_INCLUDE_DIR})
target_link_libraries(rubato_ui PUBLIC rubato_engine Qt6::Widgets Qt6::Svg Qt6::PrintSupport ${QCUSTOMPLOT_LIBRARY}
    PRIVATE ${CGIF_LIBRARY} ${IMAGEQUANT_LIBRARY} Eigen3::Eigen)

# The time goes into Qt's painting, so optimising harder would only lengthen the build.
target_compile_options(rubato_ui PRIVATE $<$<CONFIG:Release>:-O1> $<$<CONFIG:Sanitize>:-O0>)

set(resource_root ${PROJECT_SOURCE_DIR}/resources)
file(GLOB_RECURSE resources CONFIGURE_DEPENDS
    ${resource_root}/examples/* ${resource_root}/lessons/* ${resource_root}/icons/* ${resource_root}/web/*)
if(resources)
    qt_add_resources(rubato_ui resources PREFIX / BASE ${resource_root} FILES ${resources})
endif()

file(GLOB_RECURSE manual CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/*.md ${PROJECT_SOURCE_DIR}/docs/*.png)
if(manual)
    qt_add_resources(rubato_ui manual PREFIX /manual BASE ${PROJECT_SOURCE_DIR}/docs FILES ${manual})
endif()
