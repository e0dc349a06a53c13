// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "support.hpp"

// What a planner reads: routes in words, tables for a spreadsheet, and maps.

using namespace mader_test;

namespace
{

constexpr const char* trap = "test/command/data/exports/suurballe.csv";

// The file of this name that the command writes.
std::string written(const std::string& name, std::vector< std::string > flags,
    const std::string& standard_input = "")
{
    const scratch_folder folder;
    flags.push_back("--output=" + folder.path(name));
    const outcome result = run(flags, standard_input);
    BOOST_REQUIRE_MESSAGE(result.status == 0, result.err);
    return file_bytes(folder.path(name));
}

} // namespace

BOOST_AUTO_TEST_SUITE(planning)

BOOST_AUTO_TEST_CASE(the_manuals_walk)
{
    const outcome result = run({ "example/data/streets.graphml", "--from=Depot",
        "--to=Hospital", "--length=metres", "--routes=2",
        "--close=example/data/streets.closed" });
    BOOST_CHECK_EQUAL(result.out, file_bytes("example/data/streets.expected"));
    BOOST_CHECK_EQUAL(result.err, "");
}

BOOST_AUTO_TEST_CASE(what_was_asked_for_is_not_stopped_early)
{
    check_contains(run({ trap, "--from=s", "--to=t", "--max-paths=2" }).out,
        "2 openly disjoint paths, as many as were asked for\n");
    check_contains(run({ trap, "--from=s", "--to=t", "--routes=2" }).out,
        "2 routes with nothing in common between the ends\n");
    check_contains(
        run({ trap, "--from=s", "--to=t", "--routes=2", "--time-limit=0" }).out,
        "stopped early");
}

BOOST_AUTO_TEST_CASE(routes_have_lengths_and_name_what_they_share)
{
    const std::string text = run({ "test/command/data/ring.graphml", "--from=s",
                                     "--to=t", "--length=km", "--routes=2" })
                                 .out;
    check_contains(text, "2 routes that share as little as possible\n");
    check_contains(text, "Shared: 1 vertex (c) and 1 edge (t - c)\n");
    check_contains(text,
        "  s - a -[L3]- c - t (length 10)\n  s - b - c - t (length 13)\n");
}

BOOST_AUTO_TEST_CASE(parallel_links_without_ids_are_named_by_their_lines)
{
    check_contains(
        run({ "-", "--from=a", "--to=c", "--disjoint=edge", "--critical" },
            "from,to\na,b\na,b\nb,c\nb,c\nb,c\n")
            .out,
        "Critical: 3 vertices (a, b, c) and 2 edges (a -[line 2]- b, a -[line "
        "3]- b)\n");
}

BOOST_AUTO_TEST_CASE(a_listed_capacity_binds_an_end)
{
    const std::vector< std::string > flags { trap, "--from=s", "--to=t",
        "--capacities=-" };
    check_contains(run(flags, "s 1\n").out, "1 path within");
    check_contains(run(flags, "t 2\n").out, "2 paths within");
    check_contains(run(flags, "a 1\n").out, "3 paths within");

    // Never regenerate these files. The first was found with no such limit.
    const std::string old = file_bytes("test/command/data/unlimited-end.json");
    check_contains(run({ trap, "--verify=-" }, old).out, "3 paths within");
    check_failed(run({ trap, "--verify=-" },
                     replaced(old, "\"size\"",
                         R"("capacities_limit_terminals": true, "size")")),
        1, "the result is wrong");
    check_contains(
        run({ trap, "--verify=test/command/data/limited-end.json" }).out,
        "2 paths within the capacities, which the certificate proves maximum");
}

BOOST_AUTO_TEST_CASE(every_solver_obeys_closures)
{
    const scratch_folder folder;
    const std::string graph = folder.write("g.dot",
        "graph { a [block=1] b [block=2] a -- x -- y -- b; a -- u -- v -- b }");
    const std::string close = "--close=" + folder.write("c", "x\nv u\n");
    for (const std::string& flag :
        std::vector< std::string > { "--disjoint=vertex", "--disjoint=edge",
            "--odd", "--multiway-cut", "--shortest", "--structure",
            "--cover=" + folder.write("w", "a\n") })
    {
        const std::string saved = run({ graph, close, flag, "--json" }).out;
        check_contains(saved, "\"size\": 0,");
        check_contains(run({ graph, "--verify=-" }, saved).out,
            "Closed: 1 vertex (x) and 1 edge (u - v)\n");
        BOOST_CHECK_EQUAL(
            run({ graph, "--verify=-" }, replaced(saved, "closed", "was"))
                .status,
            1);
    }
    check_failed(run({ graph, close, "--start=-" },
                     R"({"paths": [["a", "u", "v", "b"]]})"),
        1, "cannot start from these paths");
}

