// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "formats/formats.hpp"

#include "formats/foreign.hpp"
#include "text/strings.hpp"

namespace mader
{

const std::vector< format >& formats()
{
    // clang-format off
    static const std::vector< format > all = {
        { "edges", "edge list", "csv tsv edges edgelist el ncol", nullptr,
            read_edge_list },
        { "adjacency", "adjacency list", "adjlist", marks_adjacency_list,
            read_adjacency_list },
        { "matrix", "adjacency matrix", "", nullptr, read_adjacency_matrix },
        { "mtx", "Matrix Market", "mtx", marks_matrix_market,
            read_matrix_market },
        { "konect", "KONECT", "", marks_konect, read_konect },
        { "stp", "STP", "stp gr", marks_stp, read_stp },
        { "dimacs", "DIMACS", "dimacs col clq max gr", marks_dimacs,
            read_dimacs },
        { "metis", "METIS", "graph metis", nullptr, read_metis },
        { "tntp", "TNTP", "", marks_tntp, read_tntp },
        { "sndlib", "SNDlib", "", marks_sndlib, read_sndlib },
        { "graphml", "GraphML", "graphml xml", marks_graphml, read_graphml },
        { "dot", "DOT", "dot gv", marks_dot, read_dot },
        { "gml", "GML", "gml", marks_gml, read_gml },
        { "pajek", "Pajek", "paj pajek", marks_pajek, read_pajek },
        { "lgf", "LGF", "lgf", marks_lgf, read_lgf },
        { "json", "node-link JSON", "json", marks_node_link, read_node_link },

        { "", "GEXF", "gexf", nullptr, nullptr },
        { "", "XGMML", "xgmml", nullptr, nullptr },
        { "", "GXL", "gxl", nullptr, nullptr },
        { "", "OpenStreetMap XML", "osm", nullptr, nullptr },
        { "", "SIF", "sif", marks_sif, nullptr },
        { "", "GDF", "gdf", marks_gdf, nullptr },
        { "", "UCINET DL", "dl", marks_ucinet, nullptr },
        { "", "Netdraw VNA", "vna", marks_vna, nullptr },
        { "", "Tulip TLP", "tlp", marks_tulip, nullptr },
        { "", "LEDA", "gw lgr leda", marks_leda, nullptr },
        { "", "LGL", "lgl", marks_lgl, nullptr },
        { "", "TGF", "tgf", marks_tgf, nullptr },
        { "", "graph6 or sparse6", "g6 s6 d6 graph6 sparse6", marks_graph6,
            nullptr },
        { "", "the LG format of Graphs.jl", "", marks_graphs_jl, nullptr },
        { "", "NetworkX's multiline adjacency list", "",
            marks_multiline_adjacency, nullptr },
        { "", "Harwell-Boeing", "hb rb rua rsa psa pua", marks_harwell_boeing,
            nullptr },
        { "", "TSPLIB", "tsp atsp hcp", marks_tsplib, nullptr },
        { "", "hMETIS", "hgr", nullptr, nullptr },
        { "", "GFA", "gfa", marks_gfa, nullptr },
        { "", "RDF", "nt nq ttl rdf", marks_rdf, nullptr },
        { "", "Mermaid", "mmd mermaid", marks_mermaid, nullptr },
        { "", "YAML", "yaml yml", marks_yaml, nullptr },
    };
    // clang-format on
    return all;
}

const format* find_format(std::string_view name)
{
    for (const format& each : formats())
        if (each.read && is_keyword(name, each.name))
            return &each;
    return nullptr;
}

std::string format_names()
{
    std::string names;
    for (const format& each : formats())
        if (each.read)
            names.append(names.empty() ? "" : ", ").append(each.name);
    return names;
}

} // namespace mader
