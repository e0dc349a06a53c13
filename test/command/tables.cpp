// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "support.hpp"

// Encodings, edge lists and terminals files, as people and programs save them.

using namespace mader_test;
using namespace std::string_literals;

namespace
{

std::string utf16(std::u16string_view text, bool big_endian)
{
    std::string bytes;
    for (const char16_t unit : text)
        for (const bool high : { big_endian, !big_endian })
            bytes += static_cast< char >(high ? unit >> 8U : unit & 0xffU);
    return bytes;
}

reading read_edges(const std::string& text, const mader::table_options& options)
{
    mader::graph_options all;
    all.table = options;
    return read_graph(text, "g", all);
}

reading read_abc(
    const std::string& text, const mader::table_options& options = {})
{
    return read_terminals({ "a", "b", "c" }, text, options);
}

} // namespace

BOOST_AUTO_TEST_SUITE(tables)

BOOST_AUTO_TEST_CASE(encodings)
{
    check_read(
        read_graph("\xef\xbb\xbfZoë b\r\nb c\rc d\r\r\n"), "Zoë-b b-c c-d");
    for (const bool big_endian : { false, true })
    {
        check_read(read_graph(utf16(u"\ufeffZoë\t😀\r\n", big_endian)), "Zoë-😀");
        const std::string unmarked = utf16(u"Zoe b\n", big_endian);
        check_refused(read_graph(unmarked), "g:1", "--encoding");
        check_read(
            read_graph(unmarked, "g", {}, big_endian ? "utf-16be" : "utf-16le"),
            "Zoe-b");
    }
    check_refused(read_graph("a b\rZo\xeb \x80\r"), "g:2", "--encoding");
    check_read(
        read_graph("a b\nZo\xeb \x80\n", "g", {}, "cp1252"), "a-b Zoë-€");
    check_refused(
        read_graph(repeated("é ü\n", 50000) + "\xff"), "g:50001", "--encoding");
    check_read(read_graph("é b", "g", {}, "windows-1252"), "Ã©-b");
    check_read(read_graph("\xef\xbb\xbfé b", "g", {}, "windows-1252"), "é-b");
}

BOOST_AUTO_TEST_CASE(bad_encodings)
{
    check_refused(
        read_graph("é b\nZo\xeb b\n"), "g:2", "--encoding windows-1252");
    // Overlong, a surrogate, past U+10FFFF, and cut short.
    for (const char* bytes :
        { "\xc0\xaf", "\xed\xa0\x80", "\xf4\x90\x80\x80", "\xe2\x82" })
        check_refused(read_graph("a "s + bytes, "g", {}, "utf-8"), "g:1",
            "not text in utf-8");
    check_refused(read_graph(utf16(u"\ufeffa b\n", false) + 'c'), "g:2",
        "not text in UTF-16");
    check_refused(read_graph(utf16(u"\ufeffa \xd800 b", false)), "g:1",
        "not text in UTF-16");
    check_refused(read_graph("a b\nc d e f g h\0\n"s), "g:2", "not text");
    check_refused(read_graph("\x1f\x8b\x08"), "g", "truncated");
    check_refused(read_graph("PK\x03\x04\x14\0"s), "g:1", "spreadsheet");
    check_refused(read_graph(" \n"), "g", "empty");
}

BOOST_AUTO_TEST_CASE(forms_of_one_edge_list)
{
    for (const char* text :
        { "a b\nb c", " a   b \n\n \t\nb\tc\n", "a\t\tb\nb\tc\n",
            "a,b\nb,c\n,\n", "a ; b ; 0,5\nb ; c ; 1,5\n", "a b 0,5\nb c 1,5\n",
            "\"a\",\"b\"\n'b', “c”\n", "# x, y\n% z\na b # first\nb c\n",
            "a b {'w': 1, 'x': 2}\nb c {}\n", "sep=|\na|b\nb|c\n",
            "```\na b\nb c\n```\n",
            "from,to,remark\na,b,\"two\nlines\"\nb,c,\n", "a,b\xc2\xa0\nb,c\n",
            "Source,Target\na,b\nb,c\n", "FROM TO\na b\nb c\n",
            "weight;target_id;source_id\n1;b;a\n1;c;b\n",
            ",src,dst\n0,a,b\n1,b,c\n",
            "source,target\na,b\nsource,target\nb,c\n" })
        BOOST_TEST_CONTEXT(text) { check_read(read_graph(text), "a-b b-c"); }
}

