add_subdirectory(parity)
add_subdirectory(related)

add_executable(mader_scale_bench blossom/scale.cpp common/heap_meter.cpp)
mader_configure_target(mader_scale_bench)

add_executable(mader_report report/main.cpp)
mader_configure_target(mader_report)

find_path(LEMON_INCLUDE_DIR lemon/matching.h)
find_library(LEMON_LIBRARY lemon)
find_package(Boost 1.74 CONFIG REQUIRED COMPONENTS program_options)
if(NOT LEMON_INCLUDE_DIR OR NOT LEMON_LIBRARY OR NOT TARGET mader_readers)
    message(FATAL_ERROR "The benchmark needs LEMON (on Debian, liblemon-dev) "
        "and the command's readers (MADER_BUILD_TOOLS).")
endif()

add_library(mader_bench_peers STATIC
    peers/flow.cpp peers/integer_program.cpp peers/matching.cpp
    peers/min_cost_flow.cpp)
mader_configure_target(mader_bench_peers)
target_include_directories(mader_bench_peers SYSTEM PRIVATE ${LEMON_INCLUDE_DIR})
target_link_libraries(mader_bench_peers PRIVATE ${LEMON_LIBRARY})
# GCC raises this inside the peers' own headers.
target_compile_options(mader_bench_peers PRIVATE
    $<$<CXX_COMPILER_ID:GNU>:-Wno-maybe-uninitialized>)

add_executable(mader_bench blossom/main.cpp)
mader_configure_target(mader_bench)
target_link_libraries(mader_bench PRIVATE
    mader_bench_peers mader_readers Boost::program_options)

add_executable(mader_short_bench short/main.cpp)
mader_configure_target(mader_short_bench)
target_link_libraries(mader_short_bench PRIVATE mader_bench_peers mader_readers)

add_executable(mader_network_bench common/heap_meter.cpp network/capacities.cpp
    network/growth.cpp network/main.cpp network/peers.cpp network/small_questions.cpp)
# The sections share the network's code. clang-tidy needs a command for each file.
if(NOT CMAKE_EXPORT_COMPILE_COMMANDS)
    set_target_properties(mader_network_bench PROPERTIES UNITY_BUILD ON)
    set_source_files_properties(common/heap_meter.cpp network/main.cpp network/peers.cpp
        PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
endif()
mader_configure_target(mader_network_bench)
target_include_directories(mader_network_bench SYSTEM PRIVATE ${LEMON_INCLUDE_DIR})
target_link_libraries(mader_network_bench PRIVATE
    ${LEMON_LIBRARY} mader_bench_peers mader_readers)
set_source_files_properties(network/peers.cpp PROPERTIES COMPILE_OPTIONS
    $<$<CXX_COMPILER_ID:GNU>:-Wno-maybe-uninitialized>)
