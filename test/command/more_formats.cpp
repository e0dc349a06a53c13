// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "support.hpp"

// Matrices, adjacency lists, KONECT, GML, Pajek, LGF and JSON, and the formats
// that are refused.

using namespace mader_test;

namespace
{

std::string mtx(const std::string& kind, const std::string& body)
{
    return "%%MatrixMarket matrix " + kind + "\n%\n" + body;
}

reading read_as(const char* format, const std::string& text)
{
    return read_graph(text, "g", as_format(format));
}

} // namespace

BOOST_AUTO_TEST_SUITE(more_formats)

BOOST_AUTO_TEST_CASE(matrix_market)
{
    for (const std::string& text :
        { mtx("coordinate pattern symmetric", "3 3 2\n2 1\n3 2\n"),
            mtx("coordinate real general",
                "3 3 4\n2 1 1\n1 2 1\n3 2 .5\n2 3 .5"),
            mtx("array integer general", "3 3\n0\n1\n0\n1\n0\n1\n0\n1\n0\n"),
            mtx("array real symmetric", "3 3\n0\n1\n0.0e+00\n0\n1\n0\n"),
            mtx("array real skew-symmetric", "3 3\n1\n0\n-1\n"),
            mtx("array complex hermitian",
                "3 3\n0 0\n0 1\n0 0\n0 0\n1 0\n0 0\n"),
            std::string("3 3 2\n2 1\n3 2\n") })
        BOOST_TEST_CONTEXT(text)
        {
            check_read(read_graph(text, "g.mtx"), "2-1 3-2");
        }
    check_read(read_graph("a b\n", "g.mtx"), "a-b");
    check_refused(read_graph("\"%%MatrixMarket matrix\",\n2,2,1\n1,2\n"), "g:1",
        "MatrixMarket");
    check_read(
        read_graph(mtx("coordinate pattern general", "2 3 2\n1 1\n2 3\n")),
        "1-3 2-5", "called 2 + j");
    check_read(
        read_graph(mtx("coordinate real general", "2 2 1\n1 2 0\n")), "1-2");
    check_contains(
        run({ "-" }, mtx("coordinate pattern symmetric", "9 9 1\n2 1\n")).out,
        "9 vertices");
    check_refused(
        read_graph(mtx("coordinate pattern general", "2 2 1\n1 2\n2 1\n")),
        "g:3", "the file has 2");
    check_refused(read_graph(mtx("coordinate pattern general", "2 2 1\n0 2\n")),
        "g:4", "from 1 to 2");
    check_refused(
        read_graph(mtx("coordinate real general", "2 2 2\n1 2 5\n2 1")), "g:5",
        "truncated");
    check_refused(read_graph(mtx("array real general", "2 2\n0\n1\n")), "g:5",
        "truncated");
    check_refused(read_graph(mtx("coordinate real symmetric", "2 3 0\n")),
        "g:3", "square");
}

BOOST_AUTO_TEST_CASE(konect)
{
    check_read(
        read_graph("% bip unweighted\n1 1\n2 1\n"), "1-3 2-3", "bipartite");
    check_read(
        read_graph("% bip posweighted\n% 1 5 2\n1 2 7\n"), "1-7", "5 + j");
    check_read(read_graph("% sym unweighted\n% 2 3 3\n1 2\n2 3\n"), "1-2 2-3");
    check_read(read_directed("% asym unweighted\n1 2\n"), "1>2");
    check_refused(
        read_graph("% bip unweighted\n% 3 3 3\n1 1\n"), "g:2", "truncated");
}

BOOST_AUTO_TEST_CASE(adjacency_lists)
{
    for (const char* text :
        { "a b c\nb\nc\n", "a b c\nb a\nc a\n", "a;b;c\nb;;\n", "a: b c\nb:\n",
            "a: b, c\n", "node,neighbours\na,b,c\n" })
        BOOST_TEST_CONTEXT(text)
        {
            check_read(read_as("adjacency", text), "a-b a-c");
        }
    check_read(read_graph("#x.py\n# GMT Mon\n# \na b c\nb\nc\n"), "a-b a-c");
    check_read(read_as("adjacency", "a b c\nb a\n"), "a-b a-c");
    check_refused(read_as("adjacency", "a b {}\n"), "g:1", "only names");
}

