// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "run/solve.hpp"

#include "model/lengths.hpp"
#include "run/library/calls.hpp"
#include "run/library/network.hpp"
#include "run/path_edges.hpp"
#include "text/input.hpp"

#include <algorithm>

namespace mader
{
namespace
{

// The same proof, in the form that names every vertex of a region, and has
// those without capacity in its cut.
void list_in_full(const context& task, certificate& proof)
{
    const std::vector< block_id > place = proof.places(num_vertices(task.g));
    std::vector< std::vector< vertex > > members(
        task.problem.terminals.block_names.size());
    proof.cut.clear();
    for (vertex v = 0; v < place.size(); ++v)
        if (place[v] == certificate::in_cut || task.vertex_capacity(v) == 0)
            proof.cut.push_back(v);
        else if (place[v] != no_block)
            members[static_cast< std::size_t >(place[v])].push_back(v);
    proof.regions.clear();
    for (std::size_t block = 0; block < members.size(); ++block)
        if (!members[block].empty())
            proof.regions.push_back({ static_cast< std::int64_t >(block),
                std::move(members[block]) });
    proof.rest.reset();
    proof.unplaced.clear();
}

// The same proof with its largest region left unsaid, if that is much shorter.
// A search that had to cross the graph still ends at a small cut.
void abbreviate(const context& task, certificate& proof)
{
    const auto largest
        = std::max_element(proof.regions.begin(), proof.regions.end(),
            [](const region& a, const region& b)
            { return a.vertices.size() < b.vertices.size(); });
    constexpr std::size_t worth_saving = 100;
    if (proof.rest || largest == proof.regions.end()
        || largest->vertices.size() < num_vertices(task.g) / 2 + worth_saving)
        return;
    const std::vector< block_id > place = proof.places(num_vertices(task.g));
    for (vertex v = 0; v < place.size(); ++v)
        if (place[v] == no_block)
            proof.unplaced.push_back(v);
    proof.rest = static_cast< block_id >(largest->name);
    proof.regions.erase(largest);
}

// Makes the library's answer say what the stored format promises.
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
    if (auto& proof = result.proof;
        proof && result.ends.empty() && (proof->rest || asked.capacities))
        list_in_full(task, *proof);
    else if (proof && !result.ends.empty() && !options.structure)
        abbreviate(task, *proof);

    if (asked.routes != 0)
        std::stable_sort(result.paths.begin(), result.paths.end(),
            [&](const counted_path& a, const counted_path& b)
            {
                return length_of(task.problem, asked, a)
                    < length_of(task.problem, asked, b);
            });

    // A list of vertices stands for the shortest of the parallel edges.
    const bool needs_edges = stores_edges(task.problem, asked)
        ? !result.paths.empty() && result.paths.front().edges.empty()
        : asked.has_lengths || options.is_drawn;
    if (!needs_edges)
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

answer solve(
    const context& task, const solve_options& options, search_control control)
{
    const bool is_plain = task.asked->is_plain() && options.ends.empty()
        && !options.has_extras();
    const auto call = task.asked->has_labels()              ? solve_labelled
        : task.asked->cut_weights                           ? solve_multiway_cut
        : options.start || options.cover || options.weights ? solve_with_extras
        : is_plain                                          ? solve_plain
                                                            : nullptr;
    return call ? finish(task, options, call(task, options, control))
                : solve(task, *make_network(task), options, control);
}

answer solve(const context& task, network& net, const solve_options& options,
    search_control control)
{
    return finish(task, options, net.solve(options, control));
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
            throw input_error("the capacities are too large to list the "
                + counted(result.size(), "path")
                + " one by one: they have more than " + std::to_string(limit)
                + " vertices in all. Pass --counts to list each distinct path "
                  "once, or limit their number with --max-paths");
}

} // namespace mader
