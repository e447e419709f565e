find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(Threads REQUIRED)
find_library(GLPK_LIBRARY glpk REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(rubato_engine STATIC ${sources})
add_library(Rubato::engine ALIAS rubato_engine)
target_compile_features(rubato_engine PUBLIC cxx_std_20)
target_include_directories(rubato_engine PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>)
target_link_libraries(rubato_engine
    PRIVATE Qt6::Core Threads::Threads ${GLPK_LIBRARY} $<BUILD_INTERFACE:Eigen3::Eigen>)