BOOST_AUTO_TEST_CASE(adjacency_matrices)
{
    for (const char* text : { ",a,b,c\na,0,0,1\nb,0,0,2\nc,1,2,0\n",
             "a b c\na 0 0 1\nb 0 0 1\nc 1 1 0\n",
             "a,b,c\n0,0,1\n0,0,1\n1,1,0\n", "a,0,0,1\nb,0,0,1\nc,1,1,0\n",
             "to;a;b;c\na;;;0,5\nb;;;1\nc;0,5;1;\n",
             ",a,b,c\na,False,False,True\nb,NaN,0,1\nc,True,1,0\n" })
        BOOST_TEST_CONTEXT(text)
        {
            check_read(read_as("matrix", text), "a-c b-c");
            check_contains(read_graph(text).content, "--format matrix");
        }
    check_read(read_as("matrix", "0.0e+00 1.0e+00\n1.0e+00 0.0e+00\n"), "0-1");
    check_read(
        read_as("matrix", "3\n0 1 0\n1 0 1\n0 1 0\n"), "0-1 1-2", "title");
    check_read(read_as("matrix", "0,1,\n1,0,\n"), "0-1");
    check_read(read_as("matrix", ",5,7\n7,1,0\n5,0,1\n"), "7-5");
    check_read(read_as("matrix", ",x,y,z\na,1,0,1\nb,0,1,0\n"), "a-x a-z b-y");
    check_read(
        read_as("matrix", ",X7,Old.Ford\n7,0,1\nOld Ford,1,0\n"), "7-Old Ford");
    check_refused(
        read_as("matrix", ",a,b\na,0,1\nc,1,0\n"), "g:3", "the same vertices");
    check_refused(read_as("matrix", ",a,b\n"), "g:1", "truncated");
    check_refused(read_as("matrix", "0 0 1\n0 0 1\n"), "g:2", "row missing");
    check_refused(read_as("matrix", ",a,b,c\na,0,0,1\n"), "g:2", "truncated");
    check_refused(
        read_as("matrix", "0 0 1\n0 1\n1 1 0\n"), "g:2", "expected 3 fields");
}

BOOST_AUTO_TEST_CASE(gml)
{
    const std::string edge = " edge [ source 0 target 1 ] ]";
    check_read(
        read_graph(
            "Creator \"x\"\ngraph\n[\n# c\nnode [ id 0 label \"Zo&#235; &amp; "
            "A&M\" graphics [ id 9 ] ] node [ label \"&auml;\" id 1 block 2 ]"
            + edge),
        "Zoë & A&M-ä | ä:2");
    check_read(
        read_directed("graph[node[id 0]node[id 1]directed 1" + edge), "0>1");
    check_read(
        read_graph("graph [ node [ id 0 label \"a\" ] node [ id 1 label \"a\" ]"
            + edge),
        "a (0)-a (1)");
    check_refused(read_graph("graph [ node [ id 0 ]" + edge), "g:1",
        "no node has that id");
    check_refused(read_graph("graph [ node [ label 0 ] ]"), "g:1", "has no id");
    check_refused(read_graph("graph [ node [ id 0 ]"), "g:1", "truncated");
    check_refused(read_graph("graph [ ] graph [ ]"), "g:1", "one graph");
    check_read(
        read_graph("graph [" + repeated("x [", 100000) + repeated("]", 100001)),
        "");
}

