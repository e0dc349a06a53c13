// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "support.hpp"

#include <array>
#include <nlohmann/json.hpp>
#include <random>

// One-way edges and zones, and the saved results that do and do not know them.

using namespace mader_test;

namespace
{

std::vector< std::string > words_of(std::string_view text)
{
    std::vector< std::string > words;
    while (!mader::trim(text).empty())
        words.emplace_back(mader::take_word(text));
    return words;
}

// A word with a dot in it is a file in `folder`.
std::vector< std::string > command_line(
    const std::string& folder, const std::string& text)
{
    std::vector< std::string > words = words_of(text);
    for (std::string& word : words)
        if (mader::contains(word, "."))
            word.insert(0, "test/command/data/" + folder);
    return words;
}

outcome on_data(const std::string& text, const std::string& standard_input = "")
{
    return run(command_line("", text), standard_input);
}

void check_ring_forgery(const std::string& file, const std::string& from,
    const std::string& to, const std::string& cause)
{
    check_failed(
        on_data("ring.graphml --verify=-",
            replaced(file_bytes("test/command/data/" + file), from, to)),
        1, cause);
}

} // namespace

BOOST_AUTO_TEST_SUITE(direction)

BOOST_AUTO_TEST_CASE(each_case_has_its_value_and_verifies)
{
    for (const std::string& row :
        table_rows("test/command/data/direction/cases.tsv"))
    {
        std::string_view line = row;
        const std::string flags(mader::take(line, line.find('\t')));
        const std::string right(line.substr(1, line.find('\t', 1) - 1));
        BOOST_TEST_INFO_SCOPE(flags);
        const outcome result
            = run(command_line("direction/", flags + " --json"));
        if (mader::starts_with(right, "refuse="))
        {
            check_failed(result, 1, right.substr(7));
            continue;
        }
        BOOST_REQUIRE_MESSAGE(result.status == 0, result.err);
        const auto answer = nlohmann::json::parse(result.out);
        for (const std::string& claim : words_of(right))
            BOOST_CHECK_CLOSE(
                answer.at(claim.substr(0, claim.find('='))).get< double >(),
                std::stod(claim.substr(claim.find('=') + 1)), 1e-9);

        std::string again
            = flags.substr(0, flags.find(' ')) + " --json --verify=-";
        for (const char* flag : { " --merge-arcs", " --parallel-arcs",
                 " --directed", " --terminals abc.terminals" })
            if (mader::contains(flags, flag))
                again += flag;
        BOOST_CHECK_EQUAL(
            run(command_line("direction/", again), result.out).out, result.out);
    }
}

// Each street is one row, or as OSMnx has it, a two-way street is two.
BOOST_AUTO_TEST_CASE(a_column_marks_the_one_way_streets)
{
    const auto paths = [](const std::string& table, const std::string& flags)
    { return on_data("- --disjoint=edge " + flags, table); };
    for (const char* table :
        { "u,v,key,oneway,reversed\na,b,0,False,False\nb,a,0,False,True\n"
          "b,c,0,True,False\nc,a,0,True,False\n",
            "source,target,one_way\nb,a,no\nb,c,yes\nc,a,yes\n",
            "from;to;Directed\nb;a;\nb;c;1\nc;a;1\n" })
    {
        BOOST_TEST_INFO_SCOPE(table);
        const std::string there = paths(table, "--from=a --to=c").out;
        check_contains(there, "1 edge-disjoint path,");
        check_contains(there, " one-way)");
        check_contains(there, "  a - b - c\n");
        check_contains(paths(table, "--from=b --to=a").out, "2 edge-disjoint");
        check_contains(paths(table, "--from=a --to=c --merge-arcs").out,
            "2 edge-disjoint");
        check_failed(paths(table, ""), 1, "is one-way");
    }
    const std::string hill = "u,v,oneway,time\na,b,False,9\nb,a,False,2\n";
    check_contains(
        paths(hill, "--from=a --to=b --length=time").out, "length 9");
    check_contains(
        paths(hill, "--from=b --to=a --length=time").out, "length 2");
    for (const std::string mark : { "T", "-1" })
    {
        const std::string table = "u,v,oneway\na,c," + mark + '\n';
        check_failed(paths(table, "--from=a --to=c"), 1, "--merge-arcs");
        check_contains(paths(table, "--from=c --to=a --merge-arcs").out,
            "1 edge-disjoint path,");
    }
}

