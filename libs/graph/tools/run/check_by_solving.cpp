// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "run/solve.hpp"
#include "run/verify.hpp"

#include <boost/range/algorithm/mismatch.hpp>

#include <set>

namespace mader
{
namespace
{

// `truth` is sorted.
void compare(const context& task, const vertex_list& list,
    const vertex_list& truth, const std::string& title)
{
    const vertex_list given = distinct(task, list, title);
    const auto [g, t] = boost::mismatch(given, truth);
    if (g != given.end() && (t == truth.end() || *g < *t))
        throw false_claim(title, " should not have vertex ", task.name(*g));
    if (t != truth.end())
        throw false_claim(title, " lacks vertex ", task.name(*t));
}

std::set< vertex > covered_terminals(const answer& result)
{
    std::set< vertex > ends;
    for (const counted_path& each : result.paths)
        ends.insert({ each.vertices.front(), each.vertices.back() });
    return ends;
}

void check_structure(
    const context& task, const answer& claimed, const answer& truth)
{
    if (!claimed.is_maximum() || claimed.proof->rest
        || claimed.proof->places(num_vertices(task.g))
            != truth.proof->places(num_vertices(task.g)))
        throw false_claim(
            "it has a structure, but the packing is not called maximum, or its "
            "certificate is not the canonical one");
    const common_structure& given = *claimed.structure.value;
    const common_structure& parts = *truth.structure.value;
    compare(task, given.always_covered, parts.always_covered, "always_covered");
    compare(task, given.one_block, parts.one_block, "one_block");
    compare(task, given.several_blocks, parts.several_blocks, "several_blocks");
}

void check_cover(const context& task, const answer& claimed)
{
    solve_options options;
    options.cover = distinct(task, claimed.cover->wanted, "wanted");
    const auto covered = covered_terminals(claimed);
    vertex_list missed;
    for (const vertex v : *options.cover)
        if (!task.is_terminal(v))
            throw false_claim(
                "the wanted vertex ", task.name(v), " is not a terminal");
        else if (covered.count(v) == 0)
            missed.push_back(v);
    compare(task, claimed.cover->uncovered, missed, "uncovered");
    if (!missed.empty() && claimed.is_maximum()
        && solve(task, options).cover->uncovered.size() < missed.size())
        throw false_claim(
            "another packing covers more of the wanted terminals");
}

// All the heaviest bases of a matroid have the same weights, so no sum, and no
// rounding, is needed.
void check_weights(const context& task, const answer& claimed)
{
    const auto weights_of = [&](const answer& result)
    {
        std::multiset< double > weights;
        for (const vertex v : covered_terminals(result))
            weights.insert((*claimed.weights)[v]);
        return weights;
    };
    solve_options options;
    options.weights = claimed.weights;
    if (weights_of(solve(task, options)) != weights_of(claimed))
        throw false_claim("another maximum packing covers a greater weight");
}

} // namespace

void check_by_solving(const context& task, const answer& claimed)
{
    if (claimed.cover)
        check_cover(task, claimed);
    if (claimed.weights && claimed.is_maximum())
        check_weights(task, claimed);
    solve_options options;
    options.structure = claimed.structure.value.has_value();
    options.critical = claimed.critical.value.has_value();
    if (!options.has_extras())
        return;
    options.ends = claimed.ends;
    if (!claimed.is_maximum())
        options.library.max_paths = claimed.size();
    const answer truth = solve(task, options);
    if (options.structure)
        check_structure(task, claimed, truth);
    if (!options.critical)
        return;
    compare(task, claimed.critical.value->vertices,
        truth.critical.value->vertices, "critical");
    if (claimed.critical.value->edges != truth.critical.value->edges)
        throw false_claim("those are not the critical edges");
}

} // namespace mader
