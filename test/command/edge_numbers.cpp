// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "support.hpp"

// The labels and the lengths of edges, in every format that has them.

using namespace mader_test;

namespace
{

using mader::graph_options;

graph_options lengths(const char* name = "weight", graph_options options = {})
{
    options.length_attribute = name;
    return along_arcs(options);
}

graph_options labels(std::int64_t modulus, graph_options options = {})
{
    options.label_attribute = "weight";
    options.modulus = modulus;
    return options;
}

graph_options capacities(
    const char* name = "capacity", graph_options options = {})
{
    options.capacity_attribute = name;
    return along_arcs(options);
}

graph_options with_decimal(char mark)
{
    graph_options options = lengths();
    options.decimal = mark;
    return options;
}

graph_options merged(graph_options options)
{
    options.arcs = mader::arc_reading::merged;
    return options;
}

graph_options parallel(graph_options options)
{
    options.arcs = mader::arc_reading::parallel;
    return options;
}

std::string matrix_market(const std::string& kind, const std::string& body)
{
    return "%%MatrixMarket matrix coordinate " + kind + '\n' + body;
}

// Two edges, with 5 and 7.
std::vector< std::string > weighted_files()
{
    return {
        "a b 5\nb c 7\n", "from,to,x,Weight\na,b,0,5\nb,c,0,7\n",
        "a b {'x': 'p, q', 'weight': 5}\nb c {'weight': np.int64(7)}\n",
        "p edge 3 2\ne 1 2 5\ne 2 3 7\n", "3 2 1\n2 5\n1 5 3 7\n2 7\n",
        "SECTION Graph\nNodes 3\nE 1 2 5\nE 2 3 7\nEND\nEOF\n",
        ("%%MatrixMarket matrix coordinate real general\n3 3 2\n1 2 5\n2 3 "
         "7\n"),
        "p min 3 2\nn 1 4\na 1 2 0 9 5\na 2 3 1 9 7\n",
        "a,b,weight\na,b,5\nb,c,7\n", "% bip posweighted\n1 1 5\n1 2 7\n",
        "strict graph { edge [weight=5] a -- b -- c; c -- b [weight=7] }",
        "graph { { a -- b [weight=5] } b -- c [weight=7] }",
        ("<graphml><key id='w' for='edge' "
         "attr.name='weight'><default>5</default></key><graph><node "
         "id='a'/><edge source='a' target='a'/><edge source='a' "
         "target='a'><data key='w'>7</data></edge></graph></graphml>"),
        ("graph [ node [ id 1 ] edge [ source 1 target 1 weight 5 ] edge [ "
         "weight 7 source 1 target 1 ] ]"),
        "*Vertices 3\n*Edges\n1 2 5\n2 3 7 c Red\n",
        "@nodes\nlabel\n1\n@edges\nlabel weight\n1 1 0 5\n1 1 1 7\n",
        R"({"nodes": [{"id": 1}], "links": [{"source": 1, "target": 1, "weight": 5}, {"source": 1, "target": 1, "weight": 7}]})"
    };
}

} // namespace

BOOST_AUTO_TEST_SUITE(edge_numbers)

BOOST_AUTO_TEST_CASE(every_format_has_them)
{
    for (const std::string& text : weighted_files())
        BOOST_TEST_CONTEXT(text)
        {
            BOOST_CHECK_EQUAL(edge_values(text, lengths()).content, "5|7");
            BOOST_CHECK_EQUAL(edge_values(text, labels(10)).content, "5|7");
            BOOST_CHECK_EQUAL(
                edge_values(text, capacities("weight")).content, "5|7");
            check_refused(edge_values(text, lengths("miles")), "g",
                R"(no edge has the attribute "miles")");
        }
    check_read(edge_values("0 5 0\n5 0 7\n0 7 0\n",
                   lengths("weight", as_format("matrix"))),
        "5|7");
    check_read(edge_values("a b 1 5\nb c 2 7\n", lengths("4")), "5|7");
    check_read(
        edge_values("graph { a -- b -- c [km=2] c -- c }", lengths("km")),
        "2|2|0");
}