BOOST_AUTO_TEST_CASE(a_matrix_without_mirrored_entries_is_two_way_as_a_triangle)
{
    const std::string market
        = "%%MatrixMarket matrix coordinate pattern general\n3 3 3\n";
    const std::string names = ",1,2,3\n";
    for (const auto& [flags, cycle, triangle] :
        { std::tuple("- --from=1 --to=3", market + "1 2\n2 3\n3 1\n",
              market + "2 1\n3 2\n3 1\n"),
            { "- --from=1 --to=3 --format=matrix",
                names + "1,0,1,0\n2,0,0,1\n3,1,0,0\n",
                names + "1,0,1,1\n2,0,0,1\n3,0,0,0\n" } })
    {
        const std::string line = flags;
        check_failed(on_data(line, cycle), 1, "--directed");
        check_contains(on_data(line + " --directed", cycle).out, "1 openly");
        check_contains(on_data(line + " --merge-arcs", cycle).out, "2 openly");
        check_contains(on_data(line, triangle).out, "2 openly");
    }
}

// Never regenerate these files: users have results like them.
BOOST_AUTO_TEST_CASE(results_that_ignored_directions_keep_their_reading)
{
    for (const auto& [name, graph] : { std::pair("ring-arcs", "ring.graphml"),
             { "ring-merged", "ring.graphml --merge-arcs" },
             { "zones", "direction/zones.tntp" },
             { "flow", "direction/flow.max" },
             { "all-mirrored", "direction/all-mirrored.csv" },
             { "some-mirrored", "direction/some-mirrored.csv" },
             { "star-one-way",
                 "direction/star-one-way.dot --terminals "
                 "direction/abc.terminals" } })
    {
        BOOST_TEST_INFO_SCOPE(name);
        const std::string saved
            = file_bytes("test/command/data/undirected-reading/"
                + std::string(name) + ".json");
        const std::string line = graph + std::string(" --verify=-");
        const std::string verdict = on_data(line, saved).out;
        check_contains(verdict, "which the certificate proves maximum");
        check_contains(verdict, "Directions: any in the file are ignored");
        check_same_json(on_data(line + " --json", saved).out, saved);
    }
}

// Nor these.
BOOST_AUTO_TEST_CASE(stored_directed_results)
{
    for (const char* name : { "ring-critical.json", "ring-routes.json" })
    {
        const std::string saved
            = file_bytes(std::string("test/command/data/") + name);
        check_same_json(
            on_data("ring.graphml --verify=- --json", saved).out, saved);
        check_failed(on_data("ring.graphml --verify=- --merge-arcs", saved), 1,
            "differ in whether any edge is one-way");
    }
    const char* file = "ring-critical.json";
    check_ring_forgery(
        file, R"("cut":[])", R"("cut":[],"cut_edges":[-1])", "gives the bound");
    check_ring_forgery(file, R"("cut":[])", R"("cut":[],"cut_edges":[-9])",
        "there is no edge -9");
    check_ring_forgery(file, R"("edges":[5])", R"("edges":[3])", "is closed");
    check_ring_forgery(file, "[0,6]", "[6]", "not the critical edges");
    check_ring_forgery(file, R"(["s","a","c","t"])", R"(["s","a","t"])",
        R"(critical lacks vertex "c")");
    check_ring_forgery(file, R"("hitting_edges": [6])",
        R"("hitting_edges": [3])", "avoids the hitting set");
    check_ring_forgery(
        file, R"("directed": true)", R"("directed": false)", "--merge-arcs");

    file = "ring-routes.json";
    check_ring_forgery(file, "[1,5,6]", "[2,5,6]", "leads the other way");
    check_ring_forgery(file, "[0,3,6]", "[0,4,6]", "the result is wrong");
    check_ring_forgery(
        file, R"("edges":[6])", R"("edges":[])", "not what the routes share");
    check_ring_forgery(
        file, R"("routes": 2)", R"("routes": 1)", "the result is wrong");
    check_ring_forgery(file, "length_proof", "was", "have no proof");
}

