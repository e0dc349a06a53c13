// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "support.hpp"

// The flags for the related problems.

using namespace mader_test;

namespace
{

using arguments = std::vector< std::string >;

outcome on_hub(arguments more, const std::string& standard_input = "")
{
    more.emplace_back("test/command/data/hub.dot");
    return run(more, standard_input);
}

std::string from_hub(
    const arguments& flags, const std::string& standard_input = "")
{
    const outcome result = on_hub(flags, standard_input);
    BOOST_CHECK_EQUAL(result.err, "");
    BOOST_CHECK_EQUAL(result.status, 0);
    return result.out;
}

std::string json_of(arguments flags, const std::string& standard_input = "")
{
    flags.emplace_back("--json");
    return from_hub(flags, standard_input);
}

void check_stopped(int status, const arguments& flags,
    const std::string& standard_input, const std::string& cause)
{
    check_failed(on_hub(flags, standard_input), status, cause);
}

// A result is refused once `from` is changed to `to`.
void check_hub_forgery(const std::string& json, const std::string& from,
    const std::string& to, const std::string& cause)
{
    check_stopped(1, { "--verify", "-" }, replaced(json, from, to), cause);
}

std::size_t occurrences(const std::string& text, const std::string& part)
{
    std::size_t count = 0;
    for (auto at = text.find(part); at != std::string::npos;
         at = text.find(part, at + 1))
        ++count;
    return count;
}

constexpr const char* weights = "vertex,weight\na,1\nb,2.5\nc,-1e-3\nx,7\n";

} // namespace

BOOST_AUTO_TEST_SUITE(related)

BOOST_AUTO_TEST_CASE(summaries)
{
    for (const char* engine : { "--engine=blossom", "--engine=parity" })
    {
        check_contains(from_hub({ engine, "--disjoint=open" }),
            "4 openly disjoint paths, the maximum");
        check_contains(from_hub({ engine, "--disjoint=edge" }),
            "5 edge-disjoint paths, the maximum");
        check_contains(from_hub({ engine, "--hitting-set" }),
            "Hitting set: 2 vertices (e, x)");
        check_contains(from_hub({ engine, "--structure" }),
            "covers 3 terminals (c, d, e)\n  one block arrives at 2 vertices "
            "(a, b)");
        check_contains(from_hub({ engine, "--cover=-" }, "b\nd\n"),
            "Cover: 2 of 2 wanted terminals\n");
        check_contains(from_hub({ engine, "--cover=-" }, "a\nb\n"),
            "Cover: 1 of 2 wanted terminals, the most possible");
        check_contains(from_hub({ engine, "--weights=-" }, weights),
            "Weight: 2.499, the greatest");
        check_contains(from_hub({ engine, "--start=-" },
                           R"({"paths": [["b", "x", "d"]]})"),
            "  b [red] - x - ");
    }
}

BOOST_AUTO_TEST_CASE(vertex_is_the_default)
{
    BOOST_CHECK_EQUAL(json_of({ "--disjoint", "vertex" }), json_of({}));
}

BOOST_AUTO_TEST_CASE(stored_results_keep_their_form)
{
    const std::string stored = file_bytes("test/command/data/hub-1.0.json");
    check_same_json(json_of({ "--verify", "-" }, stored), stored);
    check_contains(from_hub({ "--verify", "-" }, stored),
        "Verified: the hitting set\nVerified: the structure\n");
}

BOOST_AUTO_TEST_CASE(every_saved_result_verifies_and_is_printed_again)
{
    const std::vector< std::pair< arguments, std::string > > questions = {
        { { "--disjoint=open" }, "" }, { { "--disjoint=edge" }, "" },
        { { "--hitting-set" }, "" }, { { "--structure" }, "" },
        { { "--cover=-", "--hitting-set" }, "a\nb\n" },
        { { "--weights=-", "--structure" }, "a 0.1\nb 0.30000000000000004\n" },
        { { "--start=-", "--structure", "--hitting-set" },
            R"({"paths": [["e", "d"]]})" }
    };
    for (const auto& question : questions)
        for (const char* limit : { "--max-paths=1", "--max-paths=9" })
        {
            arguments flags = question.first;
            flags.emplace_back(limit);
            const std::string saved = json_of(flags, question.second);
            BOOST_CHECK_EQUAL(json_of({ "--verify", "-" }, saved), saved);
            flags.emplace_back("--dot");
            BOOST_CHECK_EQUAL(from_hub({ "--verify", "-", "--dot" }, saved),
                from_hub(flags, question.second));
        }
}

BOOST_AUTO_TEST_CASE(early_stop_leaves_the_extras_null)
{
    check_contains(json_of({ "--hitting-set", "--structure", "--max-paths=1" }),
        "\"hitting_set\": null,\n  \"structure\": null");
    check_contains(from_hub({ "--hitting-set", "--max-paths=1" }),
        "Hitting set: not found");
}

