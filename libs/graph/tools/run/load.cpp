// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "run/load.hpp"

#include "formats/graph_file.hpp"
#include "formats/side/saved_answer.hpp"
#include "formats/side/vertex_files.hpp"
#include "run/verify.hpp"
#include "text/look_alikes.hpp"

#include <ostream>

namespace mader
{
namespace
{

std::vector< vertex > find_vertices(const instance& problem,
    const std::vector< std::string >& names, const char* flag)
{
    std::vector< vertex > found;
    for (const std::string& name : names)
        if (const std::optional< vertex > v = problem.vertices.find(name))
            found.push_back(*v);
        else
            throw input_error(flag
                + (": vertex " + describe_missing(name, problem.vertices)));
    return found;
}

// They become the terminals.
end_lists load_ends(instance& problem, const request& wanted)
{
    end_lists ends { find_vertices(problem, wanted.from, "--from"),
        find_vertices(problem, wanted.to, "--to") };
    if (const std::optional< vertex > v = normalise(ends))
        throw input_error("vertex " + quote(problem.vertices[*v])
            + " is given to both --from and --to");
    use_as_terminals(ends, problem);
    return ends;
}

std::vector< counted_path > load_start(
    const instance& problem, const std::string& name, const console& io)
{
    const text_file saved = open_file(name, {}, io);
    answer start;
    start.paths = read_saved_paths(saved.contents(), problem);
    if (const fault found = find_fault({ problem, start.asked }, start))
        saved.contents().fail("cannot start from these paths: " + *found);
    return std::move(start.paths);
}

} // namespace

void print_note(const console& io, const std::string& text)
{
    io.err << "mader: note: " << text << '\n';
}

text_file open_file(
    const std::string& name, const std::string& encoding, const console& io)
{
    return { name, io.in, encoding,
        [&io](const std::string& text) { print_note(io, text); } };
}

instance load_instance(const request& wanted, const console& io)
{
    const auto open = [&](const std::string& name)
    { return open_file(name, wanted.graph.encoding, io); };
    if (!wanted.terminals_file)
        return read_graph(open(wanted.graph_file).contents(), wanted.graph);
    // Opened first, so that a mistyped name need not wait for a large graph.
    const text_file terminals = open(*wanted.terminals_file);
    instance problem
        = read_graph(open(wanted.graph_file).contents(), wanted.graph);
    read_terminals(terminals.contents(), problem, wanted.graph.terminals_table,
        wanted.graph.block_column);
    return problem;
}

void refuse_doubtful_edges(
    const instance& problem, const std::function< bool(edge_id) >& matters)
{
    for (const edge_id e : problem.doubtful_edges)
        if (matters(e))
            throw input_error("the graph lists "
                + quote(problem.vertices[problem.edges[e].source]) + " and "
                + quote(problem.vertices[problem.edges[e].target])
                + " in both orders, but some other edges in only one. Pass "
                  "--merge-arcs if such a pair is one link, --parallel-arcs if "
                  "it is two, or --directed if each row is one-way");
}

std::shared_ptr< const question > load_question(
    instance& problem, const request& wanted, const console& io)
{
    const auto open = [&](const std::string& name)
    { return open_file(name, wanted.graph.encoding, io); };
    const std::optional< char > decimal = wanted.graph.decimal;
    const auto for_all = [&](std::int64_t value)
    { return std::vector< std::int64_t >(problem.vertices.size(), value); };
    question asked = wanted.asked;
    const std::int64_t usual = wanted.capacity.value_or(asked.usual_capacity());
    if (const auto& file = wanted.capacities_file)
        asked.capacities.emplace(usual,
            read_capacities(open(*file).contents(), problem, usual, decimal));
    else if (wanted.capacity)
        asked.capacities.emplace(usual, for_all(usual));
    if (const auto& file = wanted.vertex_lengths_file)
        asked.vertex_lengths
            = read_vertex_lengths(open(*file).contents(), problem, decimal);
    if (const auto& file = wanted.weights_file; wanted.multiway_cut)
        asked.cut_weights.emplace(1,
            file ? read_cut_weights(open(*file).contents(), problem, decimal)
                 : for_all(1));
    return std::make_shared< question >(std::move(asked));
}

solve_options load_options(
    instance& problem, const request& wanted, const console& io)
{
    const auto open = [&](const std::string& name)
    { return open_file(name, wanted.graph.encoding, io); };
    solve_options options = wanted.solving;
    if (!wanted.from.empty())
        options.ends = load_ends(problem, wanted);
    if (wanted.cover_file)
        options.cover = read_wanted_terminals(
            open(*wanted.cover_file).contents(), problem);
    if (wanted.weights_file && !wanted.multiway_cut)
        options.weights = read_weights(open(*wanted.weights_file).contents(),
            problem, wanted.graph.decimal);
    if (wanted.start_file)
        options.start = load_start(problem, *wanted.start_file, io);
    return options;
}

} // namespace mader
