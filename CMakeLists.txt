cmake_minimum_required(VERSION 3.16...3.25)
project(BoostGraphMader
    VERSION 1.0.0
    DESCRIPTION "Mader's S-path packing for the Boost Graph Library"
    LANGUAGES CXX)

# A project that embeds this one gets the library alone.
string(COMPARE EQUAL "${CMAKE_SOURCE_DIR}" "${PROJECT_SOURCE_DIR}" top_level)
option(MADER_BUILD_TOOLS "Build the mader command" ${top_level})
option(MADER_BUILD_TESTS "Build the tests and examples" ${top_level})
option(MADER_BUILD_BENCHMARKS "Build the benchmarks, which need LEMON" OFF)
option(MADER_INSTALL "Add install rules and packages" ${top_level})
option(MADER_WARNINGS_AS_ERRORS "Stop the build at a warning" OFF)

if(top_level AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

include(GNUInstallDirs)
if(NOT TARGET Boost::headers)
    find_package(Boost 1.74 REQUIRED CONFIG)
endif()

add_library(boost_graph_mader INTERFACE)
add_library(BoostGraphMader::mader ALIAS boost_graph_mader)
set_target_properties(boost_graph_mader PROPERTIES EXPORT_NAME mader)
target_compile_features(boost_graph_mader INTERFACE cxx_std_14)
target_link_libraries(boost_graph_mader INTERFACE Boost::headers)
target_include_directories(boost_graph_mader INTERFACE
    $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>
    $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)

include(cmake/programs.cmake)
if(MADER_BUILD_TOOLS)
    add_subdirectory(libs/graph/tools)
endif()
if(MADER_BUILD_BENCHMARKS)
    add_subdirectory(libs/graph/bench)
endif()
if(MADER_BUILD_TESTS)
    enable_testing()
    add_subdirectory(example)
    add_subdirectory(test)
endif()
if(MADER_INSTALL)
    include(cmake/install.cmake)
endif()
