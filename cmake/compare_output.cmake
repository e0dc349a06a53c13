# Runs PROGRAM, and fails unless it succeeds and prints the file EXPECTED.
execute_process(COMMAND ${PROGRAM} OUTPUT_VARIABLE printed RESULT_VARIABLE status)
file(READ ${EXPECTED} wanted)
if(NOT status EQUAL 0 OR NOT printed STREQUAL wanted)
    message(FATAL_ERROR
        "${PROGRAM} ended with ${status} and printed:\n${printed}\nExpected:\n${wanted}")
endif()
