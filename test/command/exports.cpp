// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "support.hpp"

// What graph tools and network planners export.

using namespace mader_test;
using namespace std::string_literals;

namespace
{

std::string path_of(const std::string& name)
{
    return "test/command/data/exports/" + name;
}

// `line` is a file, its terminals or "-" for its own, and flags.
outcome run_export(std::string_view line)
{
    std::vector< std::string > words { path_of(
        std::string(mader::take_word(line))) };
    if (const std::string terminals(mader::take_word(line)); terminals != "-")
        words.push_back("--terminals=" + path_of(terminals + ".terminals"));
    while (!line.empty())
        words.emplace_back(mader::take_word(line));
    return run(words);
}

void check_export(const std::string& line, const std::string& out,
    const std::string& note = "")
{
    BOOST_TEST_CONTEXT(line)
    {
        const outcome result = run_export(line);
        BOOST_CHECK_EQUAL(result.status, 0);
        check_read(
            { result.out.substr(0, out.size()), messages_on_files(result) },
            out, note);
    }
}

std::string json(const std::string& nodes, const std::string& ends)
{
    return R"({"nodes": [)" + nodes + R"(], "links": [{"source": )"
        + replaced(ends, " ", R"(, "target": )") + "}]}";
}

} // namespace

BOOST_AUTO_TEST_SUITE(exports)

BOOST_AUTO_TEST_CASE(each_has_its_answer)
{
    const std::string one = "1 disjoint path,";
    for (const char* line : { "name-key-words.json st", "gephi.json st",
             "old-positions.json st", "escaped-quote.gml 13 --name id",
             "relation-prefix.net 13", "negative-ids.net 13", "no-count.net st",
             "entities.net lodz", "sndlib.txt st", "sndlib.xml st",
             "name-key.json 01 --link-ends name" })
        check_export(line, one);
    check_export("name-key.json 01", one);
    check_export("name-key.json 01 --link-ends position", "0 disjoint");
    for (const std::string line :
        { "partition-first.paj st", "root-counted.stp -",
            "arcs-counted-as-edges.stp -", "closed-road.csv 13" })
    {
        check_failed(run_export(line), 1, "--merge-arcs");
        check_export(line + " --merge-arcs", one);
    }
    check_export("directed-outside.gml 13 --disjoint edge --merge-arcs",
        "1 edge-disjoint path,");
    check_export("out.dynamic 13", "0 disjoint");
    check_contains(
        run_export("repeated-entry.mtx 13 --length weight --json").out,
        "\"length\": 4,");
    for (const char* line :
        { "flow.max -", "flow.max - --edge-capacity capacity" })
        check_export(line, "5 paths within the capacities");
    check_contains(
        run_export("suurballe.csv st --disjoint open --length km --max-paths 2")
            .out,
        "Length: 8 by \"km\", the least");
    check_export("latin-1.graphml -", "0 disjoint", "no terminals");
    check_contains(run_export("nested-data.json 13 --length weight --json").out,
        "\"length\": 1.5,");
    check_contains(
        run_export("roads.tntp 13 --merge-arcs --length length --json").out,
        "\"length\": 5,");
    check_failed(run_export("commented-sizes.mtx 14"), 1, "sizes missing");
    check_failed(
        run_export("counts-first.lg 14"), 1, ".lg file is not supported");
    check_failed(run_export("savetxt.txt 13"), 1,
        R"(though "1.000000000000000000e+00" is)");
    check_failed(run_export("negative-ids.net 01"), 1, "add 1 to each");
}

BOOST_AUTO_TEST_CASE(numbers_in_side_files)
{
    const std::string line
        = "thousands.csv st --capacities " + path_of("thousands.capacities");
    check_failed(run_export(line), 1, "--decimal comma");
    check_export(line + " --decimal point", "1 path");
    check_export(line + " --decimal comma", "1000 paths");
    check_contains(
        run_export("comma-weights.csv st --weights " + path_of("comma.weights"))
            .out,
        "Weight: 4.25");
    const std::string star = "test/command/data/star.dot";
    check_failed(run({ star, "--weights=-" }, "a;1,250\n"), 1, "--decimal");
    check_failed(
        run({ star, "--capacities=-" }, "a,1.200\n"), 1, "--decimal comma");
    check_failed(
        run({ star, "--cover=-" }, "vertex\nz\na\n"), 1, R"(:2: terminal "z")");
    check_contains(run({ star, "--cover=-" }, "").err, "no terminals to cover");
    check_contains(run({ star, "--weights=-" }, "").err, "no vertex a weight");
    check_contains(run({ star, "--capacities=-" }, "vertex,capacity\n").err,
        "no vertex a capacity");
}

