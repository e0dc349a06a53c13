// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "../fuzz/exercise.hpp"
#include "support.hpp"

#include <filesystem>

// STP, DIMACS, METIS, GraphML and DOT, and the choice between them.

using namespace mader_test;

namespace
{

std::string stp(const std::string& graph, const std::string& terminals)
{
    return "SECTION Graph\n" + graph + "END\nSECTION Terminals\n" + terminals
        + "END\nEOF\n";
}

std::string graphml(const std::string& body,
    const std::string& key = "<key id='k' for='node' attr.name='block'/>")
{
    return "<graphml>" + key + "<graph>\n" + body + "</graph></graphml>";
}

reading read_metis(const std::string& text)
{
    return read_graph(text, "g.graph");
}

reading read_dot(const std::string& body)
{
    return read_graph("graph {\n" + body + "}");
}

} // namespace

BOOST_AUTO_TEST_SUITE(formats)

BOOST_AUTO_TEST_CASE(stp_files)
{
    check_read(
        read_graph(
            "33D32945 STP File, STP Format Version 1.0\n\n"
            "Section Comment\nName \"x\"\nEnd\n"
            "section graph\nNODES 3\nedges 3\ne 1 2 7\nE 2 3 1\nE 2 1 1\nend\n"
            "SECTION Terminals\nTerminals 2\nT 3\nt 1\nEND\n"
            "SECTION Tree Decomposition\ns td 1 2 3\nb 1 1 2\n1 2\nEND\neof"),
        "1-2 2-3 2-1 | 1:1 3:3");
    check_read(
        read_directed(stp("Nodes 2\nArcs 1\nA 2 1 5\n", "Root 1\nTP 2 9\n")),
        "2>1 | 2:2");
    check_refused(read_graph(stp("Nodes 2\nEdges 2\nE 1 2\n", "")), "g:3",
        "edges as 2, but the file has 1");
    check_refused(read_graph(stp("Nodes 2\n", "Terminals 0\nT 1\n")), "g:5",
        "terminals as 0");
    check_refused(
        read_graph(stp("Nodes 2\nE 0 1\n", "")), "g:3", "from 1 to 2");
    check_refused(read_graph(stp("Nodes 2\n", "T 3\n")), "g:5",
        "\"3\" is not in the graph");
    check_refused(read_graph(stp("E 1 2\n", "")), "g:2", "Nodes");
    check_refused(read_graph(stp("Nodes 2\n", "") + stp("Nodes 2\n", "")),
        "g:7", "after EOF");
}

BOOST_AUTO_TEST_CASE(dimacs_files)
{
    check_read(
        read_graph("c hello\nP EDGE 3 2\n\ne 1 2\nn 1 5\nE 2 3\n"), "1-2 2-3");
    check_read(read_graph("p tw 3 2\n1 2\nc more\n2 3\n", "g.gr"), "1-2 2-3");
    check_read(read_directed("Roads\np sp 2 2\na 1 2 9\na 2 1 9\n"), "1>2 2>1");
    check_read(
        read_directed("p max 2 1\nn 1 s\nn 2 t\na 1 2 9\n"), "1>2 | 1:s 2:t");
    check_refused(read_graph("p edge 3 2\ne 1 2\n"), "g:1", "truncated");
    check_read(read_graph("p edge 3 4\ne 1 2\ne 2 3\n"), "1-2 2-3");
    check_read(read_graph("p edge 3 1\ne 1 2\ne 2 1\n"), "1-2");
    check_refused(read_graph("p edge 3 4\ne 1 2\ne 2 1\n"), "g:1", "truncated");
    check_refused(read_graph("p edge 3 1\ne 1 x\n"), "g:2", "found \"x\"");
    check_refused(read_graph("p edge 3 0\nq 1 2\n"), "g:2", "found \"q\"");
    check_refused(
        read_graph("e 1 2\n", "g.col"), "g.col:1", "before the first edge");
    check_refused(read_graph("p cnf 2 1\n1 2 0\n"), "g:1", "not a graph");
}