BOOST_AUTO_TEST_CASE(pajek)
{
    const std::string top = "*Network n\n% c\n*Vertices 3\n1 \"a \\\"x\\\"\" "
                            "0.1 0.2 0.5\n2 b\n3 \"c\"\n";
    for (const char* body :
        { "*Edges\n1 2 1.0 c Red\n2 3\n", "*arcs\n*edgeslist\n1 2\n2 3\n",
            "*Matrix\n0 1 0\n1 0 1\n0 1 0\n",
            "*Edges :1 \"r\"\n1 2\n2 3\n*Partition p\n*Vertices 3\n1\n1\n2\n" })
        BOOST_TEST_CONTEXT(body)
        {
            check_read(read_graph(top + body), "a \"x\"-b b-c");
        }
    check_read(read_graph("*Vertices 3 1\n*Matrix\n0 1\n"), "1-3");
    check_read(read_directed("*Vertices 3\n*Arcslist\n1 2 3\n"), "1>2 1>3");
    check_refused(read_graph(top), "g:6", "truncated");
    check_refused(read_graph(top + "*Matrix\n0 1 0\n"), "g:7", "truncated");
    check_refused(read_graph(top + "*Edges\n1 4\n"), "g:8", "from 1 to 3");
    check_refused(
        read_graph(top + "*Edges\n" + top + "*Edges\n"), "g", "more than one");
}

BOOST_AUTO_TEST_CASE(lgf)
{
    check_read(
        read_graph("@nodes\nlabel\tblock\t\n0\t\"Zo\\37777777703\\37777777653\""
                   "\t\n1\t\"\"\t\n@edges\n\t\tlabel\t\n0\t1\t0\t\n"),
        "0-1 | 0:Zoë");
    check_read(read_graph("# c\n@nodes\nxy label\n(1,2) \"a b\"\n(3,4) "
                          "\\303\\251\n@edges\n\t\tlabel\n\"a b\" é "
                          "0\n@attributes\nsource é\n"),
        "a b-é");
    check_read(
        read_directed(
            "@red_nodes\nlabel\n1\n@blue_nodes\nlabel\n2\n@arcs\n-\n1 2\n"),
        "1>2");
    check_refused(read_graph("@nodes\nlabel\n1\n2\n@edges\n1 2\n2 1\n"), "g:7",
        "names its maps");
    check_refused(read_graph("@nodes\nlabel\n1\n"), "g:3", "truncated");
}

BOOST_AUTO_TEST_CASE(node_link_json)
{
    check_read(
        read_graph(
            R"({"edges": [{"source": [0, 1], "target": "NaN", "w": -Infinity}], "nodes": [{"id": [0, 1], "block": NaN}, {"id": "NaN", "block": 1}]})"),
        "(0, 1)-NaN | NaN:1");
    check_read(
        read_graph(
            R"({"nodes": [{"name": "a"}, {"name": "b"}], "links": [{"source": 1, "target": 0}]})"),
        "b-a");
    check_refused(
        read_graph(
            "{\"nodes\": [{\"id\": 1},\n{\"id\": \"1\"}], \"links\": []}"),
        "g:2", "already on line 1");
    check_refused(read_graph("{\"nodes\": [],\n\"links\": [,]}"), "g:2",
        "not valid JSON");
    check_refused(read_graph("{\"nodes\": ["), "g:1", "truncated");
}

