// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "run/load.hpp"

#include "formats/graph_file.hpp"
#include "formats/side/vertex_files.hpp"

#include <ostream>

namespace mader
{

text_file open_file(const std::string& name, const graph_options& options,
    const console& io, bool is_side_file)
{
    return { name, io.in,
        is_side_file ? options.side_encoding : options.encoding,
        [&io](const std::string& text)
        { io.err << "mader: note: " << text << '\n'; },
        is_side_file, options.as_is || options.ignores_direction };
}

instance load_instance(const request& wanted, const console& io)
{
    const graph_options& options = wanted.graph;
    const auto load_graph = [&]
    {
        return read_graph(
            open_file(wanted.graph_file, options, io, false), options);
    };
    if (!wanted.terminals_file)
        return load_graph();
    // Opened first, so that a mistyped name need not wait for a large graph.
    const text_file terminals = open_file(*wanted.terminals_file, options, io);
    instance problem = load_graph();
    read_terminals(terminals, problem, options);
    return problem;
}

} // namespace mader
