// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "run/load_question.hpp"

#include "formats/side/saved_answer.hpp"
#include "formats/side/vertex_files.hpp"
#include "run/load.hpp"
#include "run/verify.hpp"
#include "text/look_alikes.hpp"

namespace mader
{
namespace
{

vertex_list find_vertices(const instance& problem,
    const std::vector< std::string >& names, const char* flag)
{
    vertex_list found;
    for (const std::string& name : names)
        if (const std::optional< vertex > v = problem.vertices.find(name))
            found.push_back(*v);
        else
            throw input_error(flag
                + (": vertex " + describe_missing(name, problem.vertices)));
    return found;
}

// A listed capacity is an exception even if it is the usual one, since only a
// listed one limits an open end.
vertex_values< std::int64_t > listed_capacities(const input& in,
    instance& problem, std::int64_t usual, std::optional< char > decimal)
{
    constexpr std::int64_t unlisted = no_limit - 1;
    vertex_values< std::int64_t > capacities(
        unlisted, read_capacities(in, problem, unlisted, decimal));
    std::replace(capacities.of.begin(), capacities.of.end(), unlisted, usual);
    capacities.usual = usual;
    return capacities;
}

} // namespace

std::shared_ptr< const question > load_question(
    instance& problem, request& wanted, const console& io)
{
    solve_options& options = wanted.solving;
    const auto asked = std::make_shared< question >(wanted.asked);
    end_lists& ends = options.ends
        = { find_vertices(problem, wanted.from, "--from"),
              find_vertices(problem, wanted.to, "--to") };
    if (const auto& flow = problem.flow_ends)
        ends = { { flow->source }, { flow->target } };
    if (problem.flow_ends && !wanted.states_disjoint)
    {
        asked->disjoint = boost::mader_disjoint::edge;
        asked->has_counts = true;
        asked->edge_capacity_attribute
            = wanted.graph.capacity_attribute.value_or("capacity");
    }
    if (const std::optional< vertex > v = normalise(ends))
        throw input_error("vertex " + quote(problem.vertices[*v])
            + " is given to both --from and --to");
    if (!ends.empty())
        use_as_terminals(ends, problem);

    const auto open = [&](const request::file& name)
    { return open_file(*name, wanted.graph.encoding, io); };
    const std::optional< char > decimal = wanted.graph.decimal;
    const auto for_all = [&](std::int64_t value)
    { return std::vector< std::int64_t >(problem.vertices.size(), value); };
    const std::int64_t usual
        = wanted.capacity.value_or(asked->usual_capacity());
    if (const auto& file = wanted.capacities_file)
        asked->capacities
            = listed_capacities(open(file).contents(), problem, usual, decimal);
    else if (wanted.capacity)
        asked->capacities.emplace(usual, for_all(usual));
    if (const auto& file = wanted.vertex_lengths_file)
        asked->vertex_lengths
            = read_vertex_lengths(open(file).contents(), problem, decimal);
    if (const auto& file = wanted.close_file)
        asked->closed = read_closures(open(file).contents(), problem);
    if (const auto& file = wanted.weights_file; wanted.multiway_cut)
        asked->cut_weights.emplace(1,
            file ? read_cut_weights(open(file).contents(), problem, decimal)
                 : for_all(1));
    else if (file)
        options.weights = read_weights(open(file).contents(), problem, decimal);
    if (const auto& file = wanted.cover_file)
        options.cover = read_wanted_terminals(open(file).contents(), problem);
    if (wanted.start_file)
    {
        const text_file saved = open_file(*wanted.start_file, {}, io);
        answer start;
        start.paths = read_saved_paths(saved.contents(), problem);
        const auto of_start = std::make_shared< question >();
        of_start->closed = asked->closed;
        if (const auto fault = find_fault({ problem, of_start }, start))
            saved.contents().fail("cannot start from these paths: " + *fault);
        options.start = std::move(start.paths);
    }
    return asked;
}

} // namespace mader
