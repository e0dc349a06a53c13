// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "support.hpp"

#include "output/writers.hpp"
#include "run/library/conversions.hpp"
#include "run/monitor.hpp"

#include <ctime>
#include <sstream>

// The questions that only the network answers: ends, mixes, counts and cuts.

using namespace mader_test;

namespace
{

using arguments = std::vector< std::string >;

constexpr const char* roads = "test/command/data/roads.dot";
constexpr const char* triangle = "test/command/data/triangle.dot";
constexpr const char* sparse = "test/command/data/sparse.dimacs";
constexpr const char* routes = "test/command/data/exports/suurballe.csv";

std::string answered(
    const arguments& flags, const std::string& standard_input = "")
{
    const outcome result = run(flags, standard_input);
    BOOST_CHECK_MESSAGE(result.status == 0, result.err);
    return result.out;
}

// Never regenerate these files: users have results like them.
struct stored_result
{
    stored_result(const char* graph_file, const std::string& name)
        : graph(graph_file)
        , json(file_bytes("test/command/data/" + name + ".json"))
    {
    }

    std::string verified(const char* form = "--format=dot") const
    {
        return answered({ graph, "--verify=-", form }, json);
    }

    void check_refuses(const std::string& from, const std::string& to,
        const std::string& cause) const
    {
        BOOST_TEST_CONTEXT(from << " changed to " << to)
        {
            check_failed(run({ graph, "--verify=-" }, replaced(json, from, to)),
                1, cause);
        }
    }

    const char* graph;
    std::string json;
};

// A square grid with uneven lengths, and a terminal at every eleventh vertex.
std::string uneven_grid(int side)
{
    std::string text = "graph {";
    for (int v = 0; v < side * side; ++v)
    {
        const std::string name = ' ' + std::to_string(v);
        if (v % 11 == 0)
            text += name + " [block=" + std::to_string(v % 3) + ']';
        for (const int step : { 1, side })
            if (v + step < side * side)
                text += name + " -- " + std::to_string(v + step)
                    + " [km=" + std::to_string(1 + v * (v + step) % 97) + ']';
    }
    return text + '}';
}

} // namespace

BOOST_AUTO_TEST_SUITE(questions)

BOOST_AUTO_TEST_CASE(routes_between_two_vertices)
{
    check_contains(answered({ routes, "--from=s", "--to=t" }),
        "3 openly disjoint paths, the maximum");
    // The shortest single route, s - a - b - t, is in no shortest pair.
    check_contains(answered({ routes, "--from=s", "--to=t", "--length=km",
                       "--max-paths=2" }),
        "Length: 8 by \"km\", the least");
    check_contains(answered({ routes, "--from=s", "--from=a", "--from=s",
                       "--to=t", "--to=b", "--disjoint=vertex", "--json" }),
        "\"size\": 2,\n  \"maximum\": true,\n  \"directed\": false,\n  "
        "\"from\": [\"s\",\"a\"],");
    check_contains(
        answered({ roads, "--from=x", "--to=z" }), "2 terminals in 2 blocks");
}

BOOST_AUTO_TEST_CASE(two_terminals_that_paths_may_not_share_get_a_hint)
{
    for (const outcome& result : { run({ routes, "--terminals=-" }, "s\nt\n"),
             run({ routes, "--from=s", "--to=t", "--disjoint=vertex" }) })
    {
        check_contains(result.out, "1 disjoint path, the maximum");
        check_contains(result.err, "pass --disjoint open");
    }
    BOOST_CHECK_EQUAL(run({ routes, "--from=s", "--to=t" }).err, "");
    BOOST_CHECK_EQUAL(run({ roads }).err, "");
}

