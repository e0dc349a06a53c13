// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_FORMATS_GRAPH_FILE_HPP
#define MADER_FORMATS_GRAPH_FILE_HPP

#include "formats/common/options.hpp"
#include "model/instance.hpp"
#include "text/input.hpp"

namespace mader
{

// The format is the one in the options. Failing that, a mark in the file's
// first lines decides, then the extension of its name, and then its shape.
instance read_graph(const input& in, const graph_options& options);

} // namespace mader

#endif
