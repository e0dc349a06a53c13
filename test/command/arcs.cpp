// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// What files say of directions, zones, links and places, and what the flags and
// the defaults make of it.

#include "support.hpp"

#include "formats/graph_file.hpp"
#include "formats/side/vertex_files.hpp"

#include <boost/test/unit_test.hpp>

#include <map>
#include <random>

using namespace mader_test;

namespace
{

mader::graph_options with_arcs(mader::arc_reading reading)
{
    mader::graph_options options = along_arcs();
    options.arcs = reading;
    return options;
}

mader::instance instance_of(
    const std::string& text, const mader::graph_options& options = along_arcs())
{
    return mader::read_graph(mader::input("g", text), options);
}

// An arc from 1 to 2, and a two-way edge between 2 and 3.
std::vector< std::string > mixed_files()
{
    return {
        "Source,Target,Type\n1,2,Directed\n2,3,Undirected\n",
        "digraph { 1 -> 2; 2 -> 3 [dir=none] }",
        "digraph { edge [dir=both] { 2 -> 1 [dir=back] } 2 -> 3 }",
        "graph { 1 -- 2 [dir=forward] 2 -- 3 }",
        "SECTION Graph\nNodes 3\nA 1 2 1\nE 2 3 1\nEND\nEOF\n",
        "p edge 3 2\na 1 2\ne 2 3\n", "*Vertices 3\n*Arcs\n1 2\n*Edges\n2 3\n",
        ("graph [ directed 1 node [ id 1 ] node [ id 2 ] node [ id 3 ] edge [ "
         "source 1 target 2 ] edge [ source 2 target 3 directed 0 ] ]"),
        ("<graphml><graph edgedefault='directed'><node id='1'/><node "
         "id='2'/><node id='3'/><edge source='1' target='2'/><edge source='2' "
         "target='3' directed='false'/></graph></graphml>"),
        R"({"options": {"type": "mixed"}, "nodes": [{"key": "1"}, {"key": "2"}, {"key": "3"}], "edges": [{"source": "1", "target": "2"}, {"source": "2", "target": "3", "undirected": true}]})"
    };
}

} // namespace

BOOST_AUTO_TEST_SUITE(arcs)

BOOST_AUTO_TEST_CASE(a_file_states_its_directions)
{
    for (const std::string& text : mixed_files())
        BOOST_TEST_CONTEXT(text)
        {
            check_read(read_directed(text), "1>2 2-3");
            check_read(
                read_graph(text, "g", with_arcs(mader::arc_reading::merged)),
                "1-2 2-3");
            check_read(
                read_graph(text, "g", with_arcs(mader::arc_reading::parallel)),
                "1-2 2-3");
            check_contains(read_graph(text).content, "--merge-arcs");
        }
    check_read(read_directed("# Directed graph: g\n1 2\n"), "1>2");
    check_read(read_directed("*Vertices 2\n*Matrix\n0 1\n0 0\n"), "1>2");
    check_read(read_graph("digraph { a -> b -> a -> a }"), "a-b a-a");
}

BOOST_AUTO_TEST_CASE(rows_that_state_none)
{
    check_read(read_directed("a b\nb c\nb a\nc b\nc c\n"), "a-b b-c c-c");
    const std::string some = "a b\nb c\nb a\n";
    BOOST_CHECK((instance_of(some).doubtful_edges
        == boost::container::flat_map< mader::edge_id, bool > {
            { 0, false }, { 2, false } }));
    check_read(read_graph(some, "g", with_arcs(mader::arc_reading::directed)),
        "a>b b>c b>a");
    BOOST_CHECK(instance_of(some, with_arcs(mader::arc_reading::parallel))
                    .doubtful_edges.empty());
    check_read(read_graph("graph { a -- b }", "g",
                   with_arcs(mader::arc_reading::directed)),
        "a-b");
    check_failed(run({ "-", "--directed", "--merge-arcs" }, some), 2,
        "cannot be combined");

    BOOST_CHECK(
        instance_of("% sym positive\n1 2\n2 1\n2 3\n").doubtful_edges.empty());

    const std::string matrix = "%%MatrixMarket matrix coordinate pattern "
                               "general\n3 3 3\n1 2\n2 1\n2 3\n";
    check_read(read_graph(matrix), "1-2 2-3");
    check_refused(read_directed(matrix), "g:5", "--directed");
    check_read(read_graph(matrix, "g", with_arcs(mader::arc_reading::directed)),
        "1>2 2>1 2>3");
}

