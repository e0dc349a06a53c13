// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "run/load.hpp"

#include "formats/graph_file.hpp"
#include "formats/side/vertex_files.hpp"

#include <ostream>

namespace mader
{

void print_note(const console& io, const std::string& text)
{
    io.err << "mader: note: " << text << '\n';
}

text_file open_file(const std::string& name, const std::string& encoding,
    const console& io, bool is_side_file)
{
    return { name, io.in, encoding,
        [&io](const std::string& text) { print_note(io, text); },
        is_side_file };
}

instance load_instance(const request& wanted, const console& io)
{
    const graph_options& options = wanted.graph;
    const auto load_graph = [&]
    {
        return read_graph(
            open_file(wanted.graph_file, options.encoding, io, false)
                .contents(),
            options);
    };
    if (!wanted.terminals_file)
        return load_graph();
    // Opened first, so that a mistyped name need not wait for a large graph.
    const text_file terminals
        = open_file(*wanted.terminals_file, options.encoding, io);
    instance problem = load_graph();
    read_terminals(terminals.contents(), problem, options);
    return problem;
}

void refuse_doubtful_edges(
    const instance& problem, const std::function< bool(edge_id) >& matters)
{
    for (const edge_id e : problem.doubtful_edges)
        if (matters(e))
            throw input_error("the graph lists "
                + quote(problem.vertices[problem.edges[e].source]) + " and "
                + quote(problem.vertices[problem.edges[e].target])
                + " in both orders, but some other edges in only one. Pass "
                  "--merge-arcs if such a pair is one link, --parallel-arcs if "
                  "it is two, or --directed if each row is one-way");
}

} // namespace mader