BOOST_AUTO_TEST_CASE(a_two_way_edge_is_not_one_edge_each_way)
{
    const scratch_folder folder;
    const std::string graph = folder.write("g.csv",
        "Source,Target,Type\ns,a,Directed\ns,b,Directed\na,b,Undirected\n"
        "a,t,Directed\nb,t,Directed\n");
    check_failed(run({ graph, "--verify=-" },
                     R"({"size": 2, "maximum": false, "directed": true,
        "from": ["s"], "to": ["t"], "disjoint": "edge",
        "paths": [["s", "a", "b", "t"], ["s", "b", "a", "t"]],
        "path_edges": [[0, 2, 4], [1, 2, 3]]})"),
        1, "is also taken the other way");
}

BOOST_AUTO_TEST_CASE(each_pair_may_end_in_zones_and_pass_no_other)
{
    const std::string rows = "1 2\n1 3\n3 2\n1 2\n4 5\n";
    const std::string zones = "direction/zones.tntp ";
    const outcome table = on_data(zones + "--pairs=-", rows);
    for (const char* row : { "1\t1\t2\t0", "2\t1\t3\t1", "3\t3\t2\t1",
             "4\t1\t2\t0", "5\t4\t5\t0" })
        check_contains(table.out, row);
    const std::string lines
        = on_data(zones + "--pairs=- --json --length=length", rows).out;
    for (std::string_view rest = lines; !rest.empty();)
        check_contains(
            on_data(zones + "--verify=-", std::string(mader::take_line(rest)))
                .out,
            "proves maximum");
    const std::string all = on_data(zones + "--all-pairs").out;
    for (const char* row :
        { "\n1\t2\t0\n", "\n1\t3\t1\n", "\n3\t2\t1\n", "\n4\t5\t0\n" })
        check_contains(all, row);
    for (const char* flag :
        { "--disjoint=vertex", "--short", "--odd", "--capacity=2" })
        check_contains(on_data(zones + "--terminals=- " + flag, "4\n2\n").out,
            "\nZones: ");
    for (const char* flag :
        { "--disjoint=vertex", "--short", "--odd", "--capacity=2" })
        BOOST_CHECK_EQUAL(
            on_data(zones + "--terminals=- " + flag, "4\n2\n").out.at(0), '0');
}

BOOST_AUTO_TEST_CASE(what_has_no_direction_asks_for_a_flag)
{
    for (const char* flags :
        { "--multiway-cut", "--structure --disjoint=vertex" })
        check_failed(
            on_data(std::string("ring.graphml --from=s --to=c ") + flags), 1,
            "--merge-arcs");
    check_failed(
        on_data("direction/some-mirrored.csv --from=s --to=t --critical"), 1,
        "--parallel-arcs");
    const outcome row
        = on_data("direction/some-mirrored.csv --pairs=-", "s a\n");
    BOOST_CHECK(row.status == 1 && !mader::contains(row.out, "\n1\t"));
    check_contains(row.err, "--parallel-arcs");
    check_failed(on_data("direction/some-mirrored.csv --all-pairs"), 1,
        "--parallel-arcs");
    BOOST_CHECK_EQUAL(
        on_data("direction/some-mirrored.csv --pairs=-", "s t\n").status, 0);
}

BOOST_AUTO_TEST_CASE(
    unequal_opposite_rows_are_refused_only_where_a_path_takes_one)
{
    const std::string rows
        = "u,v,km,room\ns,a,1,inf\na,s,5,2\na,t,1,3\nb,t,7,4\n";
    for (const std::string numbers :
        { " --length=km", " --edge-capacity=room" })
    {
        const std::string aside = "- --from=b --to=t --disjoint=open" + numbers;
        const outcome found = on_data(aside + " --json", rows);
        BOOST_REQUIRE_MESSAGE(found.status == 0, found.err);
        for (const char* flag : { " --merge-arcs", " --parallel-arcs" })
        {
            const outcome other = on_data(aside + " --json" + flag, rows);
            for (const char* key : { "size", "length" })
                BOOST_CHECK_EQUAL(nlohmann::json::parse(found.out)[key],
                    nlohmann::json::parse(other.out)[key]);
        }
        for (const char* disjoint : { "open", "edge" })
            check_failed(on_data("- --from=s --to=t" + numbers
                                 + " --disjoint=" + disjoint,
                             rows),
                1, "--merge-arcs");
    }
    check_failed(on_data("- --label=km --modulus=7", rows), 1,
        "not each other's negative");
}

