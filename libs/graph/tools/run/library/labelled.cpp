// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "run/library/calls.hpp"
#include "run/library/conversions.hpp"

#include <boost/graph/mader/nonzero_paths.hpp>

// Odd paths are the case in which the instance has no labels.

namespace mader
{
namespace
{

// Every terminal starts at 0, and a negative label marks any other vertex.
std::vector< label > start_labels(const instance& problem)
{
    std::vector< label > start;
    start.reserve(problem.vertices.size());
    for (const block_id block : problem.terminals.block_of)
        start.push_back(block == no_block ? -1 : 0);
    return start;
}

struct carry_label
{
    const instance* problem;

    label operator()(step e, label x) const
    {
        // A loop is its own reverse, and is on no path.
        return e.from == e.to ? x
                              : added(x, problem->label_from(e.from, e.index()),
                                  problem->modulus);
    }
};

} // namespace

answer solve_labelled(
    const context& task, const solve_options& options, search_control control)
{
    const std::vector< label > start = start_labels(task.problem);
    const carry_label carry { &task.problem };
    const monitoring_visitor visitor(control);
    answer result;
    if (options.hitting_set)
    {
        const auto found = boost::nonzero_path_hitting_set(
            task.g, start.data(), carry, options.library, visitor);
        result = answer_from(found.packing);
        if (found.vertices)
            result.hitting_set.value = { *found.vertices, {} };
    }
    else
        result = answer_from(boost::nonzero_path_packing(
            task.g, start.data(), carry, options.library, visitor));
    if (task.asked->labels == labelling::odd)
        return result;
    result.step_labels.emplace();
    for (const auto& [vertices, edges, count] : result.paths)
    {
        std::vector< label >& steps = result.step_labels->emplace_back();
        for (const edge_id e : edges)
            steps.push_back(task.problem.label_from(vertices[steps.size()], e));
    }
    return result;
}

void check_labelled(const context& task, const answer& claimed)
{
    const std::vector< label > start = start_labels(task.problem);
    const carry_label carry { &task.problem };
    std::vector< std::vector< step > > paths;
    for (const counted_path& each : claimed.paths)
        paths.push_back(claimed_path(task.problem, each).steps);
    const auto verify = [&](const auto&... proof)
    {
        return boost::verify_nonzero_path_packing(
            task.g, start.data(), carry, paths, proof...);
    };
    require_sound(task,
        claimed.proof ? verify(library_certificate< label >(*claimed.proof))
                      : verify());
    const auto& set = claimed.hitting_set.value;
    if (set
        && !boost::is_nonzero_path_hitting_set(
            task.g, start.data(), carry, set->vertices))
        throw false_claim("a path that could be packed avoids the hitting set");
}

} // namespace mader