BOOST_AUTO_TEST_CASE(json_links_give_names_or_positions)
{
    check_read(read_graph(json(R"({"name": 7}, {"name": 9})", "9 7")), "9-7");
    check_read(
        read_graph(json(R"({"city": "a"}, {"city": "b"})", R"("b" "a")")),
        "b-a");
    check_read(read_graph(json(
                   R"({"name": [0, 1]}, {"name": [0, 2]})", "[0,2] [0,1]")),
        "(0, 2)-(0, 1)");
    check_read(
        read_graph(json(R"({"name": "a"}, {"name": "b"})", "1 0")), "b-a");
    check_refused(read_graph(json(R"({"name": "1"}, {"name": "0"})", "0 1")),
        "g:1", "--link-ends name");
    check_refused(read_graph(json(R"({"n": 1}, {"n": 0})", "0 1")), "g:1",
        "--link-ends n");
    check_read(read_graph(json(R"({"id": 1}, {"id": 0})", "0 1")), "0-1");
    check_read(
        read_graph(
            json(R"({"key": "1", "attributes": {"block": "x"}}, {"key": "0"})",
                R"("0" "1")")),
        "0-1 | 1:x");
    const reading mistyped = read_graph(json(R"({"id": 1}, {"id": 2})", "0 1"));
    check_refused(mistyped, "g:1", "no node has that id");
    mader::graph_options by_position;
    by_position.link_ends = "position";
    check_read(
        read_graph(json(R"({"id": 1}, {"id": 2})", "0 1"), "g", by_position),
        "1-2");
}

BOOST_AUTO_TEST_CASE(a_backslash_in_gml)
{
    const auto names = [](const std::string& one, const std::string& other)
    {
        return read_graph("graph [ node [ id 1 label " + one
            + " ] node [ id 2 label " + other
            + " ] edge [ source 1 target 2 ] ]");
    };
    check_read(names(R"("a \"b\" c")", R"("12\"")"), R"(a "b" c-12")");
    check_read(names(R"("C:\")", R"("D:\")"), R"(C:\-D:\)");
    check_read(names(R"("\\host\a")", R"("b")"), R"(\\host\a-b)");
}

BOOST_AUTO_TEST_CASE(one_network_of_a_project)
{
    const std::string project = file_bytes(path_of("two-networks.paj"));
    mader::graph_options options;
    check_refused(read_graph(project), "g",
        R"(--network with a number or a name: 1 "a", 2 "b")");
    options.network = "b";
    check_read(read_graph(project, "g", options), "2-3");
    options.network = "1";
    check_read(read_graph(project, "g", options), "1-2");
    options.network = "3";
    check_refused(
        read_graph(project, "g", options), "g", "does not single out");
    check_refused(read_graph("a b\n", "g", options), "g", "is for Pajek");
}

BOOST_AUTO_TEST_CASE(a_removed_edge_may_come_back)
{
    check_read(read_graph("% sym dynamic\n1 2 +1 1\n2 1 -1 2\n2 3 +1 3\n2 3 -1 "
                          "4\n2 3 +1 5\n"),
        "2-3");
    check_refused(read_graph("% sym dynamic\n1 2 5\n"), "g:2", "+1 or -1");
}

BOOST_AUTO_TEST_CASE(names_that_differ_by_a_slip)
{
    for (const char* text :
        { "Mill mill", "Mill MILL", "St. St", "Łódź łódź", "Юг юг" })
        check_contains(read_graph(text).notices, "look alike");
    check_read(read_graph("Müller Möller"), "Müller-Möller");
}

BOOST_AUTO_TEST_CASE(aliases_of_an_encoding_agree)
{
    for (const char* name : { "shift_jis", "SJIS", "Shift-JIS", "cp932" })
        check_read(read_graph("\x93\x8c\\ b~\n", "g", {}, name), "東\\-b~");
    for (const char* name :
        { "latin-1", "ISO_8859-1", "cp1252", "Windows-1252" })
        check_read(read_graph("\x80 \x81\n", "g", {}, name), "€-\xc2\x81");
    check_read(read_graph("a\0 \0b\0"s, "g", {}, "utf_16_le"), "a-b");
}

BOOST_AUTO_TEST_SUITE_END()
