# Each example is a test too. It must print exactly NAME.expected, which the
# manual quotes as its output.
if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
    add_compile_options(-O0) # They run in no time.
endif()
file(GLOB sources CONFIGURE_DEPENDS *.cpp)
foreach(source ${sources})
    get_filename_component(name ${source} NAME_WE)
    add_executable(example_${name} ${source})
    mader_configure_library_test(example_${name})
    add_test(NAME example_${name}
        COMMAND ${CMAKE_COMMAND}
            -DPROGRAM=$<TARGET_FILE:example_${name}>
            -DEXPECTED=${CMAKE_CURRENT_SOURCE_DIR}/${name}.expected
            -P ${PROJECT_SOURCE_DIR}/cmake/compare_output.cmake)
endforeach()

mader_limit_tests()
