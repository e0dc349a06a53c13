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

vertex_list find_vertices(
    const instance& problem, const text_list& names, const char* flag)
{
    vertex_list found;
    for (const std::string& name : names)
        if (const std::optional< vertex > v = problem.vertices.find(name))
            found.push_back(*v);
        else
            throw input_error(
                flag, ": vertex ", describe_missing(name, problem.vertices));
    return found;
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

    const auto open = [&](const optional_text& name)
    { return open_file(*name, wanted.graph, io); };
    const std::int64_t usual
        = wanted.capacity.value_or(asked->usual_capacity());
    if (const auto& file = wanted.capacities_file)
        asked->capacities = read_capacities(open(file), problem, usual);
    else if (wanted.capacity)
        asked->capacities.emplace(usual, problem.vertices.size());
    if (const auto& file = wanted.vertex_lengths_file)
        asked->vertex_lengths = read_vertex_lengths(open(file), problem);
    if (const auto& file = wanted.close_file)
        asked->closed = read_closures(open(file), problem);
    if (const auto& file = wanted.weights_file; wanted.multiway_cut)
        asked->cut_weights = file ? read_cut_weights(open(file), problem)
                                  : vertex_limits(1, problem.vertices.size());
    else if (file)
        options.weights = read_weights(open(file), problem);
    if (const auto& file = wanted.cover_file)
        options.cover = read_wanted_terminals(open(file), problem);
    if (wanted.start_file)
    {
        const text_file saved = open_file(*wanted.start_file, {}, io);
        answer start;
        start.paths = read_saved_paths(saved, problem);
        const auto of_start = std::make_shared< question >();
        of_start->closed = asked->closed;
        if (const auto fault = find_fault({ problem, of_start }, start))
            saved.fail("cannot start from these paths: " + *fault);
        options.start = std::move(start.paths);
    }
    return asked;
}

} // namespace mader