BOOST_AUTO_TEST_CASE(a_missing_one_is_refused_with_its_line)
{
    for (const char* text :
        { "# x\n\na b 5\nb c\n", "from,to,weight\na,b,5\n\nb,c,\n",
            "p edge 3 2\ne 1 2 5\n\ne 2 3\n",
            "SECTION Graph\nNodes 3\nE 1 2 5\nE 2 3\nEND\nEOF\n",
            "graph {\na -- b [weight=5]\n\nb -- c }",
            "*Vertices 3\n*Edges\n1 2 5\n2 3\n",
            ("graph [ node [ id 1 ] node [ id 2 ]\nedge [ source 1 target 2 "
             "weight 5 ]\n\nedge [ source 1 target 2 ] ]") })
        BOOST_TEST_CONTEXT(text)
        {
            check_refused(
                edge_values(text, lengths()), "g:4", R"(has no "weight")");
            check_refused(
                edge_values(text, labels(2)), "g:4", R"(has no "weight")");
        }
    check_refused(
        edge_values(
            matrix_market("complex general", "2 2 1\n1 2 3 4\n"), lengths()),
        "g", "no edge has");
}

BOOST_AUTO_TEST_CASE(the_column_must_be_beyond_doubt)
{
    const std::string twice = "from,to,km,km\na,b,3,4\n";
    check_refused(edge_values(twice, lengths("KM")), "g", "two columns");
    check_read(edge_values(twice, lengths("3")), "3");
    check_refused(edge_values("from,to,km\na,b,2,5\n", lengths("km")), "g:2",
        "more fields");
    check_read(edge_values("from,to,km\na,b,\"2,5\"\n", lengths("km")), "2.5");
    check_read(
        edge_values("from,to,km\n1,a,b,2\n2,b,c,3\n", lengths("km")), "2|3");
    check_refused(
        edge_values("from to road km\na b Route 66 2\n", lengths("km")), "g:2",
        "more fields");
    check_read(
        edge_values("from to road km\na b 'Route 66' 2\n", lengths("km")), "2");
    check_refused(edge_values("von,nach,km\na,b,2\nb,c,\n", lengths("km")),
        "g:3", R"(has no "km")");
}

BOOST_AUTO_TEST_CASE(labels_are_whole_and_of_any_size)
{
    check_read(edge_values("a b -1\nb c +9\nc d 3.0\nd e 1.2e1\ne f -700e-2\n"
                           "f g 100000000000000000000000000000001\n",
                   labels(7)),
        "6|2|3|5|0|3");
    check_read(
        edge_values("a b -1\nb c 18446744073709551616\n", labels(INT64_MAX)),
        "9223372036854775806|2");
    for (const std::string text :
        { "0.5", "1e-1", "1.0000000000000000001", "1e", "-", "1,5" })
        check_refused(edge_values("a\tb\t1\nb\tc\t" + text, labels(3)), "g:2",
            "a label is a whole number");
    check_refused(edge_values("a b 1\nb c nan", labels(3)), "g:2", "has no");
    check_refused(edge_values("from to x\nb c 0x1",
                      []
                      {
                          auto o = labels(3);
                          o.label_attribute = "x";
                          return o;
                      }()),
        "g:2", "a label is a whole number");
    check_refused(
        edge_values("a b 1\nb c -1\n", labels(2)), "g", "If these are signs");
}

BOOST_AUTO_TEST_CASE(whole_lengths_are_exact)
{
    check_read(
        edge_values("a b 9007199254740993\nb c 2.0\nc d -0\n", lengths()),
        "9007199254740993|2|0");
    check_read(
        edge_values("a b 1\nb c 0.25\nc d 1e30\n", lengths()), "1|0.25|1e+30");
    check_read(edge_values("from;to;weight\na;b;2,5\nb;c;1,250\n", lengths()),
        "2.5|1.25");
    check_read(
        edge_values("from,to,weight\na,b,\" 0,125 \"\n", lengths()), "0.125");
    for (const std::string text :
        { "-1", "-0.5", "inf", "1e999", "3km", "1,250", "9223372036854775808" })
        check_refused(
            edge_values("from;to;weight\na;b;1\nb;c;" + text, lengths()), "g:3",
            "a length is");
    check_refused(
        edge_values("from;to;weight\na;b;2,5\nb;c;1.250\n", lengths()), "g:3",
        "--decimal comma");
}

