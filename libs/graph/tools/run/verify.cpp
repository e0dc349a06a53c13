// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "run/verify.hpp"

#include "model/lengths.hpp"
#include "output/writers.hpp"
#include "run/library/calls.hpp"
#include "run/library/network.hpp"
#include "run/path_edges.hpp"
#include "run/separation.hpp"

#include <algorithm>
#include <limits>

// Each check may rely on those before it in find_fault().

namespace mader
{
namespace
{

__extension__ using wide_count = unsigned __int128;

// No sum of finite capacities comes near that of an unlimited one.
wide_count widened(std::int64_t capacity)
{
    return capacity == no_limit ? wide_count { 1 } << 95U
                                : static_cast< wide_count >(capacity);
}

fault check_kinds(const context& task, const answer& claimed)
{
    const question& asked = *task.asked;
    if ((claimed.cover || claimed.weights) && !asked.is_plain())
        return "only vertex-disjoint paths with no labels or lengths can have "
               "a cover or weights";
    if (claimed.structure.value
        && (!asked.is_vertex_disjoint() || asked.has_labels()))
        return "only vertex-disjoint paths with no labels can have a structure";
    if (const auto& set = claimed.hitting_set.value; set
        && (asked.cut_weights || (asked.has_labels() && !set->edges.empty())))
        return "this problem has no such hitting set";
    return std::nullopt;
}

fault check_given_edges(const context& task, const answer& claimed)
{
    for (std::size_t p = 0; p < claimed.paths.size(); ++p)
    {
        const auto& [vertices, edges, count] = claimed.paths[p];
        for (std::size_t i = 0; i < edges.size(); ++i)
            if (const auto [u, v] = task.problem.edges[edges[i]];
                std::minmax(u, v) != std::minmax(vertices[i], vertices[i + 1]))
                return "path " + std::to_string(p) + " takes edge "
                    + std::to_string(edges[i]) + " from vertex "
                    + task.name(vertices[i]) + " to vertex "
                    + task.name(vertices[i + 1]) + ", but that edge joins "
                    + task.name(u) + " and " + task.name(v);
    }
    return std::nullopt;
}

fault check_packing(const context& task, const answer& claimed)
{
    return task.asked->has_labels() ? check_labelled(task, claimed)
                                    : make_network(task)->check(claimed);
}

std::vector< bool > marked(const context& task,
    std::initializer_list< const std::vector< vertex >* > lists)
{
    std::vector< bool > marks(num_vertices(task.g));
    for (const std::vector< vertex >* const list : lists)
        for (const vertex v : *list)
            marks[v] = true;
    return marks;
}

fault check_hitting_set(const context& task, const answer& claimed)
{
    if (!claimed.hitting_set.value)
        return std::nullopt;
    const auto& [vertices, edges] = *claimed.hitting_set.value;
    std::vector< bool > is_removed = marked(task, { &vertices });
    std::vector< bool > is_edge_removed(task.problem.edges.size());
    wide_count capacity = 0;
    for (const vertex v : vertices)
        capacity += widened(task.vertex_capacity(v));
    for (const edge_id e : edges)
    {
        if (is_edge_removed[e])
            return "the hitting set lists edge " + std::to_string(e) + " twice";
        is_edge_removed[e] = true;
        const auto [u, v] = task.problem.edges[e];
        capacity += (std::min)(
            { widened(task.edge_capacity(e)), widened(task.vertex_capacity(u)),
                widened(task.vertex_capacity(v)) });
    }
    for (vertex v = 0; v < is_removed.size(); ++v)
        is_removed[v] = is_removed[v] || task.vertex_capacity(v) == 0;
    for (edge_id e = 0; e < is_edge_removed.size(); ++e)
        is_edge_removed[e] = is_edge_removed[e] || task.edge_capacity(e) == 0;

    // With labels, this was checked with the paths.
    if (!task.asked->has_labels()
        && !separation(task, is_removed, is_edge_removed)
                .joining_path()
                .empty())
        return "a path between two blocks avoids the hitting set";
    if (capacity > 2 * wide_count { claimed.size() })
        return "the hitting set counts more than two for each path";
    return find_repeat(task, vertices, "the hitting set");
}

fault weigh(const context& task, const std::vector< vertex >& vertices,
    const std::string& title, wide_count& total)
{
    total = 0;
    for (const vertex v : vertices)
    {
        const std::int64_t weight = task.asked->cut_weights->of[v];
        if (task.is_terminal(v) || weight == no_limit)
            return title + " has vertex " + task.name(v)
                + ", which may not be cut";
        total += widened(weight);
    }
    return find_repeat(task, vertices, title);
}

// It is a solution if each path has a one or two halves, and optimal if its
// value is that of the packing.
fault check_linear_program(const context& task, const answer& claimed)
{
    const multiway_cut& cut = *claimed.cut;
    wide_count ones = 0;
    wide_count halves = 0;
    if (fault found = weigh(task, cut.ones, "ones", ones))
        return found;
    if (fault found = weigh(task, cut.halves, "halves", halves))
        return found;
    const separation apart(task, marked(task, { &cut.ones, &cut.halves }));
    if (!apart.joining_path().empty()
        || std::any_of(cut.halves.begin(), cut.halves.end(),
            [&](vertex v) { return apart.touches_two_blocks(v); }))
        return "a path between two blocks has neither one of the ones nor two "
               "of the halves";
    if (2 * ones + halves != claimed.size())
        return "the ones and halves do not weigh as much as the lower bound";
    return std::nullopt;
}

fault check_multiway_cut(const context& task, const answer& claimed)
{
    if (!claimed.cut)
        return std::nullopt;
    const multiway_cut& cut = *claimed.cut;
    wide_count weight = 0;
    if (fault found = weigh(task, cut.vertices, "the multiway cut", weight))
        return found;
    const separation apart(task, marked(task, { &cut.vertices }));
    if (const path& joining = apart.joining_path(); !joining.empty())
        return "the multiway cut does not separate vertex "
            + task.name(joining.front()) + " from vertex "
            + task.name(joining.back());
    if (weight != cut.weight)
        return "the multiway cut does not weigh " + std::to_string(cut.weight);
    for (const vertex v : cut.vertices)
        if (!apart.touches_two_blocks(v))
            return "the multiway cut does not need vertex " + task.name(v);
    const wide_count blocks = task.problem.terminals.block_names.size();
    if (weight * blocks + claimed.size() > claimed.size() * blocks
        && weight != 0)
        return "the multiway cut is not within 2 - 2/k of its lower bound";
    return check_linear_program(task, claimed);
}

// Whether `a` is less by more than the rounding of two sums of so many terms.
bool is_less(const total_length& a, const total_length& b, std::size_t terms)
{
    if (std::holds_alternative< std::int64_t >(a))
        return a < b;
    const double error = 2 * static_cast< double >(terms)
        * std::numeric_limits< double >::epsilon();
    return std::get< double >(a) < std::get< double >(b) * (1 - error);
}

fault check_length(const context& task, const answer& claimed)
{
    if (!claimed.length)
        return std::nullopt;
    const measurement& stated = *claimed.length;
    std::size_t terms = 0;
    for (const counted_path& each : claimed.paths)
        terms += each.vertices.size() + each.edges.size();
    const std::optional< total_length > total
        = length_of(task.problem, claimed);
    if (!total || is_less(*total, stated.total, terms)
        || is_less(stated.total, *total, terms))
        return "the length is given as " + exact_text(stated.total)
            + ", but that of the paths is "
            + (total ? exact_text(*total) : "too large to hold");
    if (stated.bound && is_less(stated.total, *stated.bound, terms))
        return "the bound on the length is greater than the length";
    if (!stated.is_shortest || stated.proof)
        return std::nullopt;

    // Files of the first release, and of other programs, hold no proof.
    solve_options options;
    options.must_be_shortest = true;
    options.library.memory_limit = task.memory_limit;
    options.library.max_paths = claimed.size();
    const measurement best = solve(task, options).length.value();
    if (is_less(best.total, stated.total, terms))
        return "it is called shortest, but as many paths can have the length "
            + exact_text(best.total);
    if (!best.is_shortest)
        return "it is called shortest, but solving again does not prove that. "
               "With \"shortest\": false, all the rest passes";
    return std::nullopt;
}

} // namespace

fault find_repeat(
    const context& task, std::vector< vertex > list, const std::string& title)
{
    std::sort(list.begin(), list.end());
    const auto twice = std::adjacent_find(list.begin(), list.end());
    return twice == list.end()
        ? fault()
        : title + " lists vertex " + task.name(*twice) + " twice";
}

fault find_fault(const context& task, answer& claimed)
{
    if (fault found = task.asked->has_counts ? check_given_edges(task, claimed)
                                             : assign_edges(task, claimed))
        return found;
    for (const auto check : { check_kinds, check_packing, check_hitting_set,
             check_multiway_cut, check_length, check_matroid })
        if (fault found = check(task, claimed))
            return found;
    return std::nullopt;
}

} // namespace mader
