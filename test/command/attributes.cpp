// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "support.hpp"

// The attributes of vertices, in every format that has them.

using namespace mader_test;

namespace
{

// Two vertices with an attribute each, in every format that has attributes.
std::vector< std::string > with_attribute(
    const std::string& key, const std::string& one, const std::string& two)
{
    return { "graph { 1 [" + key + "=\"" + one + "\"] 2 [" + key + "=\"" + two
            + "\"] 1 -- 2 }",
        "<graphml><key id='k' attr.name='" + key
            + "'/><graph><node id='1'><data key='k'>" + one
            + "</data></node><node id='2'><data key='k'>" + two
            + "</data></node><edge source='1' target='2'/></graph></graphml>",
        "graph [ node [ id 1 " + key + " \"" + one + "\" ] node [ id 2 " + key
            + " \"" + two + "\" ] edge [ source 1 target 2 ] ]",
        "*Vertices 2\n1 1 0 0 box " + key + ' ' + one + "\n2 2 " + key + ' '
            + two + "\n*Edges\n1 2\n",
        "@nodes\nlabel " + key + "\n1 " + one + "\n2 " + two
            + "\n@edges\n-\n1 2\n",
        R"({"nodes": [{"id": 1, ")" + key + "\": \"" + one
            + R"("}, {"id": 2, ")" + key + "\": \"" + two
            + R"("}], "links": [{"source": 1, "target": 2}]})" };
}

} // namespace

BOOST_AUTO_TEST_SUITE(attributes)

BOOST_AUTO_TEST_CASE(names_and_blocks_come_from_attributes)
{
    mader::graph_options named;
    named.name_attribute = "City";
    mader::graph_options grouped;
    grouped.block_attribute = "city";
    for (const std::string& text : with_attribute("city", "Ayr", "Rye"))
        BOOST_TEST_CONTEXT(text)
        {
            check_read(read_graph(text), "1-2");
            check_read(read_graph(text, "g", named), "Ayr-Rye");
            check_read(read_graph(text, "g", grouped), "1-2 | 1:Ayr 2:Rye");
        }
    for (const std::string& text : with_attribute("city", "Ayr", "Ayr"))
        check_read(read_graph(text, "g", named), "Ayr (1)-Ayr (2)");
    for (const std::string& text : with_attribute("town", "Ayr", "Rye"))
    {
        check_refused(read_graph(text, "g", named), "g", "\"town\"");
        check_refused(read_graph(text, "g", grouped), "g", "\"town\"");
    }
    check_refused(read_graph("a b\n", "g", grouped), "g", "--block");
    const std::string swapped = "graph { 1 [label=2] 2 [label=1] 1 -- 2 }";
    check_read(read_graph(swapped), "1-2");
    check_failed(run({ "-", "--from=1", "--to=2" }, swapped), 1,
        "--name id or --name label");
    BOOST_CHECK_EQUAL(
        run({ "-", "--from=1", "--to=2", "--name=id" }, swapped).status, 0);
    check_read(read_graph("graph { node [label=\"\\N\"] 1 [label=x] 2 }"), "");
}

BOOST_AUTO_TEST_CASE(a_missing_block_is_the_same_everywhere)
{
    for (const std::string word :
        { "NA", "nan", "None", "NULL", "N/A", "#N/A" })
    {
        for (const std::string& text : with_attribute("block", "red", word))
            BOOST_TEST_CONTEXT(text)
            {
                check_read(read_graph(text), "1-2 | 1:red");
            }
        check_read(read_terminals({ "1", "2" }, "1,red\n2," + word), "1:red");
    }
    for (const std::string& text : with_attribute("block", "EU", "NA"))
        check_read(read_graph(text), "1-2 | 1:EU 2:NA");
    for (const std::string& text : with_attribute("block", "1", "-1"))
        check_read(read_graph(text), "1-2 | 1:1 2:-1");
    for (const std::string& text : with_attribute("block", "Farms", "farms"))
        check_refused(read_graph(text), "g", "look alike");
}

// As in the Internet Topology Zoo.
BOOST_AUTO_TEST_CASE(a_label_that_repeats_is_told_apart_by_its_id)
{
    const std::string file = "test/command/data/reading/repeated-label.gml";
    check_read(read_graph(file_bytes(file)),
        "Alby-None (1) None (1)-Corra Alby-None (3) None (3)-Corra");
    for (const char* end : { "--to=None (3)", "--to=3" })
        check_contains(
            run({ file, "--from=Alby", end }).out, R"x(to ("None (3)"))x");
    check_failed(
        run({ file, "--from=Alby", "--to=None" }), 1, "though \"None (1)\" is");
}

// Copying the name for each vertex would take 50 GB.
BOOST_AUTO_TEST_CASE(a_default_is_stored_once)
{
    const std::string name = repeated("x", 1000000);
    std::string dot = "graph { node [block=" + name + ", label=" + name + ']';
    std::string xml = "<graphml><key id='block'><default>" + name
        + "</default></key><graph>";
    for (int v = 0; v < 50000; ++v)
    {
        dot += ' ' + std::to_string(v);
        xml += "<node id='" + std::to_string(v) + "'/>";
    }
    for (const std::string& text : { dot + '}', xml + "</graph></graphml>" })
        check_contains(run({ "-" }, text).out, "50000 terminals in 1 block");
}

BOOST_AUTO_TEST_CASE(opposite_arcs_merge_in_pairs)
{
    mader::graph_options merged;
    merged.arcs = mader::arc_reading::merged;
    check_read(
        read_graph("a b\na b\nb a\nc b\na a\na a\nb c\nb c\n", "g", merged),
        "a-b a-b c-b a-a a-a b-c");
    check_read(read_graph("digraph { a -> b -> a }", "g", merged), "a-b");
    check_read(read_graph("graph { a -- b -- a }", "g", merged), "a-b b-a");
}

BOOST_AUTO_TEST_SUITE_END()
