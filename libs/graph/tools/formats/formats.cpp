// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "formats/formats.hpp"

#include "text/strings.hpp"

namespace mader
{

const std::vector< format >& formats()
{
    // clang-format off
    static const std::vector< format > all = {
        { "edges", "edge list", "csv tsv edges edgelist el ncol",
            read_edge_list },
        // NetworkX's write_adjlist puts the time in its second comment.
        { "adjacency", "adjacency list", "adjlist", read_adjacency_list,
            "# gmt " },
        { "matrix", "adjacency matrix", "", read_adjacency_matrix },
        { "mtx", "Matrix Market", "mtx", read_matrix_market,
            R"((%|.*%%)matrixmarket)" },
        { "konect", "KONECT", "", read_konect,
            R"(%\h*(bip\s|a?sym(\h+\S+)?\h*\n))" },
        { "stp", "STP", "stp", read_stp,
            R"(33d32945\h+stp|section\h+(graph|comments?|terminals)\s)" },
        // "p q 3 4" could also be an edge with two more columns.
        { "dimacs", "DIMACS", "dimacs col clq max gr", read_dimacs,
            R"(p\h+(edges?|col|clq|sp|max|min|asn|mat|tww?|tdp?|ds|cep|w?cnf))"
            R"(\h+\d+\h+\d)" },
        { "metis", "METIS", "graph metis", read_metis },
        { "tntp", "TNTP", "tntp", read_tntp, R"(<number\h+of\h)" },
        { "sndlib", "SNDlib", "", read_sndlib,
            R"(\?sndlib|nodes \(\h*\n|(?=<)(?!(?s:.*)<graphml)(?s:.*)<network)" },
        // Any XML and any JSON, so that the reader can say what it expects.
        { "graphml", "GraphML", "graphml xml", read_graphml,
            R"(<(\?xml|!|\w+\s+\w+(:\w+)?=)|.*<graphml)" },
        { "dot", "DOT", "dot gv", read_dot,
            R"((/\*.*\*/\s*)?(strict\s+)?(di)?graph\b\s*(".*"|\S*?))"
            R"(\s*(?>//.*\s*)*\{(?!'|\}\s*\w))" },
        { "gml", "GML", "gml", read_gml, R"((creator.*"\s+)?graph\s*\[)" },
        { "pajek", "Pajek", "paj pajek", read_pajek, R"(\*vertices\s)" },
        // "@nodes" could be a user's handle, but hardly above "label".
        { "lgf", "LGF", "lgf", read_lgf,
            R"(@(red_|blue_)?nodes(\h*\n|\s(?s:.*)label))" },
        { "json", "node-link JSON", "json", read_node_link,
            R"(\{\s*"|\[\s*[\[{])" },
    };
    // clang-format on
    return all;
}

const format* find_format(std::string_view name)
{
    for (const format& each : formats())
        if (is_keyword(name, each.name))
            return &each;
    return nullptr;
}

std::string format_names()
{
    return join(formats().size(), [](auto i) { return formats()[i].name; });
}

} // namespace mader
