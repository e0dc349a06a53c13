mader_add_test_folder(command)
target_link_libraries(test_command PRIVATE mader_command)
target_compile_definitions(test_command PRIVATE
    MADER_VERSION="${PROJECT_VERSION}")

add_test(NAME command_corpus COMMAND test_command --run_test=corpus
    WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
set_tests_properties(command_corpus PROPERTIES
    SKIP_REGULAR_EXPRESSION "SKIPPED: ")

add_test(NAME command_process
    COMMAND sh ${CMAKE_CURRENT_SOURCE_DIR}/process.sh $<TARGET_FILE:mader>
    WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})

# scripts/fuzz links this with libFuzzer. The target tells linters its flags.
add_library(fuzz_readers OBJECT EXCLUDE_FROM_ALL ../fuzz/readers.cpp)
mader_configure_target(fuzz_readers)
target_link_libraries(fuzz_readers PRIVATE mader_readers)
