# A user's project. Put your code in main.cpp, and keep one of the three ways.
cmake_minimum_required(VERSION 3.16)
project(app LANGUAGES CXX)

if(MADER_GIT_URL)
    # tag::fetch[]
    include(FetchContent)
    FetchContent_Declare(BoostGraphMader
        GIT_REPOSITORY ${MADER_GIT_URL} GIT_TAG ${MADER_GIT_TAG})
    FetchContent_MakeAvailable(BoostGraphMader)
    # end::fetch[]
elseif(MADER_SOURCE_DIR)
    # tag::subdirectory[]
    add_subdirectory(${MADER_SOURCE_DIR} mader)
    # end::subdirectory[]
else()
    # tag::package[]
    find_package(BoostGraphMader REQUIRED)
    # end::package[]
endif()

# tag::link[]
add_executable(app main.cpp)
target_link_libraries(app PRIVATE BoostGraphMader::mader)
# end::link[]