BOOST_AUTO_TEST_CASE(bad_ends)
{
    check_failed(run({ routes, "--from=s", "--to=T" }), 1,
        R"(--to: vertex "T" is not in the graph, though "t" is)");
    check_failed(run({ routes, "--from=s", "--to=s" }), 1, "both --from and");
    check_failed(run({ routes, "--from=s" }), 2, "--from needs --to");
    check_failed(run({ routes, "--to=s" }), 2, "--to needs --from");
    for (const char* other : { "--terminals=f", "--odd", "--verify=f" })
        check_failed(run({ routes, "--from=s", "--to=t", other }), 2,
            "cannot be combined");
    check_failed(run({ routes, "--from=s", "--to=t", "--structure" }), 2,
        "--disjoint open, which --from implies");
}

// Loops change nothing but the number of edges, by which the method is chosen.
BOOST_AUTO_TEST_CASE(a_large_graph_has_its_bottleneck_too)
{
    const std::string terminals = "example/data/sample.terminals";
    check_contains(answered({ "-", "--terminals", terminals },
                       file_bytes("example/data/sample.txt")
                           + repeated("Mill Mill\n", 20000)),
        "Bottleneck: 5 vertices (Cliff, Shop1, Bridge, Shop2, Port1)\n");
}

BOOST_AUTO_TEST_CASE(the_bottleneck_is_named)
{
    const std::string bridged = "a b\nb c\nc a\nc d\nd e\ne f\nf d\n";
    check_contains(
        answered({ "-", "--from=a", "--to=f", "--disjoint=edge" }, bridged),
        "Bottleneck: 1 edge (c - d), a bridge");
    check_contains(answered({ routes, "--from=s", "--to=t" }),
        "Bottleneck: 3 vertices (a, b, c)\n");
}

BOOST_AUTO_TEST_CASE(only_a_question_with_ends_has_a_short_certificate)
{
    BOOST_CHECK_LT(
        answered({ sparse, "--from=1", "--to=4", "--json" }).size(), 400U);
    const scratch_folder folder;
    const std::string grid = folder.write("g.dot", uneven_grid(40));
    const std::string far
        = answered({ grid, "--from=0", "--to=820", "--json" });
    BOOST_CHECK_LT(far.size(), 2000U);
    check_contains(answered({ grid, "--verify=-" }, far), "proves maximum");
    for (const char* flag : { "--disjoint=vertex", "--disjoint=open",
             "--disjoint=edge", "--capacity=2", "--short" })
    {
        const std::string json
            = answered({ sparse, "--terminals=-", flag, "--json" }, "1\n4\n");
        for (const char* key : { "\"rest\"", "_edges\"" })
            BOOST_CHECK_MESSAGE(!mader::contains(json, key), flag << key);
    }
}

BOOST_AUTO_TEST_CASE(vertex_lengths)
{
    const arguments flags { routes, "--from=s", "--to=t", "--length=km",
        "--max-paths=1", "--vertex-lengths=-" };
    check_contains(answered(flags, "a 2\n"), "s - b - t (length 4)");
    check_contains(
        answered(flags, "node;length\nb;1,5\ns;10\n"), "s - a - t (length 14)");
    for (const std::string bad : { "-1", "far", "9223372036854775808" })
        check_failed(run(flags, "a 1\nb " + bad), 1, ":2: a length is");
}

BOOST_AUTO_TEST_CASE(a_least_length_that_just_fits)
{
    check_contains(
        answered({ "-", "--from=a", "--to=b", "--to=c", "--length=weight" },
            "x b 1\nc x 0\na x 9223372036854775807\n"),
        "a - x - c (length 9223372036854775807)");
}

BOOST_AUTO_TEST_CASE(a_length_comes_with_its_gap_or_its_proof)
{
    const scratch_folder folder;
    const std::string grid = folder.write("g.dot", uneven_grid(20));
    check_contains(
        answered({ grid, "--verify=-" },
            answered({ grid, "--length=km", "--shortest", "--json" })),
        "which its proof shows to be the least");

    mader::answer near;
    near.length = { 10031.0, false, 10000.0, std::nullopt };
    std::ostringstream summary;
    mader::write_summary(summary, {}, near);
    check_contains(summary.str(), "at most 0.4% over the least\n");
    BOOST_CHECK_EQUAL(mader::gap_text(1e9 + 1, 1e9), "0.01%");

    std::ostringstream progress;
    mader::monitor watcher(progress, std::chrono::seconds(0));
    boost::mader_bounded_shortening round {};
    round.length = 110.5;
    round.bound = 100;
    mader::monitoring_visitor({ &watcher }).shorten(round, 0);
    check_contains(progress.str(), "length 110.5, gap 10.5%");
}

