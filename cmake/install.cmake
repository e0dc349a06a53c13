# The installed package, and the archives that CPack makes of it.

include(CMakePackageConfigHelpers)
set(package_dir ${CMAKE_INSTALL_DATADIR}/cmake/BoostGraphMader)

install(DIRECTORY boost DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(FILES LICENSE_1_0.txt
    DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/boost-graph-mader)
install(TARGETS boost_graph_mader EXPORT BoostGraphMaderTargets)
install(EXPORT BoostGraphMaderTargets
    NAMESPACE BoostGraphMader:: DESTINATION ${package_dir})
if(TARGET mader)
    install(TARGETS mader)
endif()

write_basic_package_version_file(BoostGraphMaderConfigVersion.cmake
    COMPATIBILITY AnyNewerVersion ARCH_INDEPENDENT)
install(FILES
    cmake/BoostGraphMaderConfig.cmake
    ${PROJECT_BINARY_DIR}/BoostGraphMaderConfigVersion.cmake
    DESTINATION ${package_dir})

if(top_level)
    set(CPACK_GENERATOR TGZ DEB)
    set(CPACK_PACKAGE_NAME boost-graph-mader)
    set(CPACK_PACKAGE_CONTACT "The mader_s_path_packing authors")
    set(CPACK_STRIP_FILES ON)
    set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
    set(CPACK_DEBIAN_PACKAGE_SECTION libdevel)
    set(CPACK_DEBIAN_PACKAGE_DEPENDS "libboost-dev (>= 1.74) | libboost1.81-dev")
    # This adds the libraries that the command links: ICU, Expat, zlib and bzip2.
    set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
    include(CPack)
endif()
