// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_FORMATS_COMMON_DRAFT_HPP
#define MADER_FORMATS_COMMON_DRAFT_HPP

#include "formats/common/attributes.hpp"
#include "formats/common/options.hpp"
#include "model/instance.hpp"

#include <optional>
#include <string>
#include <vector>

namespace mader
{

// A graph as its reader finds it. What is alike in all formats comes later, in
// finish(): names, blocks and numbers from attributes, and the merging of arcs.
struct draft
{
    explicit draft(const graph_options& options);

    // Returns the edge's index.
    std::size_t add_edge(edge ends, direction way, std::string_view place)
    {
        if (edge_attributes.wants_any())
            edge_places.push_back(place);
        edges.push_back(ends);
        directions.push_back(way);
        return edges.size() - 1;
    }

    // For the latest edge. `word` is in the input, and may be empty.
    void set_number(std::string_view name, std::string_view word)
    {
        if (!word.empty())
            edge_attributes.set(edges.size() - 1, name, word, word);
    }

    void set_weight(std::string_view word) { set_number("weight", word); }

    vertex_names vertices; // by their ids
    std::vector< edge > edges;
    std::vector< direction > directions;
    std::vector< std::string_view > edge_places; // if an attribute is wanted
    attribute_table vertex_attributes;
    attribute_table edge_attributes;
    std::optional< partition > terminals; // if they are not in attributes

    // Marks the edges that the file takes back. It may be empty.
    std::vector< bool > is_removed;

    char separator = 0; // if the file is a table

    // The format gives an edge one number for both its directions.
    bool is_symmetric = false;

    // Where ids are mere numbers, the attributes that by custom hold the names.
    std::vector< std::string_view > customary_names;

    std::string format_title; // if it is not that of the reader's own row
    std::vector< std::string > details; // for the summary
};

instance finish(draft graph, const input& in, const graph_options& options);

} // namespace mader

#endif