BOOST_AUTO_TEST_CASE(a_time_limit_stops_every_problem)
{
    const scratch_folder folder;
    const std::string grid = folder.write("g.dot", uneven_grid(20));
    const std::string weights = "--weights=" + folder.write("w", "0 1\n");
    for (const std::string& flag :
        arguments { "--disjoint=vertex", "--disjoint=edge", "--shortest",
            "--edge-capacity=km", "--odd", "--multiway-cut", weights })
        BOOST_TEST_CONTEXT(flag)
        {
            const outcome result
                = run({ grid, flag, "--time-limit=0", "--json" });
            BOOST_CHECK_EQUAL(result.status, 0);
            check_contains(result.err, "the time limit was reached");
            check_contains(answered({ grid, "--verify=-" }, result.out),
                "not claimed to be the maximum");
        }
    BOOST_CHECK_EQUAL(
        answered({ grid, "--time-limit=1e6" }), answered({ grid }));
    check_failed(run({ grid, "--time-limit=1m" }), 2, "a number of seconds");
}

BOOST_AUTO_TEST_CASE(counts)
{
    const arguments wide { routes, "--from=s", "--to=t",
        "--capacity=1000000000000" };
    check_failed(run(wide), 1, "Pass --counts");
    arguments counting = wide;
    counting.emplace_back("--counts");
    check_contains(answered(counting), "1000000000000 x  s - c - t\n");

    const stored_result lanes(roads, "roads-lanes");
    const std::string drawing = lanes.verified("--dot");
    check_contains(drawing, R"(penwidth=8, xlabel="7/7")");
    check_contains(drawing, R"(penwidth=4.6, xlabel="hitting set, 4/4")");
    check_contains(drawing, R"("x" -- "z" [xlabel="0/5"])");
    check_contains(answered({ roads, "--start=-" },
                       answered({ roads, "--counts", "--json" })),
        "1 disjoint path, the maximum");
}

BOOST_AUTO_TEST_CASE(parallel_edges_are_verified_in_linear_time)
{
    const scratch_folder folder;
    const auto seconds_for = [&](std::size_t rows)
    {
        const std::string graph = folder.write("g", repeated("a b\n", rows));
        const std::string saved = answered(
            { graph, "--from=a", "--to=b", "--disjoint=edge", "--json" });
        const std::clock_t start = std::clock();
        check_contains(answered({ graph, "--verify=-" }, saved),
            std::to_string(rows) + " edge-disjoint paths, which");
        return static_cast< double >(std::clock() - start) / CLOCKS_PER_SEC;
    };
    // Quadratic time would give a factor of 400.
    BOOST_CHECK_LT(seconds_for(100000), 100 * seconds_for(5000) + 0.5);
}

BOOST_AUTO_TEST_CASE(multiway_cuts)
{
    check_contains(answered({ triangle, "--multiway-cut" }),
        "A multiway cut of 2 vertices and weight 2, the least\n");
    check_contains(answered({ triangle, "--multiway-cut", "--weights=-" },
                       "x 30\ny 20\nz 40\nw inf\n"),
        "weight 50, and none weighs less than 45\n");
    check_contains(answered({ routes, "--from=s", "--to=t", "--multiway-cut" }),
        "Cut: 3 vertices (a, b, c)\n");
    check_contains(stored_result(triangle, "triangle-cut").verified("--dot"),
        R"("y" [shape=box)");
    check_failed(run({ routes, "--from=s", "--to=a", "--multiway-cut" }), 1,
        R"(terminals "s" - "a", which are adjacent)");
    const arguments weighted { triangle, "--multiway-cut", "--weights=-" };
    check_failed(run(weighted, "x inf\ny inf\n"), 1,
        R"(on the path "a" - "x" - "y" - "b")");
    check_failed(run(weighted, "x 0.5\n"), 1, "inf or a whole number");
}