// A long list of random edges has a few by chance.
BOOST_AUTO_TEST_CASE(rare_opposite_rows_keep_their_own_lengths)
{
    const std::string flags = "- --length=km --disjoint=open --json ";
    std::string rows = "u,v,km\ns,a,1\na,s,5\na,t,1\n";
    for (int i = 3; i != 200; ++i)
        rows += "t," + std::to_string(i) + ",1\n";
    check_failed(on_data(flags + "--from=s --to=t", rows), 1, "--merge-arcs");
    rows += "t,w,1\n";
    BOOST_CHECK_EQUAL(
        nlohmann::json::parse(on_data(flags + "--from=s --to=t", rows).out)
            .at("length"),
        2);

    // The file may still be directed.
    check_failed(on_data(flags + "--from=t --to=s", rows), 1, "--directed");
}

BOOST_AUTO_TEST_CASE(a_directed_drawing_reads_back)
{
    const std::string drawing
        = on_data("ring.graphml --from=s --to=t --dot").out;
    check_contains(drawing, R"("t" -> "s";)");
    check_contains(
        run({ "-", "--from=s", "--to=c", "--disjoint=edge" }, drawing).out,
        "2 edge-disjoint paths, the maximum\nGraph: 5 vertices, 8 edges (5 "
        "one-way)");
}

// Whatever is answered without a flag is the answer under each of the three.
BOOST_AUTO_TEST_CASE(no_answer_depends_on_what_a_mirrored_row_means)
{
    const std::string cycle = "a b\nb a\nb c\nc a\n";
    check_failed(on_data("- --from=a --to=c", cycle), 1, "--directed");
    check_contains(
        on_data("- --from=a --to=c --directed", cycle).out, "1 openly");
    check_contains(
        on_data("- --from=a --to=c", "a b\nb c\nc a\n").out, "2 openly");

    std::mt19937 random(1);
    int answered = 0;
    for (int round = 0; round < 300; ++round)
    {
        std::string rows = "s a\na s\nb t\n";
        for (int i = 0; i < 4; ++i)
            rows += { "sabct"[random() % 5], ' ', "sabct"[random() % 5], '\n' };
        const std::string line = std::string("- --from=s --to=t --json ")
            + std::array { "--short", "--short --disjoint=edge",
                  "--routes=2" }[round % 3];
        const outcome plain = on_data(line, rows);
        BOOST_TEST_INFO_SCOPE(rows + line);
        if (plain.status != 0)
        {
            check_failed(plain, 1, "--directed");
            continue;
        }
        ++answered;
        for (const char* flag : { " --directed", " --merge-arcs" })
            for (const char* key : { "size", "length" })
                BOOST_CHECK_EQUAL(nlohmann::json::parse(plain.out).at(key),
                    nlohmann::json::parse(on_data(line + flag, rows).out)
                        .at(key));
    }
    BOOST_CHECK(answered > 30 && answered < 270);
}

// NetworkX lists an undirected edge once, in the earlier of its two rows.
BOOST_AUTO_TEST_CASE(an_unmirrored_list_is_two_way_as_a_triangle)
{
    const std::string line = "- --format=adjacency --from=a --to=c";
    for (const char* list : { "a b c a\nb c\nc\n", "c\nb c\na c b\n" })
        check_contains(on_data(line, list).out, "2 openly");
    const std::string cycle = "a b\nb c\nc a\n";
    check_failed(on_data(line, cycle), 1, "--directed");
    check_contains(on_data(line + " --directed", cycle).out, "1 openly");
    check_contains(on_data(line + " --merge-arcs", cycle).out, "2 openly");
}

BOOST_AUTO_TEST_SUITE_END()
