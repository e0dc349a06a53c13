// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "support.hpp"
#include "support/random.hpp"

// Labels, capacities and lengths, from the flags to each output and back.

using namespace mader_test;

namespace
{

using arguments = std::vector< std::string >;

constexpr const char* hubs = "vertex,capacity\nx,3\nz,0\n";

arguments operator+(arguments flags, const char* more)
{
    flags.emplace_back(more);
    return flags;
}

arguments turns() { return { "--label=turn", "--modulus=3" }; }

outcome on_forks(const arguments& flags, const std::string& standard_input = "")
{
    return run(flags + "test/command/data/forks.csv" + "--parallel-arcs"
            + "--terminals=test/command/data/forks.terminals",
        standard_input);
}

std::string printed(
    const arguments& flags, const std::string& standard_input = "")
{
    const outcome result = on_forks(flags, standard_input);
    BOOST_CHECK_MESSAGE(result.status == 0, result.err);
    return result.out;
}

std::string stored(const std::string& problem)
{
    return file_bytes("test/command/data/forks-" + problem + ".json");
}

void check_forgery(const std::string& problem, const std::string& from,
    const std::string& to, const std::string& cause)
{
    check_failed(
        on_forks({ "--verify=-" }, replaced(stored(problem), from, to)), 1,
        cause);
}

std::string first_line(const std::string& text)
{
    return text.substr(0, text.find('\n'));
}

// A multigraph whose weights may be labels or lengths. Each arc may be written
// backwards, with the label negated modulo 5.
std::string random_graph(std::size_t seed, bool turn_arcs)
{
    dice roll(seed);
    std::string text = "graph {";
    for (int v = 0; v < 6; ++v)
        text += ' ' + std::to_string(v)
            + " [block=" + std::to_string(roll.below(3)) + ']';
    for (std::size_t e = roll.between(5, 25); e != 0; --e)
    {
        std::size_t u = roll.below(12);
        std::size_t v = roll.below(12);
        std::size_t weight = roll.below(5);
        if (roll.chance(50) && turn_arcs)
        {
            std::swap(u, v);
            weight = 5 - weight;
        }
        text += ' ' + std::to_string(u) + " -- " + std::to_string(v)
            + " [weight=" + std::to_string(weight) + ']';
    }
    return text + '}';
}

} // namespace

BOOST_AUTO_TEST_SUITE(problems)

BOOST_AUTO_TEST_CASE(summaries)
{
    check_contains(printed({ "--odd" }),
        "1 disjoint odd path, the maximum\nGraph: 7 vertices, 8 edges, 4 "
        "terminals\n");
    const std::string labelled = printed(turns() + "--hitting-set");
    check_contains(labelled, "Labels: \"turn\" modulo 3\n");
    check_contains(run({ "-", "--label=turn", "--modulus=3" },
                       "graph { a [block=1] b [block=1] a -- x [turn=1] "
                       "b -- x [turn=2] }")
                       .out,
        "a - x - b (1 + 1 = 2 mod 3)\n");
    check_contains(labelled, "Hitting set: 1 vertex (x)\n");
    for (const char* engine : { "--engine=blossom", "--engine=parity" })
    {
        check_contains(printed({ engine, "--capacity=2" }),
            "4 paths within the capacities, the maximum");
        check_contains(
            printed({ engine, "--capacity=2", "--capacities=-" }, hubs),
            "Capacity: 2, except at 2 vertices (x, z)\n");
        check_contains(printed({ engine, "--capacities=-" }, "y,\" 0 \"\n"),
            "1 path within");
        check_contains(
            printed({ engine, "--capacities=-" }, "y 0\n"), "1 path within");
        check_contains(
            printed({ engine, "--short" }), "Length: 4 edges, the least");
        check_contains(printed({ engine, "--length=km" }),
            "Length: 7.5 by \"km\", the least");
    }
    check_contains(printed({ "--capacity=0" }), "0 paths within");
    check_contains(
        printed({ "--length=km", "--max-paths=1" }), "(length 3.5)\n");
}

// Never regenerate these files: users have results like them.
BOOST_AUTO_TEST_CASE(stored_results_verify_and_keep_their_form)
{
    for (const auto& [problem, verdict] :
        { std::pair("odd", "Verified: the hitting set"),
            std::pair("label", "Labels: \"turn\" modulo 3"),
            std::pair("capacity", "Capacity: 2, except at 2 vertices"),
            std::pair("length", "7.5 by \"km\", which solving again shows") })
    {
        check_contains(printed({ "--verify=-" }, stored(problem)), verdict);
        check_same_json(printed({ "--verify=-", "--json" }, stored(problem)),
            stored(problem));
    }
}