BOOST_AUTO_TEST_CASE(names_stay_as_written)
{
    check_read(read_graph("Ann Lee,Bob\n007,7\n"), "Ann Lee-Bob 007-7");
    check_read(read_graph("Lee, Ann\tBob Ray\nBob Ray\tc\n"),
        "Lee, Ann-Bob Ray Bob Ray-c");
    check_read(
        read_graph("\"a \"\"b\"\"\" \"#c\"\n't o'c\n"), "a \"b\"-#c 't-o'c");
    check_read(
        read_graph("(0, 0) (0, 1) {}\n0,1 0,2 {}\n"), "(0, 0)-(0, 1) 0,1-0,2");
    check_read(read_graph("p q 3 4\nc d 1 2\n"), "p-q c-d");
    check_read(read_graph("graph a\n<x> <y>\n"), "graph-a <x>-<y>");
    check_read(read_graph("a b\nb a\na a\na b\n"), "a-b b-a a-a a-b");
}

BOOST_AUTO_TEST_CASE(many_names_stay_distinct)
{
    mader::name_table names;
    const auto name = [](unsigned i)
    { return std::string(i % 9, '\0') + std::to_string(i / 9); };
    for (int pass = 0; pass < 2; ++pass)
        for (unsigned i = 0; i < 5000; ++i)
            BOOST_REQUIRE(names.add(name(i)) == i && names[i] == name(i));
    BOOST_CHECK(!names.find(name(5000)));
}

BOOST_AUTO_TEST_CASE(titles_and_headers)
{
    check_read(read_graph("Roads of the north\n\nfrom,to\na,b\n"), "a-b",
        "g:1: \"Roads of the north\" is skipped");
    check_read(read_graph("Rows,2\nfrom,to\n1,2\n"), "1-2", "title");
    check_read(read_graph("id,from_city,to_city\n1,a,b\n"), "a-b");
    check_read(read_graph("Roads\na b\n"), "a-b", "title");
    check_read(read_graph("u v\n1 2\n2 3\n"), "1-2 2-3");
    check_read(
        read_graph("von nach\n1 2\n2 3\n"), "1-2 2-3", "read as a header");
    check_read(
        read_graph("Roads of the north\n1 2 5\n2 3 7\n"), "1-2 2-3", "title");
    check_read(
        read_graph("Roads from Ayr to Rye\na b\nb c\n"), "a-b b-c", "title");
    check_read(read_graph("%%MatrixMarket matrix\n3 3 1\n2 1 9\n", "g",
                   as_format("edges")),
        "2-1", "");
    check_read(read_edges("x,y\na,b\n", { true, {} }), "a-b");
    check_read(read_edges("from,to\na,b\n", { false, {} }), "from-to a-b");
}

BOOST_AUTO_TEST_CASE(the_header_may_be_the_last_row_searched)
{
    check_read(
        read_edges(repeated("title\n", 29) + "x,y\na,b\n", { true, ',' }),
        "a-b", "title");
}

BOOST_AUTO_TEST_CASE(no_edge_is_lost_to_a_guess)
{
    check_refused(read_graph("source target\nsource a\n"), "g:1", "--header");
    check_read(read_edges("source target\nsource a\n", { false, {} }),
        "source-target source-a");
    check_read(
        read_graph("source target 5\nsource a 1\n"), "source-target source-a");
    check_read(read_graph("source,target,km\nsource,a,1\n"), "source-a");
    check_read(
        read_graph("x a\nx b\ntail head\na b\n"), "x-a x-b tail-head a-b");
    check_read(read_graph("s 1\nt u\n1 2\n2 3\n"), "s-1 t-u 1-2 2-3");
    check_refused(read_graph("a\na b\n"), "g:1", "names a vertex");
}

BOOST_AUTO_TEST_CASE(names_have_one_unicode_form)
{
    check_read(read_graph("1 2\n2.0 3\n"), "1-2 2.0-3", "look alike");
    check_read(read_graph("é a\ne\xcc\x81 b\n"), "é-a é-b");
    check_read(
        read_terminals({ "é", "b" }, "e\xcc\x81 ö\nb o\xcc\x88\n"), "é:ö b:ö");
}

BOOST_AUTO_TEST_CASE(every_row_may_have_a_quoted_line_break)
{
    check_read(read_graph("\"a\",\"b\",\"x\ny\"\n\"b\",\"c\",\"x\ny\"\n", "g",
                   as_format("edges")),
        "a-b b-c");
    check_read(
        read_graph("a;b;\"x\r\ny\"\r\n", "g", as_format("edges")), "a-b");
}

BOOST_AUTO_TEST_CASE(a_column_of_row_numbers_has_no_heading)
{
    check_read(read_graph(",0,1\n0,0,1\n1,1,5\n"), "0-1 1-5", "header");
    check_read(
        read_graph("\"\",\"V1\",\"V2\"\n\"1\",\"a\",\"b\"\n"), "a-b", "header");
}

