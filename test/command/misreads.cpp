// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "support.hpp"

#include <filesystem>

#include <bzlib.h>
#include <zlib.h>

// Files that could pass for something else.

using namespace mader_test;
using namespace std::string_literals;

namespace
{

using arguments = std::vector< std::string >;

// With its terminals file, if it has one.
void check_file(const std::string& name, arguments flags, int status,
    const std::string& out, const std::string& err = "")
{
    std::filesystem::path file = "test/command/data/misread/" + name;
    flags.push_back(file);
    if (std::filesystem::exists(file.replace_extension("terminals")))
        flags.insert(flags.end(), { "--terminals", file });
    const outcome result = run(flags);
    BOOST_TEST_CONTEXT(name)
    {
        BOOST_CHECK_EQUAL(result.status, status);
        check_contains(result.out, out);
        if (err.empty())
            BOOST_CHECK_EQUAL(messages_on_files(result), "");
        else
            check_contains(result.err, err);
    }
}

reading read_columns(
    const std::string& text, const char* first, const char* second)
{
    mader::graph_options options;
    options.columns = { first, second };
    return read_graph(text, "g", options);
}

std::string gzip(std::string text)
{
    z_stream stream {};
    BOOST_REQUIRE(deflateInit2(&stream, 1, Z_DEFLATED, MAX_WBITS + 16, 8,
                      Z_DEFAULT_STRATEGY)
        == Z_OK);
    std::string bytes(deflateBound(&stream, text.size()), '\0');
    stream.next_in = reinterpret_cast< Bytef* >(text.data());
    stream.avail_in = static_cast< uInt >(text.size());
    stream.next_out = reinterpret_cast< Bytef* >(bytes.data());
    stream.avail_out = static_cast< uInt >(bytes.size());
    BOOST_CHECK(deflate(&stream, Z_FINISH) == Z_STREAM_END);
    bytes.resize(stream.total_out);
    deflateEnd(&stream);
    return bytes;
}

std::string bzip2(std::string text)
{
    auto size = static_cast< unsigned >(2 * text.size() + 600);
    std::string bytes(size, '\0');
    BOOST_REQUIRE(BZ2_bzBuffToBuffCompress(bytes.data(), &size, text.data(),
                      static_cast< unsigned >(text.size()), 9, 0, 0)
        == BZ_OK);
    return bytes.substr(0, size);
}

} // namespace

BOOST_AUTO_TEST_SUITE(misreads)

