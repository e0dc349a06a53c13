# Copyright 2026 The mader_s_path_packing authors.
# Distributed under the Boost Software License, Version 1.0. (See accompanying
# file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

# What core.cpp defines. Only `_network.py` calls it, and converts at once.

from typing import Any

UNLIMITED: int
Query: Any
Graph: Any
FloatGraph: Any
DiGraph: Any
FloatDiGraph: Any

class Unbounded(Exception): ...