BOOST_AUTO_TEST_CASE(bad_edge_lists)
{
    check_refused(read_graph("a b\nb c\nc"), "g:3", "two vertices");
    check_refused(read_graph("a,b,1\nb,,2\n"), "g:2", "column 2 is empty");
    check_refused(read_graph("a\tb\t1\nb\t\t2\n"), "g:2", "column 2 is empty");
    check_refused(read_graph("a,b\nb,\"c\nd,e\n"), "g:2", "never closed");
    check_refused(read_graph("a,b\n\"b\"c,d\n"), "g:2", "closing quote");
    check_refused(read_graph("a -- b\n"), "g:1", "--columns");
    check_refused(read_graph("source,target\n"), "g:1", "no edges");
}

BOOST_AUTO_TEST_CASE(forms_of_one_terminals_file)
{
    for (const char* text : { "a red\nc blue", "a,red\r\n\r\nc,blue\r\n",
             "# who\n\"a\"\t\"red\"\nc\t\tblue\n",
             "a red\nc blue # last\na red\n", "Vertex;Block\na;red\nc;blue\n",
             "block node\nred a\nblue c\n",
             "id,size,group\na,1,red\nc,2,blue\n", "a,red,1\nc,blue,2\n" })
        BOOST_TEST_CONTEXT(text) { check_read(read_abc(text), "a:red c:blue"); }
    check_read(read_abc("Depots\n\nvertex block\na red\n"), "a:red", "title");
    check_read(read_abc("city,team\na,red\n", { true, {} }), "a:red");
    check_read(read_abc("node,team\na,red\n"), "a:red", "read as a header");
    check_read(read_abc("a red 1\n", { {}, ' ' }), "a:red");
    check_read(read_terminals({ "node", "b" }, "node block\nb red\n"),
        "node:block b:red");
}

BOOST_AUTO_TEST_CASE(the_graph_tells_where_a_name_ends)
{
    const std::vector< std::string > names
        = { "Ann Lee", "Bob Ray", "x,y", "New", "New York" };
    check_read(read_terminals(names, "Ann Lee red\nBob Ray\n"),
        "Ann Lee:red Bob Ray:Bob Ray");
    check_read(read_terminals(names, "Ann Lee,dark red\nBob Ray\n"),
        "Ann Lee:dark red Bob Ray:Bob Ray");
    check_read(read_terminals(names, "x,y red\n"), "x,y:red");
    check_refused(read_terminals(names, "New York\n"), "t:1", "both");
    check_read(read_terminals(names, "\"New York\"\n"), "New York:New York");
}

BOOST_AUTO_TEST_CASE(a_lone_terminal_shares_its_block_with_nobody)
{
    check_read(read_abc("a\nb\na\n"), "a:a b:b");
    check_read(read_abc("a\nb a\n"), "a:a (2) b:a");
    check_read(
        read_terminals({ "a", "b", "c", "a (3)" }, "b,a\nc,a (2)\na\na (3)\n"),
        "a:a (4) b:a c:a (2) a (3):a (3)");
}

BOOST_AUTO_TEST_CASE(a_missing_block_marks_no_terminal)
{
    check_read(read_abc("id,block\na,0\nb,-1\nc,1\n"), "a:0 c:1");
    check_read(read_abc("a 0\nb NaN\n"), "a:0");
    check_read(read_abc("a,red\nb,\nc,-\n"), "a:red");
    check_read(read_abc("vertex,block\na,\n"), "");
    check_read(read_abc("a,\nb,\n"), "a:a b:b");
}

BOOST_AUTO_TEST_CASE(bad_terminals)
{
    check_refused(read_abc("a red\nz red\n"), "t:2",
        "terminal \"z\" is not in the graph");
    check_refused(read_abc("z red\na red\n"), "t:1", "--terminals-header");
    check_refused(read_abc("A red\n"), "t:1", "though \"a\" is");
    check_refused(read_abc("a red\n\na blue\n"), "t:3",
        "two blocks: \"blue\" here, and \"red\" on line 1");
    check_refused(read_abc("a\na a\n"), "t:2", "two blocks");
    check_refused(read_abc("a dark red\n"), "t:1", "quotes");
    check_refused(read_abc("a,,red\n"), "t:1", "3 fields");
    check_refused(read_abc("a,b,c\n"), "t:1", "a row of its own");
    check_refused(read_abc("a,red\n#N/A,red\n"), "t:2", "not in the graph");
    check_refused(read_abc("a red\nb Red\n"), "t", "look alike");
}

BOOST_AUTO_TEST_SUITE_END()