BOOST_AUTO_TEST_CASE(every_saved_result_verifies_and_is_printed_again)
{
    const scratch_folder folder;
    const arguments labels { "--label=weight", "--modulus=5" };
    for (std::size_t seed = 0; seed < 30; ++seed)
    {
        const std::string graph
            = folder.write("g.dot", random_graph(seed, false));
        for (arguments flags : { arguments { "--odd", "--hitting-set" }, labels,
                 labels + "--hitting-set", arguments { "--capacity=3" },
                 arguments { "--short" }, arguments { "--length=weight" },
                 arguments { "--shortest", "--structure" },
                 arguments { "--length=weight", "--disjoint=edge" },
                 arguments { "--length=weight", "--disjoint=open",
                     "--capacity=2", "--hitting-set" },
                 arguments { "--edge-capacity=weight", "--hitting-set" },
                 arguments {
                     "--edge-capacity=weight", "--capacity=3", "--shortest" },
                 arguments { "--from=0", "--to=1", "--to=2", "--counts" } })
            BOOST_TEST_CONTEXT(flags.front() << " with seed " << seed)
            {
                flags = flags + graph.c_str()
                    + (seed % 3 == 0 ? "--max-paths=1" : "--max-paths=99");
                const outcome saved = run(flags + "--json");
                BOOST_CHECK_EQUAL(saved.status, 0);
                for (const char* form : { "--json", "--dot" })
                    BOOST_CHECK_EQUAL(
                        run({ graph, "--verify=-", form }, saved.out).out,
                        run(flags + form).out);
            }
        // The same problem, written in another way.
        const outcome turned
            = run(labels + "-" + "--json", random_graph(seed, true));
        check_contains(
            run({ graph, "--verify=-" }, turned.out).out, "proves maximum");
    }
}

BOOST_AUTO_TEST_CASE(false_claims_are_refused)
{
    check_forgery("odd", "true,\n  \"hit", "false,\n  \"hit",
        "no terminal is in that block");
    check_forgery("odd", "\"odd\"", R"("capacity": 2, "odd")",
        "belong to different problems");
    check_forgery("odd", "\"odd\"", R"("disjoint": "edge", "odd")",
        "belong to different problems");
    check_forgery(
        "odd", "\"odd\"", R"("weights": {}, "odd")", "different problems");
    check_forgery("odd", "\"hitting_set\"", R"("hitting_set": [], "was")",
        "avoids the hitting set");

    check_forgery("label", "[1, 1]", "[1, 2]", "carries the label");
    check_forgery(
        "label", "[1, 1]", "[2, 2]", "needs an edge with the label 2");
    check_forgery("label", "[1, 1]", "[1]", "one label for each step");
    check_forgery("label", "[1, 1]", "[1, 4]", "a label from 0 to 2");
    check_forgery(
        "label", "\"modulus\": 3", "\"modulus\": 4", "the result is wrong");
    check_forgery("label", "\"modulus\": 3", "\"modulus\": 0", "at least 2");
    check_forgery("label", "\"modulus\"", "\"was\"", R"(no key "modulus")");
    check_forgery("label", "\"turn\"", "\"km\"", "a label is a whole number");

    check_forgery("capacity", "\"capacity\": 2", "\"capacity\": 1",
        "capacity is already used up");
    check_forgery(
        "capacity", "\"capacity\": 2", "\"capacity\": 3", "gives the bound");
    check_forgery(
        "capacity", "\"z\": 0", "\"z\": -1", "a capacity is a whole number");

    check_forgery("length", "7.5", "7.499999", "that of the paths is 7.5");
    check_forgery("length", "\"km\"", "null", "whole lengths");
    check_forgery("length", "\"length\"", "\"was\"", R"(no key "length")");
}

BOOST_AUTO_TEST_CASE(shortest_is_not_taken_on_trust)
{
    const std::string longer
        = R"({"size": 1, "maximum": false, "paths": [["c", "y", "z", "d"]],
        "length": 4, "length_attribute": "km", "shortest": false})";
    check_contains(
        printed({ "--verify=-" }, longer), "not claimed to be the least");
    check_failed(on_forks({ "--verify=-" }, replaced(longer, "false", "true")),
        1, "can have the length 3.5");
}