BOOST_AUTO_TEST_CASE(stored_counts_and_edges)
{
    const stored_result saved(roads, "roads-lanes");
    check_contains(saved.verified(), "7 paths within the capacities, which");
    check_same_json(saved.verified("--json"), saved.json);
    saved.check_refuses("\"count\": 4", "\"count\": 5", "the size is given");
    saved.check_refuses("\"count\": 4", "\"count\": 0", "at least 1");
    saved.check_refuses(
        "\"count\": 4", "\"count\": 9223372036854775807", "less than 2^63");
    saved.check_refuses("[0, 4]", "[0]", "one edge for each step");
    saved.check_refuses("[0, 4]", "[0, 3]", R"(that edge joins "c" and "y")");
    saved.check_refuses("[0, 4]", "[0, 8]", "there is no edge 8");
    saved.check_refuses("\"capacity\": 7", "\"capacity\": 6", "used up");
    saved.check_refuses("\"lanes\"", "\"km\"", "the result is wrong");
    saved.check_refuses("\"cut_edges\": [2]", "\"cut_edges\": [2, 2]", "twice");
    saved.check_refuses(
        "\"cut_edges\": [2]", "\"cut_edges\": [2, 5]", "gives the bound");
    saved.check_refuses("\"red\": [0]", "\"red\": [0, 7]", "gives the bound");
    saved.check_refuses("\"red\": [0]", "\"pink\": [0]", "\"pink\"");
    saved.check_refuses("[0, 1, 2]", "[0, 1]", "avoids the hitting set");
    saved.check_refuses("[0, 1, 2]", "[0, 1, 2, 4, 5]", "more than two");
    saved.check_refuses("\"size\"", R"("paths": [], "size")", "not both");

    const stored_result unlimited(roads, "roads-capacity");
    check_contains(unlimited.verified(), "Capacity: no limit, except at 1");
    check_same_json(unlimited.verified("--json"), unlimited.json);
    unlimited.check_refuses("null", "1", "already used");
}

BOOST_AUTO_TEST_CASE(capacity_zero_closes_a_terminal_of_open_paths)
{
    const stored_result closed(roads, "roads-closed-terminal");
    check_same_json(
        answered(
            { roads, "--disjoint=open", "--capacities=-", "--json" }, "b 0\n"),
        replaced(closed.json, "\"size\"",
            R"("directed": false, "capacities_limit_terminals": true, "size")"));
    check_contains(closed.json, "\"size\": 1");
    check_same_json(closed.verified("--json"), closed.json);

    // A result that lacks the key was found with the terminal open.
    const stored_result open(roads, "roads-open-terminal");
    check_contains(open.json, "\"size\": 2");
    check_same_json(open.verified("--json"), open.json);
    open.check_refuses("\"size\"", R"("zero_closes_terminals": true, "size")",
        "the result is wrong");
}

// The dead end w has two copies in this proof, for its two parallel edges.
BOOST_AUTO_TEST_CASE(stored_proof_counts_the_copies_as_it_was_found)
{
    const stored_result saved(
        "test/command/data/twin-roads.dot", "twin-roads-shortest");
    check_contains(saved.verified(), "which its proof shows to be the least");
}

// A proof of kind 2 is on the hub's copies, and one of kind 4 on its switches.
BOOST_AUTO_TEST_CASE(stored_proofs_through_a_hub)
{
    const char* const spokes = "test/command/data/spokes.dot";
    const char* const unproved = "does not show that the paths are shortest";
    const stored_result plain(spokes, "spokes-plain");
    const stored_result switched(spokes, "spokes-switched");
    for (const stored_result& saved : { plain, switched })
        check_contains(
            saved.verified(), "which its proof shows to be the least");
    plain.check_refuses("\"2 0 0", "\"4 0 0", unproved);
    switched.check_refuses("\"4 0 0", "\"2 0 0", unproved);
}

