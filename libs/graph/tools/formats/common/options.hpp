// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_FORMATS_COMMON_OPTIONS_HPP
#define MADER_FORMATS_COMMON_OPTIONS_HPP

#include "text/table.hpp"

#include <array>
#include <cstdint>
#include <optional>
#include <string>

namespace mader
{

struct format;

// Between what the paths run, which decides what becomes of a file's arcs.
enum class path_ends
{
    blocks, // which have no direction, so no edge is left one-way
    source_and_sink, // arcs are followed
    as_in_file // blocks, unless the file states a flow problem
};

enum class arc_reading
{
    as_in_file,
    directed, // the rows of a file that states no direction are arcs
    merged, // two opposite arcs are one edge
    parallel // each arc is an edge
};

constexpr const char* three_flags
    = "Pass --directed if each is one-way, --merge-arcs if a pair is one "
      "two-way link, or --parallel-arcs if it is two";

// What the user says about the files. The rest is worked out from them.
struct graph_options
{
    path_ends ends = path_ends::blocks;
    arc_reading arcs = arc_reading::as_in_file;

    // For a saved result that does not say how the graph was read. Its numbers
    // of edges and its names hold only under this reading: no file has
    // directions, zones or a flow problem, opposite arcs are two edges unless
    // they are merged, an edge that is listed again is another edge, vertices
    // whose labels repeat go by their ids, an empty block is a lone one, and
    // two Unicode forms of an id are two vertices.
    bool ignores_direction = false;

    const format* given_format = nullptr;
    bool as_is = false; // see input::is_trusted()
    std::string encoding; // empty for UTF-8
    std::string side_encoding; // of the other files, unless they are UTF-8
    table_options table;
    table_options terminals_table;
    std::optional< std::array< std::string, 2 > >
        columns; // names, or numbers from 1
    optional_text name_attribute;
    optional_text block_attribute;
    optional_text block_column; // of the terminals file
    optional_text network; // of a Pajek project: name or number
    optional_text link_ends; // in JSON: a key, or "position"
    std::optional< char > decimal; // the mark, in side files too
    bool names_vertices = false; // some flag or side file does

    // The attribute of the edges that holds their labels, or that which holds
    // their lengths, but not both. A number that a format gives each edge
    // without naming it is called "weight".
    optional_text label_attribute;
    std::int64_t modulus = 2;
    optional_text length_attribute;

    // That which holds their capacities. It goes with either of the above.
    optional_text capacity_attribute;

    // The length or capacity of an edge that lacks one.
    optional_text missing;

    bool keep_positions = false;

    // Whether the file is known to be an edge list, whatever it looks like. A
    // saved result says so too, since it would not fit another reading.
    bool is_shape_settled() const { return given_format || ignores_direction; }

    const optional_text& edge_attribute() const
    {
        return label_attribute ? label_attribute : length_attribute;
    }
};

} // namespace mader

#endif