BOOST_AUTO_TEST_CASE(a_row_for_each_path)
{
    BOOST_CHECK_EQUAL(
        written("r.csv",
            { trap, "--from=s", "--to=t", "--length=km", "--routes=1" }),
        "path,from,to,length,route\n1,s,t,3,s - a - b - t\n");
    BOOST_CHECK_EQUAL(
        written("r.TSV", { "-", "--edge-capacity=n" },
            "graph { a [block=red] b [block=blue] a -- b [n=4] }"),
        "path\tfrom\tfrom_block\tto\tto_block\tcount\troute\n"
        "1\ta\tred\tb\tblue\t4\ta - b\n");
}

BOOST_AUTO_TEST_CASE(a_row_for_each_pair)
{
    BOOST_CHECK_EQUAL(written("r.csv",
                          { "test/command/data/ring.graphml", "--pairs=-",
                              "--length=km", "--routes=2" },
                          "s t\n"),
        "line,from,to,paths,length,shortest,shared,route_lengths,routes\n"
        "1,s,t,2,23,yes,1 vertex (c) and 1 edge (t - c),10 | 13,"
        "s - a -[L3]- c - t | s - b - c - t\n");
    check_contains(
        written("r.csv", { trap, "--pairs=-", "--critical" }, "c a\n"),
        "bottleneck,critical,routes\n1,c,a,2,yes,\"2 vertices (s, t)\",\"4 "
        "vertices (");
}

BOOST_AUTO_TEST_CASE(names_stay_text_in_a_spreadsheet)
{
    const auto first_row = [](const std::string& name, const char* file)
    {
        const std::string table = written(file, { "-", "--all-pairs" },
            "graph { " + mader::string_literal(name) + " -- z }");
        return table.substr(table.find('\n') + 1);
    };
    for (const std::string name : { "=1+1", "+1", "-1+1", "@A1" })
    {
        BOOST_CHECK_EQUAL(first_row(name, "t.csv"), '\'' + name + ",z,1\n");
        BOOST_CHECK_EQUAL(first_row(name, "t.txt"), '\'' + name + "\tz\t1\n");
    }
    BOOST_CHECK_EQUAL(first_row("-7.5", "t.csv"), "-7.5,z,1\n");
    BOOST_CHECK_EQUAL(first_row("a,b", "t.csv"), "\"a,b\",z,1\n");
    BOOST_CHECK_EQUAL(first_row("a;=1", "t.csv"), "\"a;=1\",z,1\n");
    BOOST_CHECK_EQUAL(first_row("\"a", "t.tsv"), "\"\"\"a\"\tz\t1\n");
    BOOST_CHECK_EQUAL(first_row("a\tb", "t.tsv"), "a\\u0009b\tz\t1\n");
    check_contains(written("t.csv", { "-", "--from==1", "--to=z" },
                       "graph { \"=1\" -- z }"),
        "\n1,'=1,z,'=1 - z\n");
}

BOOST_AUTO_TEST_CASE(all_pairs_of_terminals)
{
    BOOST_CHECK_EQUAL(
        run({ trap, "--all-pairs", "--terminals=-" }, "s\nt\nc\n").out,
        "from\tto\tpaths\ns\tc\t2\nt\tc\t2\ns\tt\t3\n");
    check_same_json(
        run({ trap, "--all-pairs", "--terminals=-", "--json" }, "s\nt\n").out,
        R"({"from": "s", "to": "t", "paths": 3})");
    check_failed(
        run({ trap, "--all-pairs", "--memory-limit=100" }), 1, "--terminals");
}