BOOST_AUTO_TEST_CASE(thousands_marks_are_never_guessed)
{
    const std::string top = "from;to;weight\na;b;";
    check_refused(
        edge_values(top + "2.000", lengths()), "g:2", "--decimal comma");
    check_refused(
        edge_values("a\tb\t1.250", lengths()), "g:1", "--decimal point");
    check_read(edge_values("a,b,1.250", lengths()), "1.25");
    check_read(edge_values(top + "2.000", with_decimal(',')), "2000");
    check_read(edge_values(top + "2.000", with_decimal('.')), "2");
    check_read(edge_values(top + "2.000\nb;c;0.5", lengths()), "2|0.5");
    check_read(edge_values(top + "2.000\nb;c;0.5", with_decimal(',')), "2|0.5");
    check_read(
        edge_values(top + "1.234.567,5", with_decimal(',')), "1234567.5");
    check_refused(
        edge_values(top + "1.234,5", lengths()), "g:2", "--decimal comma");
    check_refused(
        edge_values(top + "1,250", lengths()), "g:2", "--decimal point");
    check_read(edge_values(top + "1,250", with_decimal(',')), "1.25");
    check_read(edge_values(top + "1,250", with_decimal('.')), "1250");
    check_refused(edge_values(top + "12,34.5", with_decimal('.')), "g:2",
        "do not fit --decimal");
    check_read(edge_values("p edge 2 1\ne 1 2 2.000", with_decimal(',')), "2");
}

BOOST_AUTO_TEST_CASE(capacities_are_rounded_down_aloud)
{
    const std::string top = "from,to,km,capacity\na,b,1.5,";
    check_read(
        edge_values(top + "9007199254740993.9\nb,c,1,1e-3", capacities()),
        "9007199254740993|0", "rounded down");
    for (const char* text : { "-0.5", "-1", "1e19", "many" })
        check_refused(
            edge_values(top + text, capacities()), "g:2", "a capacity is");
    const graph_options both = capacities("capacity", lengths("km"));
    check_read(edge_values(top + "4\nb,a,1.5,4.0\nb,c,2,0", merged(both)),
        "1.5|2|4|0");
    check_read(
        edge_values(top + "4\na,b,1.5,5\nb,a,1.5,5\nb,a,1.5,4", merged(both)),
        "1.5|1.5|4|5");
    check_read(edge_values(top + "4\nb,a,2,5", merged(both)), "2|4");
    check_read(edge_values(top + "inf\nb,a,1,5", merged(both)), "1.5|5");
    check_read(
        edge_values(top + "4\nb,a,1.5,5", parallel(capacities())), "4|5");
}

BOOST_AUTO_TEST_CASE(a_capacity_may_be_unlimited_and_a_number_missing)
{
    graph_options options = capacities();
    const std::string top = "from,to,capacity\na,b,";
    check_read(
        edge_values(top + "inf\nb,c,Infinity\nc,d,2", options), "-1|-1|2");
    check_refused(edge_values(top + "2\nb,c,NaN", options), "g:3", "--missing");
    options.missing = "7";
    check_read(edge_values(top + "2\nb,c,NaN\nc,d,\nd,e", options), "2|7|7|7");
    options = lengths();
    options.missing = "0.5";
    check_read(edge_values("1 2 3\n2 3\n", options), "3|0.5");
    check_failed(run({ "-", "--missing=-1" }, "a b"), 2, "--missing takes");
}