BOOST_AUTO_TEST_CASE(xml_entities)
{
    const auto document
        = [](const std::string& doctype, const std::string& node)
    {
        return read_graph("\n<?xml version='1.0'?><!DOCTYPE graphml " + doctype
            + "><graphml><graph>" + node + "</graph></graphml>");
    };
    const std::string in_text
        = "<node id='a'><data key='block'>&e;</data></node>";
    check_read(document("[<!ENTITY e 'red'>]", in_text), " | a:red");
    check_refused(document("[<!ENTITY e SYSTEM 'LICENSE_1_0.txt'>]", in_text),
        "g:2", "never loaded");
    check_refused(
        document("SYSTEM 'graphml.dtd'", in_text), "g:2", "undefined entity");
    check_refused(document("SYSTEM 'graphml.dtd'", "<node id='a&e;'/>"), "g:2",
        "undefined entity");
    check_read(document("SYSTEM 'graphml.dtd'",
                   "<node id='a'><data key='block'>x</data></node>"),
        " | a:x");
    const std::string in_id
        = "<node id='a&e;'><data key='block'>x</data></node>";
    for (const char* declared :
        { "[<!ENTITY e 'x&f;'>]", "[<!ENTITY % e 'x'>]" })
        check_refused(
            document(std::string("SYSTEM 'g.dtd' ") + declared, in_id), "g:2",
            "undefined entity");
    check_refused(
        document(R"(SYSTEM 'g.dtd' [<!ENTITY e '<node id="a&f;"/>'>])", "&e;"),
        "g:2", "undefined entity");
    check_read(
        document("[<!ENTITY f 'c'><!ENTITY e 'b&f;'>]", in_id), " | abc:x");
    std::string chain = "[";
    for (int i = 1; i < 4999; ++i)
        chain += "<!ENTITY e" + std::to_string(i) + " '&e"
            + std::to_string(i - 1) + ";'>";
    chain += "<!ENTITY e0 'b'><!ENTITY e '&e4998;'>";
    check_read(document(chain + "]", in_id), " | ab:x");
    check_refused(
        document(chain + "<!ENTITY f ''>]", in_id), "g:2", "limit of 5000");
    std::string growing = "[<!ENTITY e0 '" + repeated("x", 1000) + "'>";
    for (int i = 1; i < 9; ++i)
        growing += "<!ENTITY e" + std::to_string(i) + " '"
            + repeated("&e" + std::to_string(i - 1) + ';', 10) + "'>";
    check_refused(
        document(growing + "<!ENTITY e '&e8;'>]", in_text), "g:2", "limit");
}

BOOST_AUTO_TEST_CASE(other_formats_are_refused)
{
    for (const char* text : { "<gexf version='1.2'></gexf>",
             "<?xml version='1.0'?><graph/>", "{\"elements\": {}}",
             R"({"graph": [], "nodes": [], "adjacency": []})", "[[1, 2]]" })
        check_refused(read_graph(text), "g:1", "not supported");
    for (const char* text : { "\x80\x04\x95", "\xfd\x37zXZ" })
        check_refused(read_graph(text), "g:1", "Only text is read");
    for (const char* text : { "a pp b\nc pd d e\n",
             "DL n=2\nformat = edgelist1\n", "(tlp \"2.3\"\n(nodes 0 1))",
             "LEDA.GRAPH\nstring\n", ">>graph6<<A_\n", "Ch\n",
             "#x\n# GMT Mon\n#\na 1\nb {}\n", "graph TD\na --> b\n",
             "<a> <knows> <b> .\n", "NAME: x\nNODE_COORD_SECTION\n1 2 3\nEOF\n",
             "| a | b |\n| b | c |\n" })
        check_contains(read_graph(text).content, "error: g:");
    for (const char* name : { "g.SIF.gz", "g.gdf", "g.lgl", "g.tgf", "g.vna" })
        check_refused(read_graph("a b\n", name), name, "not supported");
    check_read(read_graph("# north\na b\n# south\nb c\n"), "a-b b-c");
}

BOOST_AUTO_TEST_CASE(an_unknown_file_is_told_what_is_read)
{
    for (const reading& refusal :
        { read_graph("\x80\x04\x95"), read_graph("{\"elements\": []}"),
            read_graph("<gexf version='1.2'/>"), read_graph("a b\n", "g.sif"),
            read_graph("Some plain prose\nand more prose\n") })
        for (const mader::format& each : mader::formats())
            check_contains(refusal.content, std::string(each.title));
}

BOOST_AUTO_TEST_CASE(the_manual_and_the_help_list_the_table)
{
    const std::string manual = file_bytes("doc/formats.adoc");
    const std::string help = run({ "--help" }).out;
    for (const mader::format& each : mader::formats())
    {
        std::string extensions;
        for (std::string_view rest = each.extensions; !rest.empty();)
            extensions.append(" `.").append(mader::take_word(rest)).append("`");
        check_contains(manual,
            mader::concat("|`", each.name, "` |",
                extensions.empty() ? "None" : extensions.substr(1), " |"));
        check_contains(help, ' ' + std::string(each.name));
    }
    for (std::string_view rest = mader::foreign_extensions; !rest.empty();)
        check_contains(
            manual, mader::concat("`.", mader::take_word(rest), '`'));
}

BOOST_AUTO_TEST_SUITE_END()