BOOST_AUTO_TEST_CASE(stored_proof_of_a_length)
{
    const stored_result saved(roads, "roads-shortest");
    check_contains(saved.verified(), "which its proof shows to be the least");
    check_same_json(saved.verified("--json"), saved.json);
    BOOST_CHECK_EQUAL(saved.verified("--memory-limit=8G"), saved.verified());
    const char* const unproved = "does not show that the paths are shortest";
    saved.check_refuses("2738188573441261568", "2938188573441261568", unproved);
    saved.check_refuses(" -936748722493063168\"", "\"", unproved);
    saved.check_refuses("\"2 -56", "\"2.0 -56", "64-bit integers");
    saved.check_refuses("\"x\": 2", "\"x\": 3", "the result is wrong");
    saved.check_refuses("\"x\": 2", "\"x\": -2", "is no length");
    saved.check_refuses(
        "bound\": 31", "bound\": 32", "greater than the length");

    // A packing that is longer, and says so truly.
    stored_result longer = saved;
    longer.json
        = replaced(replaced(saved.json, "\"length\": 31", "\"length\": 36.5"),
            R"(["b", "x", "z", "c"])", R"(["b", "x", "y", "c"])");
    longer.check_refuses("\"size\"", "\"size\"", unproved);
    longer.json = replaced(longer.json, "true", "false");
    check_contains(longer.verified(), "bound has no proof, and is not checked");
}

BOOST_AUTO_TEST_CASE(stored_line_for_a_pair)
{
    const stored_result saved(sparse, "sparse-pair");
    check_contains(saved.verified("--format=dimacs"),
        "2 openly disjoint paths, which the certificate proves maximum");
    check_contains(saved.verified("--json"), R"("rest":"to")");
    saved.check_refuses(R"("rest": "to")", R"("rest": "from")", "neither in");
    saved.check_refuses("[]", R"(["4"])", "neither in the cut");
    saved.check_refuses(R"("to": ["4"])", R"("to": ["5"])", "not a terminal");
    saved.check_refuses(R"("to": ["4"])", R"("to": ["1"])", "share none");
    saved.check_refuses(R"(["2", "3"])", R"(["2", "3", "5"])", "the bound 3");
    check_failed(run({ sparse, "--terminals=-",
                         "--verify=test/command/data/sparse-pair.json" },
                     "1\n4\n"),
        1, "Leave out --terminals");
}

BOOST_AUTO_TEST_CASE(stored_multiway_cut)
{
    const stored_result saved(triangle, "triangle-cut");
    check_contains(
        saved.verified(), "weight 5, and that none weighs less than 4.5");
    check_same_json(saved.verified("--json"), saved.json);
    const std::string cut = "[\"x\", \"y\"],\n    \"weight\": 5";
    saved.check_refuses(cut, R"(["x"], "weight": 3)", "does not separate");
    saved.check_refuses(cut, R"(["x", "y"], "weight": 4)", "does not weigh 4");
    saved.check_refuses(cut, R"(["x", "w"], "weight": 3)", "may not be cut");
    saved.check_refuses(cut, R"(["x", "b"], "weight": 4)", "may not be cut");
    saved.check_refuses(
        cut, R"(["x", "y", "z"], "weight": 9)", "does not need");
    saved.check_refuses(cut, R"(["x", "z"], "weight": 7)", "2 - 2/k");
    saved.check_refuses("4.5", "5", "not half of 9 paths");
    saved.check_refuses(
        R"(["x", "y", "z"])", R"(["x", "y"])", "two of the halves");
    saved.check_refuses("\"ones\": []", R"("ones": ["x"])", "do not weigh");
    saved.check_refuses("\"x\": 3", "\"x\": 2", "used up");
    saved.check_refuses(
        "\"size\"", R"("capacity": 9, "size")", "different problems");
}

BOOST_AUTO_TEST_SUITE_END()
