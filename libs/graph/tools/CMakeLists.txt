# Linking Program_options statically lets the command be copied to a machine
# that has no Boost.
if(NOT DEFINED Boost_USE_STATIC_LIBS)
    set(Boost_USE_STATIC_LIBS ON)
    find_package(Boost 1.74 CONFIG QUIET COMPONENTS program_options)
    unset(Boost_USE_STATIC_LIBS)
endif()
if(NOT TARGET Boost::program_options)
    find_package(Boost 1.74 CONFIG QUIET COMPONENTS program_options)
endif()
if(NOT TARGET Boost::program_options)
    message(WARNING "Boost.Program_options is missing, so the mader command is "
        "left out. On Debian, install libboost-program-options-dev.")
    return()
endif()

# The readers need only the standard library.
file(GLOB reader_sources CONFIGURE_DEPENDS readers/*.cpp)
add_library(mader_readers STATIC ${reader_sources})
mader_configure_target(mader_readers)
target_compile_features(mader_readers PUBLIC cxx_std_17)
target_include_directories(mader_readers PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})

# Everything but main(), so that the tests can run the command in-process.
file(GLOB command_sources CONFIGURE_DEPENDS *.cpp writers/*.cpp)
list(REMOVE_ITEM command_sources ${CMAKE_CURRENT_SOURCE_DIR}/main.cpp)
add_library(mader_command STATIC ${command_sources})
mader_configure_target(mader_command)
target_compile_definitions(mader_command PRIVATE
    MADER_VERSION="${PROJECT_VERSION}")
target_link_libraries(mader_command
    PUBLIC mader_readers PRIVATE Boost::program_options)

add_executable(mader main.cpp)
mader_configure_target(mader)
target_link_libraries(mader PRIVATE mader_command)
set_target_properties(mader PROPERTIES
    RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
