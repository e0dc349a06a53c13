# Copyright 2026 The mader_s_path_packing authors.
# Distributed under the Boost Software License, Version 1.0. (See accompanying
# file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

"""Builds the Python module, libs/graph/python. C++ users need none of this."""

import re
from glob import glob
from pathlib import Path

from pybind11.setup_helpers import Pybind11Extension
from setuptools import setup

HOME = "libs/graph/python"

setup(
    name="mader",
    version=re.findall(r"^ +VERSION (\S+)",
                       Path("CMakeLists.txt").read_text(), re.MULTILINE)[0],
    description="Disjoint paths in NetworkX graphs, with checked proofs",
    license="BSL-1.0",
    license_files=["LICENSE_1_0.txt"],
    python_requires=">=3.10",
    install_requires=["networkx>=2.8"],
    package_dir={"": HOME},
    packages=["mader"],
    package_data={"mader": ["py.typed", "*.pyi"]},
    ext_modules=[Pybind11Extension(
        "mader._core", [f"{HOME}/core.cpp"], cxx_std=17, include_dirs=["."],
        define_macros=[("BOOST_ALLOW_DEPRECATED_HEADERS", None)],
        depends=glob("boost/**/*.hpp", recursive=True))],
    # The folder build is CMake's.
    options={"build": {"build_base": "build-python"}},
)
