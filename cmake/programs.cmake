# Settings for the programs built here. None of them reaches a user's targets.

if(NOT DEFINED CMAKE_CXX_STANDARD)
    set(CMAKE_CXX_STANDARD 14)
endif()
set(CMAKE_CXX_EXTENSIONS OFF)

function(mader_configure_target target)
    target_link_libraries(${target} PRIVATE BoostGraphMader::mader)
    # Boost 1.74's graph headers include headers that Boost itself deprecates.
    target_compile_definitions(${target} PRIVATE
        BOOST_ALLOW_DEPRECATED_HEADERS BOOST_BIND_GLOBAL_PLACEHOLDERS)
    if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
        target_compile_options(${target} PRIVATE
            -Wall -Wextra -Wpedantic -Wshadow
            $<$<BOOL:${MADER_WARNINGS_AS_ERRORS}>:-Werror>)
    endif()
endfunction()

# For the library's tests and examples. Users compile its headers with flags of
# their own, so it is held to stricter ones.
function(mader_configure_library_test target)
    mader_configure_target(${target})
    if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
        target_compile_options(${target} PRIVATE -Wconversion)
    endif()
endfunction()

# Ends each test of this folder that hangs. Long random runs get more time.
function(mader_limit_tests)
    get_property(tests DIRECTORY PROPERTY TESTS)
    set(seconds 600)
    if("$ENV{MADER_TEST_SCALE}" GREATER 1)
        set(seconds 86400)
    endif()
    set_tests_properties(${tests} PROPERTIES TIMEOUT ${seconds})
endfunction()
