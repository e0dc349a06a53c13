# Linking Boost statically lets the command be copied to a machine that has no
# Boost.
set(boost_parts program_options iostreams)
if(NOT DEFINED Boost_USE_STATIC_LIBS)
    set(Boost_USE_STATIC_LIBS ON)
    find_package(Boost 1.74 CONFIG QUIET COMPONENTS ${boost_parts})
    unset(Boost_USE_STATIC_LIBS)
endif()
if(NOT TARGET Boost::program_options OR NOT TARGET Boost::iostreams)
    find_package(Boost 1.74 CONFIG QUIET COMPONENTS ${boost_parts})
endif()
find_package(EXPAT 2.4 QUIET) # the first with a limit on entities
find_package(nlohmann_json 3.9 QUIET)
find_package(ZLIB QUIET)
find_package(BZip2 QUIET)
find_package(ICU 65 QUIET COMPONENTS uc i18n)
find_package(Threads QUIET)

# A static Iostreams needs zlib and bzip2 after it.
set(libraries EXPAT::EXPAT nlohmann_json::nlohmann_json ICU::i18n ICU::uc
    Boost::iostreams ZLIB::ZLIB BZip2::BZip2)
foreach(needed Boost::program_options Threads::Threads ${libraries})
    if(NOT TARGET ${needed})
        message(WARNING "${needed} is missing, so the mader command is left "
            "out. On Debian, install libboost-program-options-dev, "
            "libboost-iostreams-dev, libicu-dev, libexpat1-dev, "
            "nlohmann-json3-dev, zlib1g-dev and libbz2-dev.")
        return()
    endif()
endforeach()

# From a file's bytes to a graph. The benchmark uses it too.
file(GLOB_RECURSE reader_sources CONFIGURE_DEPENDS
    model/*.cpp text/*.cpp formats/*.cpp)
add_library(mader_readers STATIC ${reader_sources})
mader_configure_target(mader_readers)
target_compile_features(mader_readers PUBLIC cxx_std_17)
target_link_libraries(mader_readers PRIVATE ${libraries})
target_include_directories(mader_readers PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})

# All calls of the library, as one unit, so that its engines are compiled once.
file(GLOB library_sources CONFIGURE_DEPENDS run/library/*.cpp)
add_library(mader_calls OBJECT ${library_sources})
mader_configure_target(mader_calls)
target_compile_features(mader_calls PRIVATE cxx_std_17)
target_include_directories(mader_calls PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})

# Everything but main(), so that the tests can run the command in-process.
file(GLOB command_sources CONFIGURE_DEPENDS output/*.cpp run/*.cpp)
add_library(mader_command STATIC
    ${command_sources} $<TARGET_OBJECTS:mader_calls>)
mader_configure_target(mader_command)
target_compile_definitions(mader_command PUBLIC
    MADER_VERSION="${PROJECT_VERSION}")
target_link_libraries(mader_command
    PUBLIC mader_readers
    PRIVATE Boost::program_options Threads::Threads nlohmann_json::nlohmann_json)

# Three units in all, since a file's own code takes less time to compile than
# the headers that it shares with the others. But clang-tidy and editors need a
# command for each file.
if(NOT CMAKE_EXPORT_COMPILE_COMMANDS)
    set_target_properties(mader_readers mader_calls mader_command PROPERTIES
        UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
endif()
if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
    # -O3 takes longer to compile. GCC takes the included sources for headers.
    foreach(target mader_readers mader_calls mader_command)
        target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:-O2>
            $<$<CXX_COMPILER_ID:GNU>:-Wno-subobject-linkage>)
    endforeach()
endif()

add_executable(mader main.cpp)
mader_configure_target(mader)
target_link_libraries(mader PRIVATE mader_command)
set_target_properties(mader PROPERTIES
    RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