BOOST_AUTO_TEST_CASE(a_row_of_pgrouting_is_two_arcs)
{
    const std::string roads
        = "id,source,target,cost,reverse_cost,capacity,reverse_capacity\n7,a,b,"
          "1,2,3,4\n8,b,c,5,-1,6,6\n9,c,d,7,8,-1,9\n10,d,e,-1,-1,1,1\n";
    check_read(read_directed(roads), "a>b b>a b>c d>c");
    mader::graph_options options = along_arcs();
    options.length_attribute = "cost";
    options.capacity_attribute = "capacity";
    check_read(edge_values(roads, options), "1|2|5|8|3|4|6|9");
    BOOST_CHECK_EQUAL(instance_of(roads).link_name(3), "9");
    BOOST_CHECK(instance_of(roads).vertices.find("e"));
    check_read(
        read_directed("Source;Target;Cost;Reverse Cost\na;b;-1;0,5\n"), "b>a");
    check_refused(read_directed("source,target,cost,reverse_cost\na,b,1,(1)\n"),
        "g:2", "whether this way is open");
}

// Equal arcs pair up first, as many pairs as possible are made, and no edge is
// shorter than the arcs that it stands for.
BOOST_AUTO_TEST_CASE(merging_random_arcs)
{
    std::mt19937 random(1);
    mader::graph_options options = with_arcs(mader::arc_reading::merged);
    options.length_attribute = "weight";
    for (int round = 0; round < 300; ++round)
    {
        std::string text = "digraph { a; b; ";
        std::map< std::int64_t, std::array< int, 2 > > arcs_by_length;
        std::array< int, 2 > arcs {};
        for (auto i = random() % 9 + 1; i != 0; --i)
        {
            const std::size_t way = random() % 2;
            const auto length = static_cast< std::int64_t >(random() % 3);
            text += mader::concat(
                way == 0 ? "a -> b" : "b -> a", " [weight=", length, ']');
            ++arcs_by_length[length][way];
            ++arcs[way];
        }
        const auto lengths
            = std::get< 0 >(instance_of(text + '}', options).lengths);
        BOOST_CHECK_EQUAL(lengths.size(), (std::max)(arcs[0], arcs[1]));
        for (const auto& [length, count] : arcs_by_length)
            BOOST_CHECK_GE(std::count(lengths.begin(), lengths.end(), length),
                (std::min)(count[0], count[1]));
        BOOST_CHECK_EQUAL(*std::max_element(lengths.begin(), lengths.end()),
            arcs_by_length.rbegin()->first);
    }
}

BOOST_AUTO_TEST_CASE(zones_and_flows)
{
    BOOST_CHECK((instance_of("<NUMBER OF NODES> 4\n<FIRST THRU NODE> "
                             "3\n<NUMBER OF LINKS> 1\n4 1\n")
                     .zones
        == std::vector< mader::vertex > { 0, 1 }));
    const std::string flow = "p max 3 1\nn 3 t\nn 2 s\na 2 3 9\n";
    mader::graph_options options;
    options.ends = mader::path_ends::as_in_file;
    const mader::instance stated = instance_of(flow, options);
    BOOST_CHECK(stated.flow_ends && stated.flow_ends->source == 1
        && stated.flow_ends->target == 2);
    BOOST_CHECK(stated.is_directed() && stated.edge_capacities.at(0) == 9);
    BOOST_CHECK(!instance_of(flow).flow_ends
        && instance_of(flow).edge_capacities.empty());
}

BOOST_AUTO_TEST_CASE(a_saved_result_keeps_its_reading)
{
    mader::graph_options saved;
    saved.ignores_direction = true;
    const std::pair< const char*, const char* > files[] = { { "a b\nb a\n",
                                                                "a-b b-a" },
        { "digraph { a -> b -> a; c -> a [dir=back] }", "a-b b-a c-a" },
        { "a,b,red\n", "a-b" },
        { "source,target,cost,reverse_cost\na,b,-1,-1\n", "a-b" },
        { R"(graph { a -- "\\" [key=0] a -- "\\" [key=0] })", R"(a-\ a-\)" },
        { "%%MatrixMarket matrix coordinate pattern general\n2 2 3\n1 2\n1 "
          "2\n2 1\n",
            "1-2 1-2" },
        { "graph [ node [ id 0 label \"x\" ] node [ id 1 label \"x\" ] edge [ "
          "source 0 target 1 ] ]",
            "0-1" } };
    for (const auto& [text, edges] : files)
        check_read(read_graph(text, "g", saved), edges);
    check_read(read_graph("\u00e9 e\u0301\n", "g", saved), "\u00e9-e\u0301",
        "look alike");
    saved.length_attribute = "weight";
    check_read(edge_values("a;b;2.000", saved), "2");
    const scratch_folder folder;
    check_contains(
        run({ folder.write("g", "graph { a [block=e\u0301] b [block=x] }"),
                "--verify=-" },
            "{\"size\": 0, \"maximum\": true, \"paths\": [], \"certificate\": "
            "{\"cut\": [], \"regions\": {\"e\u0301\": [\"a\"], \"x\": "
            "[\"b\"]}}}")
            .out,
        "Verified");
    const std::string forks = "test/command/data/forks";
    for (const char* problem :
        { "-length.json", "-label.json", "-capacity.json" })
        check_contains(
            run({ forks + ".csv", "--terminals", forks + ".terminals",
                    "--verify", forks + problem })
                .out,
            "Verified");
}

