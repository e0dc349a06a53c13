// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_MODEL_ANSWER_HPP
#define MADER_MODEL_ANSWER_HPP

#include "model/instance.hpp"
#include "model/question.hpp"

#include <cstdint>
#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <vector>

namespace mader
{

struct counted_path
{
    vertex_list vertices;
    edge_id_list edges; // empty until they are needed
    std::uint64_t count = 1; // it is listed so often, unless counts are shown
};

// An edge, or one way along it. A directed graph has two arcs for a two-way
// edge e, and the one from its target to its source is -1 - e.
using arc_id = std::int32_t;

inline edge_id edge_of(arc_id arc)
{
    return static_cast< edge_id >((std::max)(arc, ~arc));
}

// The proof that no packing is larger.
struct certificate
{
    vertex_list cut;
    // By block, or in a problem with labels by label.
    std::map< std::int64_t, vertex_list > regions;

    // The block whose region also has every vertex that is not listed.
    std::optional< block_id > rest;
    vertex_list unplaced;

    std::vector< arc_id > cut_edges;
    std::vector< std::pair< arc_id, block_id > > region_edges;

    static constexpr block_id in_cut = no_block - 1;

    // For each vertex, the block of its region, `in_cut` or `no_block`.
    std::vector< block_id > places(std::size_t vertex_count) const
    {
        std::vector< block_id > place(vertex_count, rest.value_or(no_block));
        for (const vertex v : unplaced)
            place[v] = no_block;
        for (const vertex v : cut)
            place[v] = in_cut;
        for (const auto& [name, members] : regions)
            for (const vertex v : members)
                place[v] = static_cast< block_id >(name);
        return place;
    }
};

// The last three are about all packings with as many paths.
struct measurement
{
    total_length total;
    bool is_shortest = false;
    std::optional< total_length > bound;
    std::optional< std::vector< std::int64_t > > proof;
};

// Half the number of paths is a lower bound on its weight.
struct multiway_cut
{
    vertex_list vertices;
    std::uint64_t weight = 0;

    // An optimal solution of the linear program.
    vertex_list ones;
    vertex_list halves;
};

// What all maximum packings have in common, beside the certificate.
struct common_structure
{
    vertex_list always_covered;
    vertex_list one_block; // by the number of blocks that arrive
    vertex_list several_blocks;
};

// Terminals that the paths were to cover, and those that they leave out.
struct coverage
{
    vertex_list wanted;
    vertex_list uncovered;
};

// A part of the answer that has to be asked for, and that needs a whole search.
template < typename T > struct extra
{
    bool asked = false;
    std::optional< T > value;

    bool is_missing() const { return asked && !value; }
};

// All that the command reports about an instance. It comes from the solver or
// from a saved result, and goes to a writer.
struct answer
{
    std::shared_ptr< const question > asked = std::make_shared< question >();
    end_lists ends; // empty unless --from and --to, or a row, gave them
    std::vector< counted_path > paths;
    std::uint64_t unlisted = 0; // in their place, if only their number is read

    std::optional< certificate > proof; // absent after an early stop
    vertices_and_edges bottleneck; // empty in a saved result
    vertices_and_edges shared; // what routes use beyond its limit
    bool is_as_many_as_asked = false; // by --max-paths or --routes

    // Whether its ends are too little to name an edge by. It may refer to the
    // context of the search.
    std::function< bool(edge_id) > has_parallel = [](edge_id) { return false; };

    // A step's label counts along its path, and tells parallel edges apart.
    std::optional< std::vector< std::vector< label > > > step_labels;
    std::optional< measurement > length;
    std::optional< multiway_cut > cut; // absent after an early stop

    extra< vertices_and_edges > hitting_set;
    extra< vertices_and_edges > critical; // the loss of one costs a path
    extra< common_structure > structure;
    std::optional< coverage > cover;
    std::optional< std::vector< double > > weights; // one for each vertex

    // It is less than 2^63.
    std::uint64_t size() const
    {
        std::uint64_t total = unlisted;
        for (const counted_path& each : paths)
            total += each.count;
        return total;
    }

    bool is_maximum() const { return proof.has_value(); }

    bool is_complete() const
    {
        return (is_maximum() || is_as_many_as_asked) && !critical.is_missing()
            && !hitting_set.is_missing() && !structure.is_missing()
            && (!length || length->is_shortest);
    }
};

// What a pair has if nothing limits some path between the two.
constexpr std::size_t unlimited_paths = PTRDIFF_MAX;

// A row of the table of all pairs.
struct pair_count
{
    vertex from;
    vertex to;
    std::size_t paths;
};

} // namespace mader

#endif