BOOST_AUTO_TEST_CASE(metis_files)
{
    for (const char* text :
        { "3 2\n2\n1 3\n2", "% c\n\n3 2 0\n\n2\n% c\n1 3\n \n2\n\n",
            "3 2 1\n2 9\n1 9 3 8\n2 8\n", "3 2 010 2\n7 7 2\n7 7 1 3\n7 7 2\n",
            "3 2 111\n5 7 2 9\n5 7 1 9 3 8\n5 7 2 8\n", "4 2\n2\n1 3\n2\n\n" })
        BOOST_TEST_CONTEXT(text) { check_read(read_metis(text), "1-2 2-3"); }
    check_read(read_metis("3 1\n3\n\n1\n"), "1-3");
    check_read(read_metis("2 3\n2 1 2\n1 1\n"), "1-2 1-1 1-2");
    check_refused(read_metis("3 2\n2\n3\n2\n"), "g.graph:2",
        R"("1" to "2" is not listed at its other end)");
    check_refused(read_metis("2 1\n2\n1 1\n"), "g.graph:3",
        R"("2" to "1" is not listed at its other end)");
    check_refused(read_metis("2 3\n2\n1\n"), "g.graph:1", "edges as 3");
    check_read(read_metis("2 2\n2\n1\n"), "1-2");
    check_refused(read_metis("9 1\n2\n1\n"), "g.graph:1", "truncated");
    check_refused(read_metis("2 1\n2\n1\n1\n"), "g.graph:4", "more lines");
    check_refused(read_metis("2 1 1\n2\n1 5\n"), "g.graph:2", "no edge weight");
    check_refused(read_metis("2 1 7\n2\n1\n"), "g.graph:1", "format code");
}

BOOST_AUTO_TEST_CASE(huge_headers_are_refused)
{
    for (const std::string count :
        { "20000000", "2000000000", "4294967298", "99999999999999999999999" })
    {
        check_refused(
            read_graph(stp("Nodes " + count + '\n', "")), "g:2", "limit");
        check_refused(read_graph("p edge " + count + " 0\n"), "g:1", "limit");
        check_refused(read_metis(count + " 0\n"), "g.graph:1", "limit");
        check_refused(read_graph("p edge 2 " + count + '\n'), "g:1", "has 0");
    }
}

BOOST_AUTO_TEST_CASE(graphml_files)
{
    check_read(
        read_graph("<?xml version='1.0' encoding='ISO-8859-1'?><!-- c -->\n"
                   "<!DOCTYPE graphml [<!ENTITY x '>'>]>"
            + graphml(
                "<edge source='&lt;&#233;' target=\"b\"/>"
                "<node id='&lt;\xe9'><data key='k'> r&amp;<![CDATA[&]]> </data>"
                "<graph><node id='b'><data "
                "key='x'><y:node "
                "xmlns:y='urn:y'/></data></node></graph></node>")),
        "<é-b | <é:r&&");
    check_read(
        read_graph(graphml("<node id='a'/><node id='b'><data key='k'/></node>",
            "<key id='k' attr.name='Block'><default>red</default></key>")),
        " | a:red");
    check_read(read_graph(graphml("<node id='a'><data key='k'>-1</data></node>"
                                  "<node id='b'><data key='k'>0</data></node>",
                   "<key id='k' attr.name='block' attr.type='int'/>")),
        " | b:0");
    check_read(
        read_directed(graphml(
            "<node id='a'/><edge source='a' target='a' directed='true'/>")),
        "a>a");
}

BOOST_AUTO_TEST_CASE(bad_graphml)
{
    const auto refused = [](const std::string& body, const std::string& cause)
    { check_refused(read_graph(graphml(body)), "g:2", cause); };
    refused(
        "<node id='a'/><edge source='a' target='z'/>", "no node has that id");
    refused("<node id='a'/><node id='a'/>", "already");
    refused("<node id='a'><data key='k'>x</data><data key='k'>y</data></node>",
        "two blocks");
    refused("<node id='a'></edge>", "mismatched tag");
    refused("<node/>", "has no id");
    refused("<node id='a' id='b'/>", "duplicate attribute");
    refused("<node id='&x;'/>", "undefined entity");
    refused("<hyperedge/>", "hyperedges");
    refused("</graph><graph>", "more than one graph");
    check_refused(
        read_graph("<?xml version='1.0'?><gexf/>"), "g:1", "expected GraphML");
}