BOOST_AUTO_TEST_CASE(forms_that_cannot_be_written_are_refused)
{
    const scratch_folder folder;
    for (const auto& [name, advice] :
        { std::pair("x.svg", "--dot | dot -Tsvg -o"),
            { "x.xlsx", ".csv or .tsv" }, { "x.json.gz", "| gzip" },
            { "x.geojson", ".json" } })
        check_failed(
            run({ trap, "--from=s", "--to=t", "-o", folder.path(name) }), 2,
            advice);
    check_failed(run({ trap, "--critical", "-o", folder.path("x.csv") }), 2,
        "only paths");
    check_contains(
        written("run.1", { trap, "--from=s", "--to=t" }), "the maximum");
}

BOOST_AUTO_TEST_CASE(flags_that_clash)
{
    for (const char* other :
        { "--from=s", "--pairs=f", "--dot", "--routes=2", "--length=km",
            "--critical", "--disjoint=vertex", "--odd", "--verify=f" })
        check_failed(
            run({ trap, "--all-pairs", other }), 2, "cannot be combined");
    for (const char* other :
        { "--max-paths=2", "--hitting-set", "--multiway-cut" })
        check_failed(run({ trap, "--from=s", "--to=t", "--routes=2", other }),
            2, "cannot be combined");
    check_failed(run({ trap, "--routes=2" }), 2, "--routes needs --from");
    check_failed(
        run({ trap, "--from=s", "--to=t", "--routes=0" }), 2, "from 1");
    check_failed(
        run({ trap, "--close=f", "--verify=f" }), 2, "cannot be combined");
    check_failed(run({ trap, "--critical", "--odd" }), 2, "cannot be combined");
}

BOOST_AUTO_TEST_CASE(a_table_of_all_pairs_is_a_pairs_file)
{
    const scratch_folder folder;
    const std::string graph
        = folder.write("g.csv", "from,to\n=1+1,@home\n@home,-x\n-x,'t Zand\n");
    const std::string table = folder.path("all.csv");
    BOOST_REQUIRE_EQUAL(run({ graph, "--all-pairs", "-o", table }).status, 0);
    const outcome again = run({ graph, "--pairs", table });
    BOOST_CHECK_EQUAL(again.status, 0);
    check_contains(again.out, "\t'=1+1\t'@home\t1\t");
    check_contains(again.out, "\t'-x\t't Zand\t1\t");
}

BOOST_AUTO_TEST_CASE(a_path_without_a_limit_is_given_by_its_names)
{
    const std::string rows = "from,to,cap\n7,8,1\n8,9,1\n9,5,inf\n";
    check_failed(
        run({ "-", "--edge-capacity=cap", "--from=9", "--to=5" }, rows), 1,
        R"(on the path "9" - "5")");
    const auto all = [&](const char* flag) {
        return run({ "-", "--edge-capacity=cap", "--all-pairs", flag }, rows)
            .out;
    };
    BOOST_CHECK_EQUAL(all("--merge-arcs"),
        "from\tto\tpaths\n7\t8\t1\n7\t9\t1\n7\t5\t1\n8\t9\t1\n8\t5\t1\n9\t5\tin"
        "f\n");
    check_contains(all("--directed"), "\n5\t9\t0\n");
    check_contains(all("--directed"), "\n8\t5\t1\n9\t5\tinf\n");
    check_contains(all("--json"), R"({"from":"9","paths":null,"to":"5"})");
}

BOOST_AUTO_TEST_CASE(coordinates_make_a_map)
{
    const auto drawing = [](const std::string& vertices) {
        return run({ "-", "--dot" }, "graph {" + vertices + " a -- b -- c }")
            .out;
    };
    // At 60 degrees north, a degree of longitude is half as long.
    const std::string north = drawing(
        "a [Longitude=10, Latitude=59.5] b [Longitude=11, Latitude=60.5]");
    check_contains(north, "layout=nop");
    check_contains(north, R"("a" [pos="0,0", xlabel="a"])");
    check_contains(north, R"("b" [pos="350,700", xlabel="b"])");
    check_contains(north, R"("c" [pos="345.)");
    check_contains(
        drawing("a [x=1000, y=0] b [x=3000, y=1000]"), R"(pos="700,350")");
    check_contains(
        drawing(R"(a [pos="1,2!"] b [pos="3,4.5"])"), R"("b" [pos="3,4.5"])");
    for (const char* too_few : { "a [x=1, y=2]", "a [x=1, y=2] b [x=1, y=2]" })
        BOOST_CHECK(!mader::contains(drawing(too_few), "layout"));
}

BOOST_AUTO_TEST_SUITE_END()