BOOST_AUTO_TEST_CASE(every_format_with_capacities_has_them)
{
    for (const char* text :
        { "from,to,capacity\na,b,5\n", "a b {'capacity': 5}\n",
            "p max 2 1\na 1 2 5\n", "p min 2 1\na 1 2 0 5 9\n",
            "graph { a -- b [capacity=5] }",
            "graph [ node [ id 1 ] edge [ source 1 target 1 capacity 5 ] ]",
            "*Vertices 2\n*Edges\n1 2 1 capacity 5\n",
            "@nodes\nlabel\n1\n@edges\ncapacity\n1 1 5\n",
            "<NUMBER OF LINKS> 1\n1 2 5 9 ;\n",
            "?SNDlib\nNODES ( a b ) LINKS ( L ( a b ) 5 0 0 0 ( ) )",
            ("<graphml><key id='k' for='edge' "
             "attr.name='capacity'/><graph><node id='a'/><edge source='a' "
             "target='a'><data key='k'>5</data></edge></graph></graphml>"),
            R"({"nodes": [{"id": 1}], "links": [{"source": 1, "target": 1, "capacity": 5}]})" })
        BOOST_TEST_CONTEXT(text)
        {
            check_read(edge_values(text, capacities()), "5");
        }
    check_read(
        edge_values("from,to,capacity\na,b,5\n", lengths("capacity")), "5");
}

BOOST_AUTO_TEST_CASE(too_many_headings_shift_nothing_silently)
{
    check_refused(edge_values("~ from to km min\n1 2 3 4\n", lengths("km")),
        "g:2", "--columns 1,2");
    check_refused(
        edge_values("from to road name km\na b High 4\n", lengths("km")), "g:2",
        "5 headings");
    check_refused(
        edge_values("from to km speed limit\na b 3 4\n", lengths("km")), "g:2",
        "5 headings");
    check_read(edge_values("from,to,km,remark\na,b,3\n", lengths("km")), "3");
    graph_options numbered = lengths("3");
    numbered.columns = { "1", "2" };
    check_read(edge_values("~ from to km min\n1 2 3 4\n", numbered), "3");
    check_refused(read_terminals({ "a", "b" }, "Node ID block\na x\nb x\n"),
        "t:2", "3 headings");
}

BOOST_AUTO_TEST_CASE(tntp_columns)
{
    const std::string top
        = "<NUMBER OF NODES> 3\n<NUMBER OF LINKS> 1\n<END OF METADATA>\n";
    for (const char* header : { "", "~ a remark of five words\n",
             "~ Init node Term node Capacity Length Free Flow Time ;\n",
             "~\tTail\tHead\tCapacity (veh/h)\tLength (ft)\tFree Flow "
             "Time\t;\n" })
        check_read(edge_values(top + header + "\t1\t2\t25900.20064\t6\t7;\n",
                       capacities("capacity", lengths("free_flow_time"))),
            "7|25900", "rounded down");
    BOOST_CHECK_EQUAL(edge_values(top + "~ from to length capacity\n1 2 6 9\n",
                          lengths("length"))
                          .content,
        "6");
    BOOST_CHECK_EQUAL(read_directed(top + "75 76 1 1 ;\n").content, "75>76");
    check_read(read_directed("<FIRST THRU NODE> 2\n" + top + "1 2\n"), "1>2");
    check_refused(edge_values(replaced(top, "LINKS> 1", "LINKS> 2")
                          + "1\t2\t3\t4\t5\n2\t3\t3\t\t5\n",
                      lengths("length")),
        "g:5", R"(has no "length")");
    check_refused(read_graph(top), "g:2", "truncated");
    check_refused(
        read_graph(top + "1 2 3 4\n2 3 4"), "g:5", "expected 4 fields");
    check_refused(
        read_graph("<NUMBER OF ZONES> 2\nOrigin 1\n2 : 5.0;\n"), "g", "trips");
}

