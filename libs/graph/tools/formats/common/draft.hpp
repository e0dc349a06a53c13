// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_FORMATS_COMMON_DRAFT_HPP
#define MADER_FORMATS_COMMON_DRAFT_HPP

#include "formats/common/attributes.hpp"
#include "formats/common/options.hpp"
#include "model/instance.hpp"

#include <array>
#include <bitset>
#include <optional>
#include <string>
#include <vector>

namespace mader
{

// What a file says of an edge's direction, and then what becomes of it.
enum class direction : std::uint8_t
{
    undirected,
    arc,
    unstated,
    mirrored, // an entry of a matrix or a list, which its other end may repeat
    removed,

    // These two come last. See instance::doubtful_edges.
    doubtful,
    unequal
};

// A graph as its reader finds it, with the vertices under their ids. What is
// alike in all formats comes later, in finish().
class draft : public instance
{
public:
    draft(const input& file, graph_options given);

    // These return the edge's index.
    std::size_t add_edge(edge ends, direction way, std::string_view place);

    // An entry of a matrix, which `is_above` the diagonal or not.
    void add_entry(edge ends, bool is_above, std::string_view place)
    {
        add_edge(ends, direction::mirrored, place);
        if (ends.source != ends.target)
            triangles.set(is_above);
    }

    // Looking an id up costs a cache miss. So the latest edges wait while the
    // memory for their ends is fetched, and get those only in find_ends().
    std::size_t add_edge(std::string_view source, std::string_view target,
        direction way, std::string_view place);
    void find_ends();

    // For a format that declares each vertex once. An edge may come before the
    // vertices that it joins, and check_declared() fails if one never comes.
    vertex declare(std::string_view id, std::string_view place);
    void check_declared();

    // The first edge that was passed here with the same ends and key. If that
    // is another one, `e` only repeats it and is removed.
    std::size_t unify(std::size_t e, std::string_view key = {});

    // These are for the latest edge. The text may be empty.
    void set_number(std::string_view text, std::string_view name = "weight");
    void set_id(std::string_view text);

    // Gives all edges of one direction another.
    void restate(direction from, direction to);

    // `the edge from "a" to "b"`, and then the cause.
    template < typename... Parts >
    [[noreturn]] void refuse_edge(std::size_t e, const Parts&... cause) const
    {
        in.fail_on(edge_lines[e], "the edge from ",
            quote(vertices[edges[e].source]), " to ",
            quote(vertices[edges[e].target]), cause...);
    }

    // For the summary.
    void report(const std::string& text) { readings.front() += ", " + text; }

    instance finish();

    const input& in;
    graph_options options;
    std::vector< direction > directions; // one for each edge
    attribute_table vertex_attributes;
    attribute_table edge_attributes;
    char separator = 0; // if the file is a table

    // The format gives an edge one number for both its directions.
    bool is_symmetric = false;

    // Whether a matrix has entries below, and above, its diagonal. A list of
    // neighbours counts as a matrix in the order of its rows.
    std::bitset< 2 > triangles;

    // Ids are mere numbers, and by custom the labels are the names.
    bool is_named_by_labels = false;

private:
    std::array< std::string, 32 > m_waiting_ids;
    std::size_t m_waiting = 0; // edges
    std::vector< std::size_t > m_declared_on; // each vertex's line, or 0
    name_table m_unified; // the ends and the key, as bytes
    std::vector< std::size_t > m_first_unified;
};

// The steps of finish(), in their order.

// Replaces the ids by names, if --name or the format's custom says where those
// are. What else the vertices could have been called is kept as their aliases.
void name_vertices(draft& graph);
void place_vertices(draft& graph);

// The labels, lengths and capacities that the options ask for.
void read_edge_numbers(draft& graph);

// Applies the flags and the defaults for arcs and for rows that mirror others.
void settle_directions(draft& graph);

// An edge that repeats an earlier one from its other end.
struct opposite_pair
{
    edge_id earlier;
    edge_id later;
    bool agree; // on their numbers
};

struct pairing
{
    std::vector< opposite_pair > pairs;
    std::optional< edge_id > single; // the first in no pair that is no loop
};

// Among the edges of this direction. Those that agree pair up first.
pairing pair_opposites(const draft& graph, direction way);

} // namespace mader

#endif