BOOST_AUTO_TEST_CASE(dot_files)
{
    check_read(read_dot("rankdir=LR; é [Block=red, x=1][y=2]; é:p:n -- -1.5 -- "
                        "\"b\\\"\" + \"c\" [w=1]"),
        "é--1.5 -1.5-b\"c | é:red");
    check_read(
        read_dot("# a\n// b\n/* c */ <<b>x</b>> -- \"node\"; edge [a=b]"),
        "<b>x</b>-node");
    check_read(read_dot("{a b a} -- {c -- d} -- e, f"),
        "c-d a-c a-d b-c b-d c-e c-f d-e d-f");
    check_read(read_dot("subgraph s {a} x -- subgraph s {b}"), "x-a x-b");
    check_read(read_dot("{subgraph s {a}} x -- subgraph s {b}"), "x-b");
    check_read(
        read_dot("{node [block=red] a {b} c [block=blue] d [block=\"\"]} e"),
        " | a:red b:red c:blue");
    check_read(read_dot("a -- b; node [block=red]; a"), "a-b");
    check_read(read_dot("a -- b [block=red]"), "a-b");
    check_read(read_dot("a [block=-1] b [block=0]"), " | b:0");
    check_read(read_graph("STRICT Graph g {a--b b--a a--c}"), "a-b a-c");
    check_read(read_directed("strict digraph {a->b b->a a->b}"), "a>b b>a");
    check_read(read_dot("a -- b [key=x] b -- a [key=x] a -- b [key=y] a -- b"),
        "a-b a-b a-b");
    check_read(read_dot(R"("a\\" -- "b\c")"), R"(a\\-b\c)");
}

BOOST_AUTO_TEST_CASE(bad_dot)
{
    check_refused(read_dot("a -- ;"), "g:2", "to end the edge");
    check_refused(read_dot("a [block=x]\na [block=y]"), "g:3", "two blocks");
    check_refused(read_dot("a-1 -- b"), "g:2", "hyphen");
    check_refused(read_dot("\"a -- b\n"), "g:2", "never closed");
    check_refused(read_dot("} graph {"), "g:2", "end of the file");
    std::string side = "{";
    for (int i = 0; i < 4000; ++i)
        side += ' ' + std::to_string(i);
    check_refused(read_dot(side + "} -- " + side + '}'), "g:2", "limit");
}

BOOST_AUTO_TEST_CASE(deep_nesting_needs_no_stack)
{
    constexpr std::size_t depth = 100000;
    check_read(read_dot(repeated("{", depth) + "a -- b" + repeated("}", depth)),
        "a-b");
    check_read(
        read_graph(graphml(repeated("<x>", depth) + repeated("</x>", depth)
            + "<node id='a'><data key='k'>red</data></node>")),
        " | a:red");
}

BOOST_AUTO_TEST_CASE(a_file_cut_anywhere_is_refused)
{
    const std::string whole_stp
        = stp("Nodes 12\nEdges 1\nE 1 12 1\n", "T 1\nT 12\n");
    for (const auto& [name, text] :
        { std::pair< std::string, std::string >(
              "g.stp", whole_stp.substr(0, whole_stp.size() - 5)),
            { "g.graphml",
                graphml("<node id='a'><data key='k'>x</data></node>") },
            { "g.dot", "graph { a [block=\"x\"]; a -- { b } }" },
            { "g.graph", "3 2\n2\n1 3\n2" },
            { "g.col", "p edge 3 2\ne 1 2\ne 2 3" } })
    {
        BOOST_CHECK(
            !mader::starts_with(read_graph(text, name).content, "error"));
        for (std::size_t size = 0; size < text.size(); ++size)
            check_contains(read_graph(text.substr(0, size), name).content,
                "error: " + name);
    }
}

BOOST_AUTO_TEST_CASE(content_then_extension_then_flag)
{
    check_read(read_graph("p edge 2 1\ne 1 2\n", "g.csv"), "1-2");
    check_read(read_graph(stp("Nodes 2\nE 1 2\n", ""), "g.gr"), "1-2");
    check_read(read_graph("3 2\n2\n1 3\n2\n"), "1-2 2-3");
    check_refused(read_graph("1 2\n", "g.gr"), "g.gr:1", "p PROBLEM");

    const std::string triangle = "3 3\n2 3\n1 3\n1 2\n";
    check_refused(
        read_graph(triangle), "g", "both as METIS and as an edge list");
    check_read(read_graph(triangle, "g.METIS"), "1-2 1-3 2-3");
    check_read(
        read_graph(triangle, "g.graph", as_format("edges")), "3-3 2-3 1-3 1-2");
}

// The fuzzer's seeds and findings.
BOOST_AUTO_TEST_CASE(fuzz_cases)
{
    int files = 0;
    for (const auto& entry :
        std::filesystem::directory_iterator("test/fuzz/cases"))
        BOOST_TEST_CONTEXT(entry.path())
        {
            ++files;
            const int accepted
                = exercise_readers(file_bytes(entry.path().string()));
            if (mader::starts_with(entry.path().filename().string(), "valid"))
                BOOST_CHECK_GT(accepted, 0);
        }
    BOOST_CHECK_GT(files, 0);
}

BOOST_AUTO_TEST_SUITE_END()