BOOST_AUTO_TEST_CASE(whole_lengths_are_summed_exactly)
{
    const std::string line = "graph { a [block=1] b [block=2] a -- x "
                             "[km=9007199254740993] x -- b [km=2] }";
    check_contains(run({ "-", "--length=km", "--json" }, line).out,
        "\"length\": 9007199254740995,");
    BOOST_CHECK_EQUAL(run({ "-", "--length=km" },
                          replaced(line, "2]", "9223372036854775807]"))
                          .status,
        1);
}

BOOST_AUTO_TEST_CASE(drawings)
{
    const std::string bold = R"( [color="#0072b2", penwidth=4, label=)";
    // Several packings are maximum, so this draws a stored one.
    const std::string labelled
        = printed({ "--verify=-", "--dot" }, stored("label"));
    check_contains(labelled, R"("x" -- "b" [label=" 2 ", dir=forward])");
    check_contains(labelled, R"("b" -- "x")" + bold + R"(" 2 ", dir=forward)");
    BOOST_CHECK_EQUAL(
        first_line(run({ "-", "--label=label", "--modulus=3" }, labelled).out),
        first_line(printed(turns())));
    check_contains(printed({ "--length=km", "--dot" }),
        R"("x" -- "b")" + bold + R"(" 1.5 ")");
    const std::string shared
        = printed({ "--verify=-", "--dot" }, stored("capacity"));
    check_contains(shared, R"(xlabel="capacity 3")");
    check_contains(shared, R"("a" -- "x" [color="#0072b2:#009e73")");
    check_contains(
        run({ "-", "--dot" }, "graph { a [pos=noun] }").out, "\"a\";");
}

BOOST_AUTO_TEST_CASE(ctrl_c_while_shortening_keeps_a_maximum_packing)
{
    const arguments flags { "example/data/depots.dot", "--json" };
    const outcome result
        = run_until("\rshortening ", flags + "--length=minutes");
    BOOST_CHECK_EQUAL(result.status, 130);
    check_contains(result.err, "may be longer than they need be");
    check_contains(result.out, "\"maximum\": true");
    check_contains(result.out, "\"shortest\": false");
    BOOST_CHECK_EQUAL(run(flags + "--verify=-", result.out).out, result.out);
}

BOOST_AUTO_TEST_CASE(bad_capacities)
{
    for (const std::string text :
        { "-1", "1.5", "many", "9223372036854775808" })
        check_failed(on_forks({ "--capacities=-" }, "y 1\nx " + text), 1,
            ":2: a capacity is inf or a whole number");
    check_failed(on_forks({ "--capacities=-" }, "x 1\nx 2\n"), 1,
        "has a capacity already");
    check_failed(
        on_forks({ "--capacities=-" }, "y 1\nx\n"), 1, "found no capacity");
    check_failed(
        on_forks({ "--capacities=-" }, "q 1\n"), 1, R"(:1: vertex "q")");
}

BOOST_AUTO_TEST_CASE(conflicting_flags)
{
    const auto check_usage = [](const arguments& flags, const char* cause)
    { check_failed(on_forks(flags), 2, cause); };
    for (const arguments& labels : { arguments { "--odd" }, turns() })
        for (const char* other :
            { "--disjoint=open", "--disjoint=edge", "--structure", "--start=f",
                "--cover=f", "--weights=f", "--verify=f", "--capacity=2",
                "--capacities=f", "--short", "--length=km", "--shortest",
                "--edge-capacity=km", "--counts", "--multiway-cut" })
            check_usage(labels + other, "cannot be combined");
    for (const char* flag : { "--capacity=2", "--capacities=f", "--short",
             "--length=km", "--vertex-lengths=f", "--edge-capacity=km" })
        for (const char* other :
            { "--start=f", "--cover=f", "--verify=f", "--multiway-cut" })
            check_usage({ flag, other }, "cannot be combined");
    check_usage(turns() + "--odd", "cannot be combined");
    check_usage({ "--structure", "--capacity=2" }, "for vertex-disjoint paths");
    check_usage({ "--odd", "--engine=parity" }, "only the blossom engine");
    check_usage(turns() + "--engine=parity", "only the blossom engine");
    check_usage({ "--label=turn" }, "needs --modulus");
    check_usage({ "--modulus=3" }, "needs --label");
    check_usage({ "--label=turn", "--modulus=1" }, "a whole number from 2");
    for (const char* flag :
        { "--capacity=-1", "--capacity=1.5", "--capacity=9223372036854775808" })
        check_usage({ flag }, "a whole number from 0");
    BOOST_CHECK_EQUAL(
        printed({ "--disjoint=vertex", "--short", "--length=km" }),
        printed({ "--length=km" }));
}

BOOST_AUTO_TEST_SUITE_END()