BOOST_AUTO_TEST_CASE(false_claims_are_refused)
{
    const std::string edge = json_of({ "--disjoint=edge" });
    check_hub_forgery(edge, R"("edge")", R"("open")", "which is already used");
    check_hub_forgery(edge, R"("edge")", R"("arc")", R"(but found "arc")");
    check_hub_forgery(edge, R"("edge")", R"("edge", "hitting_set": [])",
        "avoids the hitting set");
    check_hub_forgery(edge, R"("edge")", R"("edge", "weights": {})",
        "belong to different problems");
    check_hub_forgery(edge, R"(["d","e"])", R"(["c","e"])",
        R"(uses an edge from vertex "c" to vertex "e")");
    check_hub_forgery(
        edge, R"(["d","e"])", R"(["a","e"])", "but there is none");
    check_hub_forgery(edge, R"(["d","e"])", "[]", "fewer than two");
    check_hub_forgery(json_of({ "--disjoint=open" }), R"("open")", R"("edge")",
        "gives the bound");

    const std::string hit = json_of({ "--hitting-set" });
    check_hub_forgery(
        hit, R"(["e","x"])", R"(["x"])", "avoids the hitting set");
    check_hub_forgery(hit, R"(["e","x"])", R"(["e","x","e"])", "twice");
    check_hub_forgery(
        hit, R"(["e","x"])", R"(["a","b","c","d","e"])", "more than two");

    const std::string structure = json_of({ "--structure" });
    check_hub_forgery(structure, R"(["c","d","e"])", R"(["c","e"])",
        R"(always_covered lacks vertex "d")");
    check_hub_forgery(structure, R"(["a","b"])", R"(["a","b","x"])",
        R"(one_block should not have vertex "x")");
    check_hub_forgery(structure, "[]", R"(["x"])", "several_blocks should not");
    check_hub_forgery(structure, "true", "false", "not called maximum");

    const std::string cover = json_of({ "--cover=-" }, "b\n");
    check_hub_forgery(
        cover, R"(["b"])", R"(["a"])", R"(uncovered lacks vertex "a")");
    check_hub_forgery(cover, R"(["b"])", R"(["x"])", "is not a terminal");
    check_hub_forgery(cover, R"([],"wanted":["b"])", R"(["a"],"wanted":["a"])",
        "another packing covers more");
    check_hub_forgery(
        json_of({ "--weights=-" }, weights), "2.5", "0.5", "a greater weight");
}

BOOST_AUTO_TEST_CASE(drawings)
{
    const std::string edge = from_hub({ "--disjoint=edge", "--dot" });
    BOOST_CHECK_EQUAL(occurrences(edge, "penwidth=4"), 7U);
    for (const char* colour :
        { "0072b2", "d55e00", "009e73", "cc79a7", "222222" })
        check_contains(edge, colour + std::string("\", penwidth=4"));
    BOOST_CHECK_EQUAL(
        occurrences(from_hub({ "--disjoint=open", "--dot" }), "penwidth=4"),
        5U);
    const std::string marked = from_hub(
        { "--hitting-set", "--structure", "--weights=-", "--dot" }, weights);
    BOOST_CHECK_EQUAL(occurrences(marked, "peripheries=2"), 2U);
    check_contains(marked, R"(xlabel="one, 2.5")");
    for (const std::string& drawing : { edge, marked })
        BOOST_CHECK_EQUAL(run({ "-", "--json" }, drawing).out, json_of({}));
}

BOOST_AUTO_TEST_CASE(bad_files)
{
    check_stopped(1, { "--start=-" }, R"({"paths": [["a", "x", "b"]]})",
        R"(path 0 joins vertex "a" and vertex "b")");
    check_stopped(1, { "--start=-" }, "{}", R"(no key "paths")");
    check_stopped(1, { "--cover=-" }, "x\n", R"(vertex "x" is not a terminal)");
    check_stopped(1, { "--cover=-" }, "a\nz\n", R"(:2: terminal "z")");
    check_stopped(1, { "--weights=-" }, "z 1\n", R"(:1: vertex "z")");
    check_stopped(1, { "--weights=-" }, "a 1\na 1\n", "has a weight already");
    check_stopped(
        1, { "--weights=-" }, "a\n", "expected a vertex and its weight");
    for (const std::string weight :
        { "nan", "inf", "1e999", "0x10", "1-2", "heavy" })
        check_stopped(
            1, { "--weights=-" }, "a " + weight, "a weight is a finite number");
}

BOOST_AUTO_TEST_CASE(conflicting_flags)
{
    for (const char* flag :
        { "--structure", "--start=f", "--cover=f", "--weights=f" })
        for (const char* other :
            { "--disjoint=open", "--disjoint=edge", "--verify=f" })
            check_stopped(2, { flag, other }, "", "cannot be combined");
    for (const arguments& flags : { arguments { "--start=f", "--cover=f" },
             arguments { "--start=f", "--weights=f" },
             arguments { "--cover=f", "--weights=f" },
             arguments { "--verify=f", "--hitting-set" },
             arguments { "--verify=f", "--disjoint=edge" } })
        check_stopped(2, flags, "", "cannot be combined");
    check_stopped(2, { "--disjoint=arc" }, "", "one of vertex, open, edge");
    check_stopped(2, { "--cover=-", "--terminals=-" }, "", "only one file");
}

BOOST_AUTO_TEST_SUITE_END()
