// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "run/command.hpp"
#include "support.hpp"

#include <sstream>
#include <utility>

// The command from its arguments to its output and exit status.

using namespace mader_test;

namespace
{

using arguments = std::vector< std::string >;

constexpr const char* star = "test/command/data/star.dot";

// The short middle path is found first, and a search must exchange it.
constexpr const char* needs_exchange
    = "graph { a, c [block=red]; b, d [block=blue];"
      "b -- c; a -- 1 -- 2 -- b; c -- 3 -- 4 -- d }";

outcome run_sample(arguments more, const std::string& standard_input = "")
{
    more.insert(more.end(),
        { "example/data/sample.txt", "--terminals",
            "example/data/sample.terminals" });
    return run(more, standard_input);
}

outcome verify_star(const std::string& json)
{
    return run({ star, "--verify", "-" }, json);
}

std::string claim(
    const std::string& paths, const std::string& certificate, int size = 1)
{
    return R"({"size": )" + std::to_string(size)
        + R"(, "maximum": true, "paths": )" + paths + R"(, "certificate": )"
        + certificate + '}';
}

} // namespace

BOOST_AUTO_TEST_SUITE(command)

BOOST_AUTO_TEST_CASE(summary)
{
    const outcome result = run_sample({});
    BOOST_CHECK_EQUAL(result.status, 0);
    BOOST_CHECK_EQUAL(result.err, "");
    // The manual shows this file.
    BOOST_CHECK_EQUAL(result.out, file_bytes("example/data/sample.expected"));
    check_contains(result.out, "3 disjoint paths, the maximum\n");
    check_contains(result.out, "the cut (Bridge)");
}

BOOST_AUTO_TEST_CASE(json_has_the_stored_form)
{
    check_same_json(run({ star, "--json", "--max-paths", "0" }).out,
        replaced(file_bytes("test/command/data/star-stopped-1.0.json"), "{",
            R"({"directed": false,)"));
    check_same_json(
        run({ star, "--json", "--verify", "test/command/data/star-1.0.json" })
            .out,
        file_bytes("test/command/data/star-1.0.json"));
}

// Never regenerate these files: users have results like them.
BOOST_AUTO_TEST_CASE(results_of_version_1_0_still_verify)
{
    check_contains(
        run({ star, "--verify", "test/command/data/star-1.0.json" }).out,
        "Verified: 1 disjoint path, which the certificate proves maximum\n");
    check_contains(
        run({ star, "--verify", "test/command/data/star-stopped-1.0.json" })
            .out,
        "Verified: 0 disjoint paths, not claimed to be the maximum\n");
}

BOOST_AUTO_TEST_CASE(verify_ignores_unknown_keys_and_order)
{
    const std::string deep
        = repeated("[{\"k\":", 50000) + "-1.5e3" + repeated("}]", 50000);
    check_contains(
        verify_star(
            R"({"certificate": {"later": [true, null, {}], "cut": ["\u0078"],
        "regions": {"blue": ["c", "b"], "red": ["a", "d"]}}, "paths": [["c", "x", "a"]],
        "maximum": true, "size": 1, "later": )"
            + deep + '}')
            .out,
        "proves maximum");
}

BOOST_AUTO_TEST_CASE(verify_rejects_wrong_results)
{
    const std::string paths = R"([["a", "x", "b"]])";
    const std::string proof
        = R"({"cut": ["x"], "regions": {"red": ["a", "d"], "blue": ["b", "c"]}})";
    const std::string good = claim(paths, proof);
    BOOST_CHECK_EQUAL(verify_star(good).status, 0);
    const auto rejected = [](const std::string& json, const std::string& cause)
    { check_failed(verify_star(json), 1, cause); };
    rejected(claim(R"([["a", "b"]])", proof), "\"a\"");
    rejected(claim(R"([["b", "x", "c"]])", proof), "the result is wrong");
    rejected(claim("[[]]", proof), "the result is wrong");
    rejected(claim("[]", proof, 0), "the result is wrong");
    rejected(claim(paths, R"({"cut": ["x"], "regions": {}})"),
        "the result is wrong");
    rejected(claim(paths, proof, 2), "size is given as \"2\"");
    rejected(claim(paths, "null"), "no certificate");
    rejected(claim(R"([["a", "z"]])", proof), "\"z\" is not in the graph");
    rejected(claim(R"([["\ud800"]])", proof), "surrogate");
    rejected(
        claim(paths, R"({"cut": [], "regions": {"pink": []}})"), "\"pink\"");
    rejected(claim(paths, R"({"cut": [], "cut": []})"), "repeated");
    rejected(R"({"size": 0, "maximum": false})", "no key \"paths\"");
    rejected(good + "{}", "expected end of input");
    for (std::size_t size = 0; size < good.size(); ++size)
        rejected(good.substr(0, size), "standard input:1: ");
}

