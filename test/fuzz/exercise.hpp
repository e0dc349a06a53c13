// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_TEST_FUZZ_EXERCISE_HPP
#define MADER_TEST_FUZZ_EXERCISE_HPP

#include "formats/formats.hpp"
#include "formats/graph_file.hpp"
#include "formats/side/pairs.hpp"
#include "formats/side/saved_answer.hpp"
#include "formats/side/vertex_files.hpp"
#include "output/writers.hpp"
#include "run/verify.hpp"
#include "text/encoding.hpp"

#include <algorithm>
#include <sstream>
#include <stdexcept>
#include <utility>

// Gives any bytes to every reader. Each must refuse them with an input_error,
// or return something consistent. Any other exception is a finding.

namespace mader_test
{

inline void require(bool holds, const char* claim)
{
    if (!holds)
        throw std::logic_error(std::string("not so: ") + claim);
}

// Whatever the names are, they survive being written and read.
inline void check_round_trips(const mader::instance& problem)
{
    if (problem.vertices.size() > 200 || problem.edges.size() > 1000)
        return;
    mader::answer result;
    result.proof.emplace();
    for (mader::vertex v = 0; v < problem.vertices.size(); ++v)
        result.proof->cut.push_back(v);
    try
    {
        std::ostringstream json;
        mader::write_json(json, problem, result);
        mader::instance copy = problem;
        const mader::answer saved
            = mader::read_saved_answer(mader::input("json", json.str()), copy);
        require(saved.proof && saved.proof->cut == result.proof->cut,
            "JSON keeps the names");

        std::ostringstream dot;
        mader::write_dot(dot, problem, result);
        const mader::instance drawn
            = mader::read_graph(mader::input("dot", dot.str()), {});
        require(
            drawn.edges.size() == problem.edges.size(), "DOT keeps the edges");
        for (mader::vertex v = 0; v < problem.vertices.size(); ++v)
            require(drawn.vertices.find(problem.vertices[v]) == v,
                "DOT keeps the names");
    }
    catch (const mader::input_error& error)
    {
        throw std::logic_error(error.what());
    }
}

inline void check_consistent(const mader::instance& problem)
{
    const std::size_t size = problem.vertices.size();
    for (const mader::edge& e : problem.edges)
        require(e.source < size && e.target < size, "edges join vertices");
    require(problem.edge_lines.size() == problem.edges.size(),
        "each edge has a line");
    require(!problem.is_directed()
            || problem.is_one_way.size() == problem.edges.size(),
        "each edge has a direction, if any has");
    require(problem.coordinates.empty() || problem.coordinates.size() == size,
        "each vertex has an entry for the map");
    for (mader::edge_id e = 0; e < problem.edges.size() && e < 1000; ++e)
        require(!problem.link_name(e).empty(), "each link has a name");
    const std::size_t lengths = std::visit(
        [](const auto& list) { return list.size(); }, problem.lengths);
    require(problem.labels.size() + lengths
            == (problem.edge_attribute ? problem.edges.size() : 0),
        "each edge has a label or a length, if one was asked for");
    require(problem.edge_capacities.empty()
            || problem.edge_capacities.size() == problem.edges.size(),
        "each edge has a capacity, if any has");
    for (const std::int64_t each : problem.edge_capacities)
        require(
            each >= 0 || each == mader::no_limit, "no capacity is negative");
    for (const mader::label each : problem.labels)
        require(each >= 0 && each < problem.modulus, "labels are residues");
    const mader::partition& terminals = problem.terminals;
    require(terminals.block_of.size() == size, "each vertex has an entry");
    if (size > 200)
        return;
    std::vector< bool > used(terminals.block_names.size());
    for (const mader::block_id block : terminals.block_of)
        if (block != mader::no_block)
            used.at(static_cast< std::size_t >(block)) = true;
    require(
        std::count(used.begin(), used.end(), false) == 0, "no block is empty");
}

// The graph that terminals files and saved results are read against.
inline mader::instance fixed_graph()
{
    return mader::read_graph(
        mader::input("fixed",
            R"(graph { a [block=red] b [block=blue] a -- x -- b -- 1 -- "a b" })"),
        {});
}

// The verifier must judge whatever is read, and what it accepts is printed.
inline void check_saved_answer(const mader::input& in)
{
    mader::instance problem = fixed_graph();
    mader::answer saved = mader::read_saved_answer(in, problem);
    if (saved.asked->edge_capacity_attribute)
        problem.edge_capacities.assign(problem.edges.size(), 2);
    if (saved.step_labels)
        problem.edge_attribute = "label";
    if (mader::find_fault({ problem, saved.asked }, saved))
        return;
    std::ostringstream out;
    mader::write_verified(out, problem, saved);
    mader::write_json(out, problem, saved);
    mader::write_dot(out, problem, saved);
}

inline void check_pairs(
    const mader::input& in, const mader::vertex_names& vertices)
{
    for (const mader::pair_row& row : mader::read_pairs(in, vertices))
        require(row.fault.empty() ? row.from != row.to
                    && (std::max)(row.from, row.to) < vertices.size()
                                  : row.fault.rfind("file:", 0) == 0,
            "a row has two vertices, or a message that names the file");
}

template < typename Attempt >
void exercise_side_readers(const mader::input& in, Attempt attempt)
{
    using namespace mader;
    instance fixed = fixed_graph();
    attempt([&] { check_saved_answer(in); });
    attempt([&] { read_saved_paths(in, fixed); });
    attempt([&] { check_pairs(in, fixed.vertices); });
    attempt([&] { read_vertex_lengths(in, fixed); });
    attempt([&] { read_cut_weights(in, fixed); });
    graph_options saved;
    attempt([&] { read_saved_problem(in, saved); });
    fixed.decimal = ',';
    attempt([&] { read_capacities(in, fixed, 1); });
    fixed.decimal.reset();
    attempt([&] { read_weights(in, fixed); });
    attempt([&] { read_wanted_terminals(in, fixed); });
    attempt([&] { read_closures(in, fixed); });
    graph_options by_column;
    by_column.terminals_table.header = true;
    by_column.block_column = "to";
    attempt([&] { read_terminals(in, fixed, by_column); });
    attempt(
        [&]
        {
            read_terminals(in, fixed);
            check_consistent(fixed);
            check_round_trips(fixed);
        });
}

// Returns how many readers accepted the bytes.
inline int exercise_readers(const std::string& bytes)
{
    using namespace mader;
    int accepted = 0;
    const auto attempt = [&](auto read)
    {
        try
        {
            read();
            ++accepted;
        }
        catch (const input_error& error)
        {
            require(std::string_view(error.what()).substr(0, 5) == "file:",
                "an error names the file");
        }
    };
    const notice_handler ignore = [](const std::string&) {};
    std::string text;
    attempt([&] { text = decode(bytes, "file"); });
    if (std::exchange(accepted, 0) == 0)
        return 0;

    // With no room to spare, a read past the end is one that ASan sees.
    const std::vector< char > exact(text.begin(), text.end());
    const input in("file", { exact.data(), exact.size() }, ignore);
    attempt(
        [&]
        {
            const instance problem = read_graph(in, {});
            check_consistent(problem);
            check_round_trips(problem);
        });
    for (const format& each : formats())
    {
        graph_options options;
        options.given_format = &each;
        attempt([&] { check_consistent(read_graph(in, options)); });
        options.label_attribute = "weight";
        options.modulus = 3;
        attempt([&] { check_consistent(read_graph(in, options)); });
        options.label_attribute.reset();
        options.keep_positions = true;
        options.table = { true, ',' };
        options.name_attribute = "id";
        options.length_attribute = "weight";
        options.arcs = arc_reading::merged;
        attempt([&] { check_consistent(read_graph(in, options)); });
        options.length_attribute.reset();
        options.capacity_attribute = "capacity";
        options.table = {};
        options.decimal = ',';
        options.arcs = arc_reading::as_in_file;
        options.ends = path_ends::source_and_sink;
        options.name_attribute = "label";
        options.missing = "inf";
        if (each.read == read_pajek)
            options.network = "2";
        if (each.read == read_node_link)
            options.link_ends = "position";
        attempt([&] { check_consistent(read_graph(in, options)); });
    }
    for (const char* second : { "3", "to" })
    {
        graph_options options;
        options.columns = { "2", second };
        attempt([&] { check_consistent(read_graph(in, options)); });
    }
    const input trusted("file", in.text(), ignore, true);
    attempt([&] { check_consistent(read_graph(trusted, {})); });
    attempt([&] { check_pairs(trusted, fixed_graph().vertices); });

    exercise_side_readers(in, attempt);
    return accepted;
}

} // namespace mader_test

#endif