BOOST_AUTO_TEST_CASE(files_as_common_tools_write_them)
{
    const std::string one = "1 disjoint path, the maximum\n";
    check_file(
        "quoted-commas.txt", { "--merge-arcs" }, 0, one + "Graph: 3 vertices");
    check_file(
        "ends-under-u-and-v.csv", {}, 0, R"(columns 4 ("u") and 5 ("v"))");
    check_file("konect-bipartite.txt", {}, 0, "6 vertices", "bipartite");
    check_file("matrix-general.mtx", { "--disjoint=edge" }, 0,
        "1 edge-disjoint path,");
    check_file("matrix-truncated.mtx", {}, 1, "", "as 3, but the file has 2");
    check_file(
        "adjacency-list.csv", {}, 0, "edge list, separated by semicolons");
    check_file("adjacency-list.csv", { "--format=adjacency" }, 0, one);
    check_file("two-word-names.txt", {}, 1, "", "names have spaces");
    check_file("row-numbers.csv", {}, 1, "", "--columns");
    check_file("row-numbers.csv", { "--columns=2,3" }, 0, one);
    check_file("names-are-not-ids.dot", {}, 1, "", "--name name");
    check_file("names-are-not-ids.dot", { "--name=name" }, 0, one);
    check_file("names-are-not-ids.dot", { "--name=id" }, 0, "0 disjoint paths");
    check_file("adjacency-matrix.csv", {}, 1, "", "--format matrix");
    check_file("adjacency-matrix.csv", { "--format=matrix" }, 0, one);
    check_file("two-way-street.graphml", { "--disjoint=edge", "--merge-arcs" },
        0, "1 edge-disjoint");
    check_file("doubled-count.col", {}, 0, "counted twice");
    check_file("doubled-count.col", {}, 0, one);
    check_file(
        "two-way-street.graphml", { "--disjoint=edge" }, 0, "1 edge-disjoint");
    check_file("indexed-weights.txt",
        { "--weights=test/command/data/misread/indexed-weights.weights" }, 0,
        "Weight: 3.5");
    check_file("escape-codes.txt", { "--dot" }, 0, R"("1" -- "\u001b[31mx")");
    check_file("interactions.sif", {}, 1, "", ".sif file is not supported");
    check_file("entity.graphml", {}, 0, one);
}

BOOST_AUTO_TEST_CASE(a_separator_inside_a_field_separates_nothing)
{
    for (const char* text :
        { "a b \"1,2\"\nb c \"3,4\"\n", "a,b,\"x;y\"\nb,c,\"x;y\"\n",
            "a,b,\"x\ty\"\nb,c,\"x\ty\"\n", "a b [1, 2]\nb c [3, 4]\n",
            "a b # x, y\nb c # y, z\n", "a,b,'x;y'\nb,c,'x;y'\n" })
        BOOST_TEST_CONTEXT(text)
        {
            check_read(read_columns(text, "1", "2"), "a-b b-c");
        }
    check_refused(read_graph("a,b,x;y\nb,c,x;y\n"), "g:1", "--separator");
}

BOOST_AUTO_TEST_CASE(the_ends_are_found_under_their_headings)
{
    for (const char* text : { "source,from,to\nmap,a,b\nmap,b,c\n",
             "u,v,start,end\na,b,1,2\nb,c,3,4\n",
             "name,u,v\nHigh,a,b\nLow,b,c\n", "one,two,km\na,b,1\nb,c,2\n",
             "\"from\" \"to\"\n\"1\" \"a\" \"b\"\n\"5\" \"b\" \"c\"\n",
             "\"V1\",\"V2\"\n\"1\",\"a\",\"b\"\n\"2\",\"b\",\"c\"\n",
             "# id,source,target\n7,a,b\n9,b,c\n",
             "Id,FromCity,ToCity\n7,a,b\n9,b,c\n" })
        BOOST_TEST_CONTEXT(text)
        {
            BOOST_CHECK_EQUAL(read_graph(text).content, "a-b b-c");
        }
    check_read(read_graph("u v\na b\n"), "u-v a-b");
    check_read(read_graph("source,target\n1,2,5\n2,3,7\n"), "1-2 2-3");
    check_refused(read_graph("p,q,start,end\na,b,1,2\n"), "g:1", "--columns");
    check_refused(
        read_graph("from,to,source,target\na,b,c,d\n"), "g:1", "--columns");
    check_read(read_columns("Roads\nx,p,q\n7,a,b\n", "Q", "2"), "b-a", "title");
    check_read(read_columns("x,p,q\nk,1,2\nk,2,3\n", "2", "3"), "1-2 2-3");
    check_refused(
        read_columns("x,p,q\n7,a,b\n", "p", "z"), "g:1", "no header has");
    check_refused(
        read_columns("a b\n" + repeated("1 2\n", 40) + "a 1\n", "1", "2"),
        "g:1", "--header");
    check_read(read_graph("graph " + repeated("/", 200) + "\na b\n", "g", {}),
        "graph-" + repeated("/", 200) + " a-b");
    check_refused(read_columns("a b\n", "1", "3"), "g:1", "column 3 is empty");
    check_refused(
        read_columns("graph { a -- b }", "1", "2"), "g", "read as DOT");
}

BOOST_AUTO_TEST_CASE(an_edge_list_must_look_like_one)
{
    const std::pair< const char*, const char* > tables[] = { { "a | b\nb | c\n",
                                                                 "--columns" },
        { "1 -> 2\n2 -> 3\n3 -> 1\n", "--columns" },
        { "a: b c\nb: c\n", "--format adjacency" },
        { "1: 2\n2: 3\n", "--format adjacency" },
        { "1 2 3 4\n2 3 4\n3 4\n", "--format adjacency" },
        { "1,3,2\n3,1,\n2,1,\n", "--format adjacency" },
        { "0,1,0,1,1\n1,0,0,1,0\n", "--format matrix" },
        { "0 5 7 1\n5 0 2 2\n7 2 0 3\n1 2 3 0\n", "--format matrix" },
        { "a b {}\nSan Jose b {'w': 1}\n", "names have spaces" },
        { "New York San Jose\nNew Haven San Diego\n", "names have spaces" },
        { "from to\na b\nNew York b\n", "names have spaces" },
        { "from to km\na b 1\nNew York b 5\n", "names have spaces" },
        { "#x\n# GMT Mon\nNew York Rye\nNew Haven\n", "names have spaces" },
        { "Ann knows Bob\nBob likes Cy\n", R"(1 "Ann", 2 "knows", 3 "Bob")" },
        { "e7,a,b\ne9,b,c\n", "--columns" },
        { "e 1 2\ne 2 3\ne 3 4\n", "--columns" },
        { "line,p,q,km\nL1,1,2,5\nL2,2,3,5\n",
            R"(1 "line", 2 "p", 3 "q", 4 "km")" },
        { "# id from to\n7 1 2\n5 2 3\n", "--columns" },
        { "4 2\n1 2\n2 3\n", "--header yes" },
        { "a,#b\n#b,c\n", "a comment or a row" },
        { "#N/A,a\n", "missing value" }, { "a,NaN\nb,NaN\n", "--format edges" },
        { "# Nodes: 2 Edges: 5\na b\n", "says 5 edges" } };
    for (const auto& [text, advice] : tables)
        BOOST_TEST_CONTEXT(text)
        {
            const std::string content = read_graph(text).content;
            check_contains(content, "error: g:");
            check_contains(content, advice);
        }
    check_read(read_graph("0 1 1\n0 1 1\n1 0 1\n0 1 1\n"), "0-1 0-1 1-0 0-1");
    check_read(read_graph("# edges from to\na b 5\n"), "a-b");
    check_read(read_graph("1 2 5\n2 3 7\n"), "1-2 2-3");
    check_read(read_graph("1 2\n2 3\n3 1\n"), "1-2 2-3 3-1");
    check_read(
        read_graph("1 2 1 2\n2 3 3 4\n3 4 5 6\n4 1 1 1\n"), "1-2 2-3 3-4 4-1");
    check_read(
        read_graph("ann 10 3\nbob 10 2\nann 11 1\n"), "ann-10 bob-10 ann-11");
    check_read(read_graph("Network 2024\n1 2 5\n2 3 4\n"), "1-2 2-3", "title");
    check_refused(read_graph(",a,b,1\n,b,c,2\n"), "g:1", "column 1 is empty");
    check_refused(
        read_graph(",2,5\n2,3,7\n3,4,1\n"), "g:1", "column 1 is empty");
    check_read(read_graph("0,1\na,b\n"), "a-b", "read as a header");
    check_read(read_graph("1 3 5\n3 2 7\n2 1 4\n"), "1-3 3-2 2-1");
    check_read(read_graph("0,1,5\n1,2,3\n2,3,4\n3,0,4\n"), "0-1 1-2 2-3 3-0");
    check_read(read_graph("a b 5\nb c\nc d 2020-01-31 NaN\n"), "a-b b-c c-d");
    check_read(read_graph("NA,ZA\nZA,BW\n"), "NA-ZA ZA-BW");
    check_read(read_graph("0 0 1\n0 0 1\n1 1 0\n", "g", as_format("edges")),
        "0-0 0-0 1-1");
    check_read(read_graph("null a x\n", "g", as_format("edges")), "null-a");
}

BOOST_AUTO_TEST_CASE(side_files_share_their_forms)
{
    const scratch_folder folder;
    const std::string graph = folder.write(
        "g", "graph { 0 -- 1 -- 2 -- 3; 1 [block=x] 3 [block=y] }");
    for (const std::string form :
        { ",vertex,#\n0,1,4\n1,3,5\n", ",#\n1,4\n3,5\n", ",0\n1,4\n3,5\n",
            ",0,1\n0,1,4\n1,3,5\n", ",size,#\n1,2,4\n3,2,5\n",
            "\"vertex\" \"#\"\n\"1\" 1 4\n\"2\" 3 5\n",
            "Title\n#;x\nnode;z;#\n1;0;4\n3;0;5\n" })
        for (const auto& [flag, heading, line] :
            { std::tuple("--terminals=-", "block", "1 [4] - 2 - 3 [5]"),
                { "--weights=-", "weight", "Weight: 9," },
                { "--cover=-", "block", "Cover: 2 of 2" } })
        {
            std::string text = form;
            if (const std::size_t at = text.rfind('#'); at != std::string::npos)
                text.replace(at, 1, heading);
            BOOST_TEST_CONTEXT(flag << ' ' << text)
            {
                check_contains(run({ graph, flag }, text).out, line);
            }
        }
    check_contains(run({ graph, "--cover=-" }, ",vertex\n0,1\n1,3\n").out,
        "Cover: 2 of 2");
    check_contains(run({ graph, "--terminals=-", "--block=team" },
                       "Id,Label,team\n1,p,4\n3,q,5\n")
                       .out,
        "1 [4] - 2 - 3 [5]");
    check_contains(run({ graph, "--terminals=-", "--block=team" }, "1,4\n").err,
        "no header has the column");
    check_contains(
        run({ graph, "--terminals=-" }, "vertex\tblock\n1\t0\tx\n2\t3\ty\n")
            .err,
        "counts the rows");
    check_contains(
        run({ graph, "--terminals=-" }, "id\tblock\tz\n1\t\t0\n3\ty\t0\n").out,
        "1 terminal in 1 block");
    check_failed(
        run({ graph, "--terminals=-" }, "Id,Label,team\n1,p,4\n3,q,5\n"), 1,
        "--block");
    check_contains(run({ graph, "--terminals=-" }, "0,1,x\n1,3,y\n").err,
        "counts the rows");
}

BOOST_AUTO_TEST_CASE(a_missing_terminal_may_be_a_label)
{
    const scratch_folder folder;
    check_contains(run({ "-", "--terminals", folder.write("t", "Ayr\n") },
                       "graph { 1 [label=Ayr] }")
                       .err,
        "is the label of the vertex \"1\". Give that, or pass --name label");
    check_contains(run({ "-", "--terminals", folder.write("t", "1\n") },
                       "graph [ node [ id 1 label \"Ayr\" ] ]")
                       .err,
        "pass --name id");
}

BOOST_AUTO_TEST_CASE(compressed_files)
{
    for (const auto pack : { gzip, bzip2 })
    {
        const std::string whole
            = pack("a b\n") + pack(repeated("# comment\n", 20000) + "b c\n");
        check_read(read_graph(whole), "a-b b-c");
        check_refused(
            read_graph(whole.substr(0, whole.size() - 3)), "g", "truncated");
        std::string damaged = whole;
        damaged[damaged.size() - 6] ^= 1;
        check_refused(read_graph(damaged), "g", "damaged");
        check_refused(
            read_graph(repeated(pack(std::string(1U << 20U, ' ')), 1000)), "g",
            "limit");
    }
    check_read(read_graph(gzip("a b c\n"), "g.adjlist.gz"), "a-b a-c");
    check_read(read_graph("BZh9 x\n"), "BZh9-x");
}

BOOST_AUTO_TEST_CASE(any_encoding_that_icu_has)
{
    check_read(read_graph("\x93\x8c b\n", "g", {}, "shift_jis"), "東-b");
    check_read(read_graph("\xff\xfe\0\0x\0\0\0 \0\0\0y\0\0\0"s), "x-y");
    check_read(
        read_graph(
            "<?xml version='1.0' encoding='KOI8-R'?><graphml><graph><node "
            "id='\xd1'/><edge source='\xd1' target='\xd1'/></graph></graphml>"),
        "я-я");
    check_read(
        read_graph("\x81\xe9 b\n", "g", {}, "windows-1252"), "\xc2\x81é-b");
}

BOOST_AUTO_TEST_CASE(a_side_file_need_not_share_the_encoding)
{
    const scratch_folder folder;
    const std::string cyrillic = folder.write("g", "\xde\xe3 b\n");
    for (const char* terminals : { "Юг x\nb y\n", "\xde\xe3 x\nb y\n" })
        check_contains(
            run({ cyrillic, "--encoding=windows-1251", "--terminals=-" },
                terminals)
                .out,
            "Юг [x] - b [y]");
    check_contains(run({ folder.write("w", "a\0 \0b\0"s), "--encoding=utf-16le",
                           "--terminals=-" },
                       "a x\nb y\n")
                       .out,
        "a [x] - b [y]");
}

// Quadratic work would take minutes.
BOOST_AUTO_TEST_CASE(a_row_may_be_very_wide)
{
    std::string numbers = "a,b";
    std::string headings = "from,to";
    for (int column = 0; column < 100000; ++column)
    {
        numbers += ',' + std::to_string(column);
        headings += ",c" + std::to_string(column);
    }
    check_read(read_graph(numbers), "a-b");
    check_read(read_graph(headings + '\n' + numbers), "a-b");
}

// A result without the key "directed" is from a release that read them all.
BOOST_AUTO_TEST_CASE(what_looks_like_a_slip_can_be_insisted_on)
{
    const scratch_folder folder;
    const auto graphml = [](const std::string& prolog, const std::string& name)
    {
        return prolog
            + "<graphml><graph><node id='a'/><node id='b'/><edge source='a' "
              "target='"
            + name + "</graph></graphml>";
    };
    for (const auto& [graph, terminals] :
        { std::pair< std::string, std::string >("a b\n", "a x\nb X\n"),
            { "a b\nb #c\n#c a\n", "a x\nb y\n" },
            { "a b\nb #c\n", "a x\nb y\n#c x\n" },
            { "a b\n", "a,x,old\nb,y,new\n" },
            { graphml("", "b'><y:Line/></edge>"), "a x\nb y\n" },
            { graphml(
                  "<!DOCTYPE graphml [<!ENTITY % p \"<!ENTITY e 'b'>\">%p;]>",
                  "&e;'/>"),
                "a x\nb y\n" } })
    {
        BOOST_TEST_INFO_SCOPE(graph + terminals);
        const auto with
            = [&,
                  files = arguments { folder.write("g", graph), "--terminals",
                      folder.write("t", terminals) }](
                  arguments flags, const std::string& saved)
        {
            flags.insert(flags.end(), files.begin(), files.end());
            return run(flags, saved);
        };
        check_failed(with({}, ""), 1, "--as-is");
        const std::string saved = with({ "--as-is", "--json" }, "").out;
        check_contains(with({ "--as-is", "--verify=-" }, saved).out,
            "1 disjoint path, which");
        check_contains(
            with({ "--verify=-" }, replaced(saved, R"("directed": false,)", ""))
                .out,
            "1 disjoint path, which");
    }
    const std::string external
        = "<!DOCTYPE graphml [<!ENTITY e SYSTEM 'LICENSE_1_0.txt'>]>";
    check_read(read_graph(graphml(external, "b'/>")), "a-b");
    check_failed(run({ "-", "--as-is" }, graphml(external, "b'/>&e;")), 1,
        "never loaded");
}

BOOST_AUTO_TEST_CASE(a_side_file_may_have_its_own_encoding)
{
    const scratch_folder folder;
    const arguments files { folder.write("g", "Zoë b\n"), "--terminals=-" };
    const auto with = [&](const char* flag) {
        return run({ files[0], files[1], flag }, "Zo\xeb x\nb y\n");
    };
    check_failed(with("--short"), 1, "--side-encoding");
    check_failed(with("--encoding=cp1252"), 1, "pass --side-encoding instead");
    check_contains(with("--side-encoding=cp1252").out, "Zoë [x] - b [y]");
    const std::string east = "\x1b$BEl\x1b(B";
    check_contains(run({ folder.write("j", east + " b\n"), "--terminals=-",
                           "--encoding=iso-2022-jp" },
                       east + " x\nb y\n")
                       .out,
        "東 [x] - b [y]");
}

BOOST_AUTO_TEST_SUITE_END()
