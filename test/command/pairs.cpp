// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "support.hpp"

// --pairs: many questions about one graph.

using namespace mader_test;

namespace
{

outcome ask_pairs(
    const std::string& rows, std::vector< std::string > flags = {})
{
    flags.insert(flags.end(),
        { "test/command/data/exports/suurballe.csv", "--pairs=-" });
    return run(flags, rows);
}

constexpr const char* table_header
    = "line\tfrom\tto\tpaths\tmaximum\tbottleneck\n";

} // namespace

BOOST_AUTO_TEST_SUITE(pairs)

BOOST_AUTO_TEST_CASE(a_table)
{
    const outcome result = ask_pairs("s t\n\n# a comment\nc a\n");
    BOOST_CHECK_EQUAL(result.status, 0);
    BOOST_CHECK_EQUAL(result.err, "");
    BOOST_CHECK_EQUAL(result.out,
        table_header
            + std::string("1\ts\tt\t3\tyes\t3 vertices (a, b, c)\n"
                          "4\tc\ta\t2\tyes\t2 vertices (s, t)\n"));
    check_contains(ask_pairs("s t\n", { "--length=km", "--max-paths=2" }).out,
        "length\tshortest\tbottleneck\n1\ts\tt\t2\tunknown\t8\tyes\t\n");
    check_contains(ask_pairs("c t\n", { "--hitting-set" }).out,
        "1 vertex (s) and 1 edge (c - t)\n");
    check_contains(
        ask_pairs("s t\n", { "--disjoint=vertex" }).err, "--disjoint open");
}

BOOST_AUTO_TEST_CASE(headers_and_titles)
{
    for (const char* rows : { "from,to\ns,t\n", "Target;Source;Note\nt;s;x\n",
             ",source,target\n0,s,t\n", "one other\ns t\n" })
        check_contains(ask_pairs(rows).out, "\n2\ts\tt\t3\t");
    check_contains(ask_pairs("one other\ns t\n").err, "read as a header");
    const outcome titled = ask_pairs("Sites to join\nfrom,to\ns,t\n");
    check_contains(titled.out, "\n3\ts\tt\t3\t");
    check_contains(titled.err, "skipped as a title");
    check_contains(ask_pairs("").err, "lists no pairs");
}

BOOST_AUTO_TEST_CASE(a_bad_row_does_not_stop_the_others)
{
    const outcome result = ask_pairs("s q\ns t\na a\nb\n\"a t\ns a b\nc a\n");
    BOOST_CHECK_EQUAL(result.status, 1);
    for (const char* message : { ":1: vertex \"q\" is not in the graph",
             ":3: both ends are the vertex \"a\"", ":4: expected two vertices",
             ":5: a quote is opened", ":6: expected two vertices, but found 3",
             "5 of 7 rows could not be answered" })
        check_contains(result.err, message);
    check_contains(result.out, "\n2\ts\tt\t3\t");
    check_contains(result.out, "\n7\tc\ta\t2\t");

    const scratch_folder folder;
    const outcome overflow
        = run({ folder.write("g", "a b 9223372036854775807\nb c 1\n"),
                  "--pairs=-", "--length=weight" },
            "a c\nb c\n");
    check_contains(overflow.err, "standard input:1: the total length");
    check_contains(overflow.out, "\n2\tb\tc\t1\t");
}

BOOST_AUTO_TEST_CASE(each_line_of_json_is_the_answer_to_its_row)
{
    const std::string town = "example/data/depots.dot";
    const mader::instance streets
        = mader::read_graph(mader::input(town, file_bytes(town)), {});
    const auto name = [&](mader::vertex v) { return streets.vertices[v % 60]; };
    std::string rows;
    for (mader::vertex v = 0; v < 40; ++v)
        rows += '"' + name(v) + "\",\"" + name(7 * v + 1) + "\"\n";
    const outcome result
        = run({ town, "--pairs=-", "--length=minutes", "--json" }, rows);
    std::string_view rest = result.out;
    for (mader::vertex v = 0; v < 40; ++v)
    {
        const std::string line(mader::take_line(rest));
        check_contains(line, "{\"line\": " + std::to_string(v + 1) + ',');
        BOOST_CHECK_EQUAL(run({ town, "--verify=-", "--json" }, line).out,
            run({ town, "--from=" + name(v), "--to=" + name(7 * v + 1),
                    "--length=minutes", "--json" })
                .out);
    }
    BOOST_CHECK(rest.empty());
}

BOOST_AUTO_TEST_CASE(into_a_file)
{
    const scratch_folder folder;
    const std::string file = folder.path("answers.jsonl");
    BOOST_CHECK_EQUAL(ask_pairs("s t\nc a\n", { "-o", file }).out, "");
    BOOST_CHECK_EQUAL(
        file_bytes(file), ask_pairs("s t\nc a\n", { "--json" }).out);
    check_failed(ask_pairs("s t\n", { "-o", folder.path("x.dot") }), 2,
        "names a drawing");
}

BOOST_AUTO_TEST_CASE(progress_and_stops)
{
    const outcome result = run_until(" 1 of 50000 pairs",
        { "test/command/data/exports/suurballe.csv", "--pairs=-" },
        repeated("s t\n", 50000));
    BOOST_CHECK_EQUAL(result.status, 130);
    check_contains(result.err, "\r[");
    check_contains(result.err, "interrupted after ");
    check_contains(result.out, table_header + std::string("1\ts\tt\t3\t"));
    BOOST_CHECK(!mader::contains(result.out, "unknown"));
    check_contains(ask_pairs("s t\n", { "--time-limit=0" }).err,
        "the time limit stopped the search for 1 pair");
}

BOOST_AUTO_TEST_CASE(conflicting_flags)
{
    for (const char* other : { "--from=s", "--dot", "--terminals=f", "--odd",
             "--multiway-cut", "--structure", "--cover=f", "--verify=f" })
        check_failed(ask_pairs("s t\n", { other }), 2, "cannot be combined");
}

BOOST_AUTO_TEST_CASE(further_columns)
{
    for (const char* rows : { "\ns t 2.5\n", "one,other,demand\ns,t,7\n" })
        check_contains(ask_pairs(rows).out, "\n2\ts\tt\t3\t");
    const std::string remarks = "one,other,remark\ns,t,soon\n";
    check_contains(ask_pairs(remarks).err, "--as-is");
    check_contains(ask_pairs(remarks, { "--as-is" }).out, "\n2\ts\tt\t3\t");
    const scratch_folder folder;
    check_contains(
        run({ folder.write("g", "0 1\n1 2\n"), "--pairs=-" }, "0 1 2\n").err,
        "found 3 fields");
}

BOOST_AUTO_TEST_CASE(all_lines_are_verified_at_once)
{
    const std::string graph = "test/command/data/exports/suurballe.csv";
    const std::string lines
        = ask_pairs("s t\nc a\nb t\n", { "--length=km", "--json" }).out;
    const auto verify = [&](const std::string& text) {
        return run({ graph, "--verify=-" }, text);
    };
    check_contains(verify(lines).out, "Verified: the results of 3 pairs");
    check_failed(verify(replaced(lines, R"("length": )", R"("length": 1)")), 1,
        "standard input:3: the result is wrong");
    check_failed(verify(replaced(lines, R"("km")", R"("hours")")), 1,
        "standard input:3: this line answers another problem");
    check_failed(verify(lines.substr(0, lines.size() - 2)), 1,
        "standard input:3: the JSON ends early");
    check_failed(
        run({ graph, "--verify=-", "--json" }, lines), 2, "not written again");
}

BOOST_AUTO_TEST_SUITE_END()
