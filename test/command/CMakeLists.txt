mader_add_test_folder(command)
find_package(nlohmann_json REQUIRED)
target_link_libraries(test_command
    PRIVATE mader_command nlohmann_json::nlohmann_json)
find_package(ZLIB REQUIRED)
find_package(BZip2 REQUIRED)
target_link_libraries(test_command PRIVATE ZLIB::ZLIB BZip2::BZip2)

add_test(NAME command_corpus COMMAND test_command --run_test=corpus
    WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
set_tests_properties(command_corpus PROPERTIES
    SKIP_REGULAR_EXPRESSION "SKIPPED: ")

add_test(NAME command_process
    COMMAND sh ${CMAKE_CURRENT_SOURCE_DIR}/process.sh $<TARGET_FILE:mader>
    WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})

add_test(NAME command_includes
    COMMAND sh ${CMAKE_CURRENT_SOURCE_DIR}/includes.sh
    WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})

# scripts/fuzz builds this, with flags that bring in libFuzzer's main().
add_executable(fuzz_readers EXCLUDE_FROM_ALL ../fuzz/readers.cpp)
mader_configure_target(fuzz_readers)
target_link_options(fuzz_readers PRIVATE -fsanitize=fuzzer)
target_link_libraries(fuzz_readers PRIVATE mader_command)

mader_limit_tests()
