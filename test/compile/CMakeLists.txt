# Tests of what compiles. They need no optimised code.
if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
    add_compile_options(-O0)
endif()

# Misuse must fail to compile, with one error that names the cause.
function(mader_add_refusal name message)
    add_library(refuse_${name} OBJECT EXCLUDE_FROM_ALL ${source})
    mader_configure_target(refuse_${name})
    # Linters are to see the file without the misuse.
    set_target_properties(refuse_${name} PROPERTIES EXPORT_COMPILE_COMMANDS OFF)
    string(TOUPPER ${name} macro)
    target_compile_definitions(refuse_${name} PRIVATE MISUSE_${macro})
    add_test(NAME refuse_${name} COMMAND ${CMAKE_COMMAND}
        --build ${PROJECT_BINARY_DIR} --target refuse_${name})
    set_tests_properties(refuse_${name} PROPERTIES
        PASS_REGULAR_EXPRESSION "error[^\n]*${message}"
        FAIL_REGULAR_EXPRESSION "error: .*error: " RESOURCE_LOCK build)
endfunction()
set(source misuse.cpp)
mader_add_refusal(directed "needs an undirected graph")
mader_add_refusal(bool "bool cannot name blocks")
mader_add_refusal(double "specialise boost::mader_block_traits")
mader_add_refusal(no_index "the graph has no vertex index")
mader_add_refusal(container "a property map is needed here")
mader_add_refusal(capacity_map "call set_edge_capacities")
mader_add_refusal(predecessor_map "record_predecessors")
mader_add_refusal(color_map "this named parameter is not used here")
mader_add_refusal(visitor "must derive from boost::default_mader_visitor")
mader_add_refusal(misplaced_index "stands in the visitor's place")
mader_add_refusal(event "(mader_phase|start_phase)")
# The concept check and the call each report this one.
set_property(TEST refuse_event PROPERTY FAIL_REGULAR_EXPRESSION)

set(source network_misuse.cpp)
mader_add_refusal(keys "this property map has the wrong keys")
mader_add_refusal(floating "these lengths are not whole numbers")
mader_add_refusal(temporary "deleted function")
mader_add_refusal(weight_map "short_s_path_packing")
mader_add_refusal(solve_index "this named parameter is not used here")

# Each header compiles alone. Linking those units with one that includes every
# header puts each header in two translation units.
option(MADER_CHECK_HEADERS "Compile each header alone" OFF)
if(MADER_CHECK_HEADERS)
    file(GLOB_RECURSE headers CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR}
        ${PROJECT_SOURCE_DIR}/boost/*.hpp)
    add_executable(headers)
    mader_configure_library_test(headers)
    set(every_header "")
    foreach(header ${headers})
        string(MAKE_C_IDENTIFIER ${header} name)
        file(GENERATE OUTPUT ${name}.cpp CONTENT "#include <${header}>\n")
        target_sources(headers PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/${name}.cpp)
        string(APPEND every_header "#include <${header}>\n")
    endforeach()
    file(GENERATE OUTPUT main.cpp CONTENT "${every_header}int main() {}\n")
    target_sources(headers PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/main.cpp)

    foreach(order LIBRARY_FIRST LIBRARY_LAST)
        add_library(order_${order} OBJECT include_order.cpp)
        mader_configure_library_test(order_${order})
        target_compile_definitions(order_${order} PRIVATE ${order})
    endforeach()
endif()

mader_limit_tests()
