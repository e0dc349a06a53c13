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

# Nearly every test spends seconds on these two headers.
add_library(test_headers OBJECT ${CMAKE_CURRENT_BINARY_DIR}/empty.cpp)
file(GENERATE OUTPUT empty.cpp CONTENT "")
mader_configure_target(test_headers)
target_link_libraries(test_headers PRIVATE test_main)
target_precompile_headers(test_headers PRIVATE
    <boost/graph/adjacency_list.hpp> <boost/test/unit_test.hpp>)

# One program per folder, named test_FOLDER, from all the folder's sources.
function(mader_add_test_folder folder)
    file(GLOB sources CONFIGURE_DEPENDS
        ${PROJECT_SOURCE_DIR}/test/${folder}/*.cpp)
    add_executable(test_${folder} ${sources})
    mader_configure_target(test_${folder})
    target_link_libraries(test_${folder} PRIVATE test_main)
    add_test(NAME ${folder} COMMAND test_${folder}
        WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
endfunction()

foreach(folder core blossom parity structure capacities lengths labels matroid
        network)
    mader_add_test_folder(${folder})
    mader_configure_library_test(test_${folder})
    target_precompile_headers(test_${folder} REUSE_FROM test_headers)
endforeach()

# scripts/audit runs this at length.
add_executable(long_audit audit/long_audit.cpp)
mader_configure_library_test(long_audit)
target_include_directories(long_audit PRIVATE .)
add_test(NAME long_audit COMMAND long_audit 0 5000)

add_subdirectory(compile)

if(TARGET mader)
    add_subdirectory(command)
endif()