BOOST_AUTO_TEST_CASE(names_stay_text)
{
    const std::string graph
        = "graph { 007 [block=1]; \"q\\\"\\\\\" [block=\"<&>\"];"
          "007 -- \"l\n\x1b\" -- \"q\\\"\\\\\" }";
    const outcome json = run({ "-", "--json" }, graph);
    for (const char* name :
        { R"("007")", R"("q\"\\\\")", R"("l\n\u001b")", R"("<&>":[)" })
        check_contains(json.out, name);
    BOOST_CHECK(!mader::contains(run({ "-" }, graph).out, "\x1b"));

    const outcome dot = run({ "-", "--dot" }, graph);
    check_contains(dot.out, ">&#60;&#38;&#62;</td>");
    BOOST_CHECK_EQUAL(run({ "-", "--json" }, dot.out).out, json.out);
}

BOOST_AUTO_TEST_CASE(the_drawing_marks_the_answer)
{
    const std::string dot
        = run({ star, "--dot", "--verify", "test/command/data/star-1.0.json" })
              .out;
    check_contains(dot, R"("a" [block="red", fillcolor=)");
    check_contains(dot, R"("x" [shape=box)");
    check_contains(dot, R"("a" -- "x" [color="#0072b2", penwidth=4)");
    check_contains(dot, R"("a" -- "x";)"); // the parallel edge
    check_contains(dot, R"("x" -- "c";)");
}

BOOST_AUTO_TEST_CASE(max_paths)
{
    const outcome result = run_sample({ "--max-paths=2", "--json" });
    BOOST_CHECK_EQUAL(result.status, 0);
    check_contains(run_sample({ "--verify", "-" }, result.out).out,
        "2 disjoint paths, not claimed");
    check_contains(run_sample({ "--max-paths", "99999999999999999999999" }).out,
        "3 disjoint paths, the maximum");
}

BOOST_AUTO_TEST_CASE(parity_engine)
{
    const outcome result = run_sample(
        { "--engine", "parity", "--json", "--memory-limit", "1MiB" });
    check_contains(run_sample({ "--verify", "-" }, result.out).out,
        "3 disjoint paths, which the certificate proves");

    check_failed(
        run({ "-", "--engine=parity", "--memory-limit=1" }, needs_exchange), 1,
        "the memory limit is 1. Use the default engine");
    BOOST_CHECK_EQUAL(
        run({ "-", "--memory-limit=1" }, needs_exchange).status, 0);
}

BOOST_AUTO_TEST_CASE(a_terminals_file_replaces_the_graphs_own)
{
    check_contains(run({ star, "--terminals", "-" }, "b\nc\n").out,
        "2 terminals in 2 blocks");
}

BOOST_AUTO_TEST_CASE(a_certain_zero_gets_a_hint)
{
    for (const auto& [result, hint] :
        { std::pair(run({ "-" }, "a b\n"), "--terminals FILE"),
            std::pair(
                run({ star, "--terminals", "-" }, ""), "lists no terminals"),
            std::pair(run({ star, "--terminals", "-" }, "a red\nb red\n"),
                "only one block") })
    {
        BOOST_CHECK_EQUAL(result.status, 0);
        check_contains(result.out, "0 disjoint paths");
        check_contains(result.err, hint);
    }
}

BOOST_AUTO_TEST_CASE(flags_reach_the_readers)
{
    const outcome result
        = run({ "-", "--format", "EDGES", "--header", "yes", "--separator", "|",
                  "--encoding", "windows-1252" },
            "graph {|x\n\xe9|b\n");
    check_contains(result.out, "2 vertices, 1 edge,");
    BOOST_CHECK(!mader::contains(result.err, "note"));
    check_contains(run({ star, "--terminals", "-", "--terminals-header", "yes",
                           "--terminals-separator", ":" },
                       "a:red\nb:red\nc:blue\n")
                       .out,
        "2 terminals in 2 blocks");
}

BOOST_AUTO_TEST_CASE(bad_input_gives_status_1)
{
    check_failed(
        run({ "no/such/file" }), 1, "mader: no/such/file: No such file");
    check_failed(run({ "test" }), 1, "mader: test: Is a directory");
    check_failed(run({ "-" }, "a b\nc\n"), 1, "mader: standard input:2: ");
}

BOOST_AUTO_TEST_CASE(bad_usage_gives_status_2)
{
    for (const arguments& wrong :
        std::vector< arguments > { {}, { star, star }, { star, "--js" },
            { star, "--engine", "fast" }, { star, "--format", "gexf" },
            { star, "--encoding", "klingon" },
            { star, "--encoding", "utf-8//IGNORE" }, { star, "--columns", "1" },
            { star, "--columns", "0,1" }, { star, "--columns", "a,a" },
            { star, "--json", "--dot" }, { star, "--json", "--json" },
            { star, "--terminals" }, { star, "--terminals", "--json" },
            { star, "--max-paths=-1" }, { star, "--max-paths", "1.5" },
            { star, "--memory-limit", "5X" }, { star, "--memory-limit", "G" },
            { star, "--verify", "r", "--engine", "parity" },
            { "-", "--terminals", "-" } })
        check_failed(run(wrong), 2, "mader --help");
}

BOOST_AUTO_TEST_CASE(help_and_version)
{
    const outcome help = run({ "--help" });
    BOOST_CHECK_EQUAL(help.status, 0);
    check_contains(help.out, "Examples:");
    BOOST_CHECK_EQUAL(run({ "--version" }).out, "mader " MADER_VERSION "\n");

    const std::string manual = file_bytes("doc/command.adoc");
    for (std::string_view rest = help.out; !rest.empty();)
        if (const auto word = mader::take_word(rest);
            mader::starts_with(word, "--") && !mader::ends_with(word, ","))
            check_contains(manual, '`' + std::string(word));
}

BOOST_AUTO_TEST_CASE(ctrl_c_prints_the_packing_so_far)
{
    const outcome result = run_until("\rphase 1, ", { "-", "--json" },
        replaced(needs_exchange, "}", "e [block=green] }"));
    BOOST_CHECK_EQUAL(result.status, 130);
    check_contains(result.err, " \rmader: interrupted");
    check_contains(result.out, "\"maximum\": false");
    check_contains(result.out, "\"certificate\": null");
    BOOST_CHECK(!mader::contains(result.out, "\"size\": 0"));
}

BOOST_AUTO_TEST_SUITE_END()