BOOST_AUTO_TEST_CASE(sndlib_columns)
{
    const std::string native
        = "?SNDlib native format; type: network\nMETA (\n unit = MBIT\n)\n# "
          "nodes\nNODES (\n a ( 1 2 )\n b\n)\n"
          "LINKS (\n L ( a b ) 10.00 2 3 4 ( 40 1 160 3 80 2 )\n)\nDEMANDS (\n "
          "D ( a b ) 1 5 UNLIMITED\n)\n";
    const std::string xml
        = "<network><networkStructure><nodes><node id='a'/><node "
          "id='b'/></nodes><links><link "
          "id='L'><source>a</source><target>b</target>"
          "<preInstalledModule><capacity>10.0</capacity><cost>2</cost></"
          "preInstalledModule><routingCost>3</routingCost><setupCost>4</"
          "setupCost>"
          "<additionalModules><addModule><capacity>160</capacity><cost>9</"
          "cost></addModule></additionalModules></link></links></"
          "networkStructure>"
          "<demands><demand><source>b</source><target>a</target></demand></"
          "demands></network>";
    for (const std::string& text : { native, xml })
    {
        check_read(read_graph(text), "a-b");
        check_read(
            edge_values(text, capacities("capacity", lengths("routing_cost"))),
            "3|10");
        check_read(edge_values(text,
                       capacities("module_capacity", lengths("setup_cost"))),
            "4|160");
        check_read(edge_values(replaced(text, "10.0", "0"), capacities()), "0",
            "module_capacity");
        check_contains(
            read_graph(text.substr(0, text.size() - 4)).content, "truncated");
    }
    check_refused(read_graph(replaced(native, "L ( a b", "L ( a c")), "g:11",
        "no node has that id");
    check_refused(
        read_graph("?SNDlib native format; type: model\n"), "g:1", "a model");
}

BOOST_AUTO_TEST_CASE(two_listings_of_an_edge_must_agree)
{
    const std::string arcs = "a b 1\na b 2\nb a 2\nb a 1\nb c 3\n";
    check_read(edge_values(arcs, merged(lengths())), "1|2|3");
    check_read(edge_values(arcs, merged(labels(3))), "1|2|0");
    check_refused(edge_values(arcs, merged(labels(5))), "g:3",
        "not each other's negative");
    check_refused(edge_values(arcs, labels(5)), "g:3", "--parallel-arcs");
    check_read(edge_values(arcs, parallel(labels(5))), "1|2|2|1|3");
    check_read(edge_values("a b 1\nb a 2\n", merged(lengths())), "2");
    check_read(edge_values("a b 1\nb a 1.0\n", merged(lengths())), "1");

    for (const std::string& text :
        { matrix_market("integer general", "2 2 2\n1 2 1\n2 1 4\n"),
            std::string("p edge 2 1\ne 1 2 1\ne 2 1 4\n"),
            std::string("2 1 1\n2 1\n1 4\n"),
            std::string("*Vertices 2\n*Matrix\n0 1\n4 0\n") })
        BOOST_TEST_CONTEXT(text)
        {
            BOOST_CHECK_EQUAL(edge_values(text, labels(5)).content, "1");
            check_contains(edge_values(text, labels(7)).content,
                "not each other's negative");
            graph_options between_blocks = lengths();
            between_blocks.ends = mader::path_ends::blocks;
            check_contains(
                edge_values(text, between_blocks).content, "differ in length");
        }
    const graph_options matrix = as_format("matrix");
    check_read(edge_values("0 1\n1 0\n", labels(2, matrix)), "1");
    check_refused(edge_values("0 1\n1 0\n", labels(3, matrix)), "g:2",
        "not each other's negative");
}

BOOST_AUTO_TEST_CASE(a_label_counts_in_the_direction_that_the_file_gives_it)
{
    const std::string symmetric
        = matrix_market("integer symmetric", "2 2 1\n2 1 1\n");
    const std::string metis = "2 1 1\n2 1\n1 1\n";
    for (const std::string& text : { symmetric, metis })
    {
        check_read(edge_values(text, labels(2)), "1");
        check_read(edge_values(text, labels(3)), "1");
    }
    check_read(read_graph(symmetric, "g", labels(2)), "2-1");
    check_read(read_graph(metis, "g", labels(2)), "1-2");
    check_read(
        read_graph(matrix_market("integer skew-symmetric", "2 2 1\n2 1 1\n"),
            "g", labels(3)),
        "2-1");
    check_read(read_graph("strict graph { a -- b; b -- a [weight=1] }", "g",
                   labels(3)),
        "b-a");
    check_read(read_graph("to,from,weight\na,b,1\n", "g", labels(3)), "b-a");
}

BOOST_AUTO_TEST_SUITE_END()
