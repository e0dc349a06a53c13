find_package(Boost 1.74 CONFIG QUIET COMPONENTS unit_test_framework)
if(NOT TARGET Boost::unit_test_framework)
    message(WARNING "Boost.Test is missing, so the tests are left out. "
        "On Debian, install libboost-test-dev.")
    return()
endif()

add_library(test_main OBJECT main.cpp)
mader_configure_target(test_main)
target_link_libraries(test_main PUBLIC Boost::unit_test_framework)
target_include_directories(test_main PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})

# Compiling takes far longer than the tests do, and most of it is optimising.
if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
    add_compile_options($<$<CONFIG:Release>:-Og>)
endif()

# One program per folder, named test_FOLDER, from all the folder's sources.
# They are compiled as one, so that they share the engines' code.
function(mader_add_test_folder folder)
    file(GLOB sources CONFIGURE_DEPENDS
        ${PROJECT_SOURCE_DIR}/test/${folder}/*.cpp)
    add_executable(test_${folder} ${sources})
    mader_configure_target(test_${folder})
    # clang-tidy and editors need a command for each file.
    if(NOT CMAKE_EXPORT_COMPILE_COMMANDS)
        set_target_properties(test_${folder} PROPERTIES
            UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
    endif()
    # GCC takes the included sources for headers.
    target_compile_options(test_${folder} PRIVATE
        $<$<CXX_COMPILER_ID:GNU>:-Wno-subobject-linkage>)
    target_link_libraries(test_${folder} PRIVATE test_main)
    add_test(NAME ${folder} COMMAND test_${folder}
        WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
endfunction()

# These open the namespace boost, which would clash with the others' names.
set_source_files_properties(core/concepts_test.cpp core/graph_types_test.cpp
    core/selectors_test.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

foreach(folder core blossom parity structure capacities lengths labels matroid
        network traversal)
    mader_add_test_folder(${folder})
    mader_configure_library_test(test_${folder})
endforeach()
find_package(Threads REQUIRED)
target_link_libraries(test_network PRIVATE Threads::Threads)

# The benchmarks' meter needs malloc_usable_size.
if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
    mader_add_test_folder(memory)
    target_sources(test_memory PRIVATE ../libs/graph/bench/common/heap_meter.cpp)
endif()

# scripts/audit runs this at length.
add_executable(long_audit audit/long_audit.cpp)
mader_configure_library_test(long_audit)
target_include_directories(long_audit PRIVATE .)
add_test(NAME long_audit COMMAND long_audit 0 5000)

add_subdirectory(compile)

if(TARGET mader)
    add_subdirectory(command)
endif()

mader_limit_tests()
