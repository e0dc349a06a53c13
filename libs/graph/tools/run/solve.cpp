// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "run/solve.hpp"

#include "formats/common/options.hpp"
#include "model/lengths.hpp"
#include "run/library/calls.hpp"
#include "run/library/network.hpp"
#include "run/path_edges.hpp"
#include "text/input.hpp"

#include <boost/range/algorithm/stable_sort.hpp>

#include <algorithm>

namespace mader
{
namespace
{

// The same proof, with every vertex named unless it is in the region of `rest`.
// Those without capacity go in the cut.
void restate(
    const context& task, certificate& proof, std::optional< block_id > rest)
{
    const auto place = proof.places(num_vertices(task.g));
    proof.cut.clear();
    proof.regions.clear();
    proof.unplaced.clear();
    proof.rest = rest;
    for (vertex v = 0; v < place.size(); ++v)
        if (place[v] == certificate::in_cut || task.vertex_capacity(v) == 0)
            proof.cut.push_back(v);
        else if (place[v] != rest.value_or(no_block))
            (place[v] == no_block ? proof.unplaced : proof.regions[place[v]])
                .push_back(v);
}

// Only a question with ends may leave a region unsaid. It should, if that is
// much shorter: a search that had to cross the graph still ends at a small cut.
void choose_form(
    const context& task, const solve_options& options, certificate& proof)
{
    constexpr std::size_t worth_saving = 100;
    if (options.ends.empty() && (proof.rest || task.asked->capacities))
        return restate(task, proof, std::nullopt);
    for (const auto& [block, vertices] : proof.regions)
        if (!options.ends.empty() && !options.structure
            && vertices.size() >= num_vertices(task.g) / 2 + worth_saving)
            return restate(task, proof, static_cast< block_id >(block));
}

// The network cannot choose the paths' ends, but it gives what all maximum
// packings share.
answer solve_with_extras(
    const context& task, const solve_options& options, search_control control)
{
    answer result = solve_with_chosen_ends(task, options, control);
    if (!options.has_extras())
        return result;
    // A start may already have more paths than were asked for.
    solve_options same_size = options;
    if (!result.is_maximum())
        same_size.library.max_paths = result.size();
    answer other = make_network(task)->solve(same_size, control);
    result.critical = std::move(other.critical);
    if (other.structure.value)
        result.proof = std::move(other.proof);
    result.hitting_set = std::move(other.hitting_set);
    result.structure = std::move(other.structure);
    return result;
}

} // namespace

answer finish(const context& task, const solve_options& options, answer result)
{
    const question& asked = *task.asked;
    result.asked = task.asked;
    result.ends = options.ends;
    result.hitting_set.asked = options.hitting_set;
    result.critical.asked = options.critical;
    result.is_as_many_as_asked = result.size() == options.library.max_paths;
    result.has_parallel = [&task](edge_id e) { return task.has_parallel(e); };
    result.structure.asked = options.structure;
    refuse_doubts(task, result);
    if (result.proof)
        choose_form(task, options, *result.proof);
    if (asked.routes != 0)
        boost::stable_sort(result.paths,
            [&](const counted_path& a, const counted_path& b)
            {
                return length_of(task.problem, asked, a)
                    < length_of(task.problem, asked, b);
            });

    // A list of vertices stands for the shortest of the parallel edges.
    if (result.paths.empty()
        || !(stores_edges(task.problem, asked)
                ? result.paths.front().edges.empty()
                : asked.has_lengths || options.is_drawn))
        return result;
    assign_edges(task, result);
    if (auto& length = result.length; length && !length->is_shortest)
    {
        length->total = length_of(task.problem, result).value_or(length->total);
        length->bound
            = (std::min)(length->bound.value_or(length->total), length->total);
    }
    return result;
}

answer solve(
    const context& task, const solve_options& options, search_control control)
{
    // Only the network tells parallel edges apart, but on a large graph it
    // takes
    // twice the time and memory.
    constexpr std::size_t many_edges = 20000;
    const bool is_plain = task.problem.edges.size() > many_edges
        && task.asked->is_vertex_disjoint() && !task.asked->has_lengths
        && options.ends.empty() && !options.has_extras();
    const auto call = task.asked->has_labels()              ? solve_labelled
        : task.asked->cut_weights                           ? solve_multiway_cut
        : options.start || options.cover || options.weights ? solve_with_extras
        : is_plain                                          ? solve_plain
                                                            : nullptr;
    return finish(task, options,
        call ? call(task, options, control)
             : make_network(task)->solve(options, control));
}

void refuse_doubts(const context& task, const answer& result, bool about_all)
{
    const instance& problem = task.problem;
    const auto& doubts = problem.doubtful_edges;
    if (doubts.empty())
        return;
    bool matters = about_all || result.critical.asked;
    // A second edge beside another counts only where an edge has a limit, or
    // where it may be better than the two merged. Merging adds no path and
    // shortens none, so an answer that needs neither holds under both readings.
    for (const auto& [vertices, edges, count] : result.paths)
        for (std::size_t i = 0; i < edges.size(); ++i)
            if (const edge_id e = edges[i]; doubts.count(e) == 0)
                matters |= problem.may_be_directed
                    && problem.edges[e].source != vertices[i];
            else
                matters |= doubts.at(e) || task.edge_capacity(e) != no_limit
                    || task.asked->usual_edge_capacity(edges.size() == 1) == 1;
    if (const auto [u, v] = problem.edges[doubts.begin()->first]; matters)
        throw input_error("the graph lists ", task.name(u), " and ",
            task.name(v),
            " in both orders, but some other edges in only one, and the "
            "answer depends on what that means. ",
            three_flags);
}

void require_listable(const instance& problem, const answer& result)
{
    if (result.asked->has_counts)
        return;
    const std::uint64_t limit = std::max< std::uint64_t >(
        { 1U << 25U, 4 * problem.vertices.size(), 2 * problem.edges.size() });
    std::uint64_t room = limit;
    for (const counted_path& each : result.paths)
        if (each.count <= room / each.vertices.size())
            room -= each.count * each.vertices.size();
        else
            throw input_error("the capacities are too large to list the ",
                counted(result.size(), "path"),
                " one by one: they have more than ", limit,
                " vertices in all. Pass --counts to list each distinct path "
                "once, or limit their number with --max-paths");
}

} // namespace mader
