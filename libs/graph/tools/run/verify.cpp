// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "run/verify.hpp"

#include "model/lengths.hpp"
#include "output/writers.hpp"
#include "run/library/calls.hpp"
#include "run/library/network.hpp"
#include "run/path_edges.hpp"

#include <algorithm>
#include <limits>
#include <map>

// The library checks the paths and the proofs. Here is what only a saved result
// can get wrong. Each check may rely on those before it in find_fault().

namespace mader
{
namespace
{

// The library judges the edges. Here they are held against the vertices.
void check_given_edges(const context& task, const answer& claimed)
{
    const instance& problem = task.problem;
    // To the library, a two-way edge among arcs is two of them.
    std::map< edge_id, vertex > entered_from;
    for (const auto& [vertices, edges, count] : claimed.paths)
        for (std::size_t i = 0; i < edges.size(); ++i)
        {
            const edge_id e = edges[i];
            const auto [u, v] = problem.edges[e];
            const std::string cause
                = std::minmax(u, v) != std::minmax(vertices[i], vertices[i + 1])
                ? "joins " + task.name(u) + " and " + task.name(v)
                : task.is_closed[e]      ? "is closed"
                : !problem.is_directed() ? ""
                : problem.is_one_way[e] && u != vertices[i]
                ? "leads the other way"
                : entered_from.emplace(e, vertices[i]).first->second
                    != vertices[i]
                ? "is also taken the other way"
                : "";
            if (!cause.empty())
                throw false_claim("a path takes edge ", e, " from vertex ",
                    task.name(vertices[i]), ", but that edge ", cause);
        }
}

void check_hitting_set(
    const context& task, vertices_and_edges set, std::uint64_t paths)
{
    if (const auto e = make_set(set.edges))
        throw false_claim("the hitting set lists edge ", *e, " twice");
    wide_count capacity = 0;
    for (const vertex v : distinct(task, set.vertices, "the hitting set"))
        capacity += widened(task.vertex_capacity(v));
    for (const edge_id e : set.edges)
    {
        const auto [u, v] = task.problem.edges[e];
        capacity += (std::min)(
            { widened(task.edge_capacity(e)), widened(task.vertex_capacity(u)),
                widened(task.vertex_capacity(v)) });
    }
    if (capacity > 2 * wide_count { paths })
        throw false_claim("the hitting set counts more than two for each path");
}

void check_routes(const context& task, answer& claimed)
{
    claimed.is_as_many_as_asked = claimed.size() == task.asked->routes;
    if (!claimed.is_as_many_as_asked
        && (claimed.size() > task.asked->routes
            || (claimed.is_maximum() && claimed.size() != 0)))
        throw false_claim(
            "it should have ", counted(task.asked->routes, "route"));
    std::map< vertex, wide_count > at_vertex;
    std::map< edge_id, wide_count > on_edge;
    vertices_and_edges overfull;
    for (const auto& [vertices, edges, count] : claimed.paths)
    {
        for (const vertex v : vertices)
            if ((at_vertex[v] += count) > widened(task.vertex_capacity(v)))
                overfull.vertices.push_back(v);
        for (const edge_id e : edges)
            if ((on_edge[e] += count) > widened(task.edge_capacity(e)))
                overfull.edges.push_back(e);
    }
    if (overfull.normalise().vertices != claimed.shared.vertices
        || overfull.edges != claimed.shared.edges)
        throw false_claim("\"shared\" is not what the routes share");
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

void check_length(const context& task, const answer& claimed)
{
    const measurement& stated = *claimed.length;
    std::size_t terms = 0;
    for (const counted_path& each : claimed.paths)
        terms += each.vertices.size() + each.edges.size();
    const auto total = length_of(task.problem, claimed);
    if (!total || is_less(*total, stated.total, terms)
        || is_less(stated.total, *total, terms))
        throw false_claim("the length is given as ", exact_text(stated.total),
            ", but that of the paths is ",
            (total ? exact_text(*total) : "too large to hold"));
    if (stated.bound && is_less(stated.total, *stated.bound, terms))
        throw false_claim("the bound on the length is greater than the length");
    if (!stated.is_shortest || stated.proof)
        return;
    if (task.asked->routes != 0)
        throw false_claim("the routes are called shortest, but have no proof");

    // Files of the first release, and of other programs, hold no proof.
    solve_options options;
    options.ends = claimed.ends;
    options.must_be_shortest = true;
    options.library.memory_limit = task.memory_limit;
    options.library.max_paths = claimed.size();
    const measurement best = solve(task, options).length.value();
    if (is_less(best.total, stated.total, terms))
        throw false_claim(
            "it is called shortest, but as many paths can have the length ",
            exact_text(best.total));
    if (!best.is_shortest)
        throw false_claim("it is called shortest, but solving again does not "
                          "prove that. With \"shortest\": false, all the rest "
                          "passes");
}

} // namespace

vertex_list distinct(
    const context& task, vertex_list list, const std::string& title)
{
    if (const auto v = make_set(list))
        throw false_claim(title, " lists vertex ", task.name(*v), " twice");
    return list;
}

optional_text find_fault(const context& task, answer& claimed)
{
    try
    {
        if (stores_edges(task.problem, *task.asked))
            check_given_edges(task, claimed);
        else
            assign_edges(task, claimed);
        if (task.asked->has_labels())
            check_labelled(task, claimed);
        else
            make_network(task)->check(claimed);
        if (claimed.hitting_set.value)
            check_hitting_set(task, *claimed.hitting_set.value, claimed.size());
        if (task.asked->routes != 0)
            check_routes(task, claimed);
        if (claimed.cut)
            check_multiway_cut(task, claimed);
        if (claimed.length)
            check_length(task, claimed);
        check_by_solving(task, claimed);
        return std::nullopt;
    }
    catch (const false_claim& found)
    {
        return found.what();
    }
}

} // namespace mader