BOOST_AUTO_TEST_CASE(a_link_is_named_by_its_id_or_its_line)
{
    const std::pair< const char*, const char* > files[] = {
        { "# c\na b\n\na b\n", "line 4" },
        { "graph { a -- b -- a }", "edge 2" },
        { "name,bus0,bus1\nL1,a,b\nL2,a,b\n", "L2" },
        { "graph {\na -- b\na -- b [key=L2] }", "L2" },
        { "graph [ node [ id 1 ] edge [ source 1 target 1 ] edge [ id \"L2\" "
          "source 1 target 1 ] ]",
            "L2" },
        { "<graphml><graph><node id='a'/><edge source='a' target='a'/><edge "
          "id='L2' source='a' target='a'/></graph></graphml>",
            "L2" },
        { "?SNDlib\nNODES ( a b ) LINKS ( L1 ( a b ) 0 0 0 0 ( ) L2 ( a b ) 0 "
          "0 0 0 ( ) )",
            "L2" }
    };
    for (const auto& [text, name] : files)
        BOOST_CHECK_EQUAL(instance_of(text).link_name(1), name);
}

BOOST_AUTO_TEST_CASE(vertices_have_places)
{
    using unit = mader::coordinate_unit;
    mader::graph_options options;
    options.keep_positions = true;
    const std::pair< const char*, unit > files[] = {
        { "graph { a [pos=\"1.5,-2!\"] b }", unit::points },
        { "graph [ node [ id 1 Longitude 1.5 Latitude -2 ] node [ id 2 ] ]",
            unit::degrees },
        { "graph [ node [ id 1 graphics [ x 1.5 y -2 Line [ x 0 ] ] ] node [ "
          "id 2 ] ]",
            unit::unknown },
        { "graph { crs=\"epsg:4326\" a [x=1.5 y=-2] b }", unit::degrees },
        { "*Vertices 2\n1 a 1.5 -2 0.5\n*Edges\n", unit::unknown },
        { "?SNDlib\nNODES ( a ( 1.5 -2 ) b ) LINKS ( )", unit::degrees },
        { R"({"nodes": [{"id": 1, "pos": [1.5, -2]}, {"id": 2}], "links": []})",
            unit::unknown }
    };
    for (const auto& [text, expected] : files)
        BOOST_TEST_CONTEXT(text)
        {
            const mader::instance map = instance_of(text, options);
            BOOST_REQUIRE(map.coordinates.size() == 2 && map.coordinates[0]);
            BOOST_CHECK(map.coordinates[0]->x == 1.5
                && map.coordinates[0]->y == -2 && !map.coordinates[1]
                && map.unit == expected);
        }
    BOOST_CHECK(
        instance_of("graph { a [pos=noun] }", options).coordinates.empty());
}

BOOST_AUTO_TEST_CASE(a_file_of_failures)
{
    mader::instance streets
        = instance_of("digraph { a -> b -> a -> \"Old Ford\" -> c }");
    const auto closed = [&](const std::string& text)
    { return mader::read_closures(mader::input("c", text), streets); };
    for (const char* text : { "Old Ford\nb a\n", "from,to\nb,a\nOld Ford,\n",
             "# x\na;b\nOld Ford\nOld Ford\n" })
    {
        BOOST_CHECK(
            closed(text).vertices == std::vector< mader::vertex > { 2 });
        BOOST_CHECK(
            (closed(text).edges == std::vector< mader::edge_id > { 0, 1 }));
    }
    BOOST_CHECK_EQUAL(closed("vertex\nc\n").vertices.size(), 1);
    for (const char* text : { "z\n", "a c\n", "y z\na b\n", "a b c\n" })
        BOOST_CHECK_THROW(closed(text), mader::input_error);
}

BOOST_AUTO_TEST_SUITE_END()
