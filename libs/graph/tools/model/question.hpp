// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_MODEL_QUESTION_HPP
#define MADER_MODEL_QUESTION_HPP

#include "model/instance.hpp"

#include <boost/graph/mader/options.hpp>
#include <boost/range/algorithm/binary_search.hpp>

#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace mader
{

// A capacity without a limit, or the weight of a vertex that may not be cut.
constexpr std::int64_t no_limit = -1;

inline bool has(const vertex_list& sorted, vertex v)
{
    return boost::binary_search(sorted, v);
}

// A number for each vertex, most of which have the usual one.
template < typename T > struct vertex_values
{
    vertex_values(T usual_value, std::vector< T > values)
        : usual(usual_value)
        , of(std::move(values))
    {
        for (vertex v = 0; v < of.size(); ++v)
            if (of[v] != usual)
                exceptions.push_back(v);
    }

    vertex_values(T usual_value, std::size_t size)
        : usual(usual_value)
        , of(size, usual)
    {
    }

    void set(vertex v, T value) { of[exceptions.emplace_back(v)] = value; }

    T usual;
    std::vector< T > of;
    vertex_list exceptions; // sorted
};

// Capacities, or the weights of a cut.
using vertex_limits = vertex_values< std::int64_t >;

struct vertices_and_edges
{
    vertex_list vertices;
    edge_id_list edges;

    bool empty() const { return vertices.empty() && edges.empty(); }

    // Sorts both lists, and drops their repeats.
    vertices_and_edges& normalise();
};

// Which capacities limit a terminal under `open`. A saved result says which.
enum class terminal_limits
{
    none,
    zero,
    zero_and_exceptions
};

enum class labelling
{
    none,
    odd,
    nonzero
};

// The problem that an answer belongs to, apart from the graph and the
// terminals. Flags and saved results both give one.
struct question
{
    boost::mader_disjoint disjoint = boost::mader_disjoint::vertex;
    labelling labels = labelling::none; // with them, blocks are ignored
    bool has_lengths = false;
    bool has_counts = false; // each distinct path is listed once
    terminal_limits binding = terminal_limits::zero_and_exceptions;

    // So many paths, which exceed the limits as little as they can. 0 for the
    // most paths within them.
    std::size_t routes = 0;

    // As in graph_options: only a saved result can ask for it.
    bool ignores_direction = false;

    vertices_and_edges closed;
    optional_text edge_capacity_attribute;
    std::optional< vertex_limits > capacities;
    std::optional< vertex_values< total_length > > vertex_lengths;
    std::optional< vertex_limits > cut_weights;

    bool has_labels() const { return labels != labelling::none; }

    bool has_capacities() const
    {
        return capacities || edge_capacity_attribute || cut_weights;
    }

    bool is_vertex_disjoint() const
    {
        return disjoint == boost::mader_disjoint::vertex && !has_capacities();
    }

    // Whether the paths are open, and yet `v` has a limit if it is a terminal.
    bool limits_open_end(vertex v) const
    {
        return disjoint == boost::mader_disjoint::open && capacities
            && binding == terminal_limits::zero_and_exceptions
            && has(capacities->exceptions, v);
    }

    // The most paths at a vertex, or `no_limit`.
    std::int64_t capacity_at(vertex v, bool is_terminal) const
    {
        const std::int64_t given
            = capacities ? capacities->of[v] : usual_capacity();
        const bool is_lifted = is_terminal
            && disjoint == boost::mader_disjoint::open && !limits_open_end(v)
            && (given != 0 || binding == terminal_limits::none);
        return is_lifted ? no_limit : given;
    }

    // That of a vertex which is given none.
    std::int64_t usual_capacity() const
    {
        return disjoint == boost::mader_disjoint::edge ? no_limit : 1;
    }

    // The same for an edge.
    std::int64_t usual_edge_capacity(bool joins_terminals) const
    {
        return disjoint == boost::mader_disjoint::edge || routes != 0
                || (disjoint == boost::mader_disjoint::open && joins_terminals)
            ? 1
            : no_limit;
    }
};

// Whether a saved result names the edges of its paths. If not, a rule picks one
// of any parallel edges.
inline bool stores_edges(const instance& problem, const question& asked)
{
    return asked.has_counts || asked.routes != 0 || problem.is_directed();
}

// The two blocks of --from and --to. Each is sorted.
struct end_lists
{
    vertex_list from;
    vertex_list to;

    bool empty() const { return from.empty(); }
};

// Sorts the list, and drops its repeats. Returns one of them.
std::optional< std::uint32_t > make_set(std::vector< std::uint32_t >& list);

// Sorts the lists and drops their repeats. Returns a vertex that is in both.
std::optional< vertex > normalise(end_lists& ends);

// Replaces the terminals by the blocks "from" and "to".
void use_as_terminals(const end_lists& ends, instance& problem);

} // namespace mader

#endif
