// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "support.hpp"

#include <cstdlib>
#include <iostream>

// Real graphs with known maxima. They are too large to keep in the repository,
// so they are looked for in the folder that MADER_CORPUS names. CTest runs this
// suite by itself, and reports it as skipped if that is not set.

using namespace mader_test;

namespace
{

using table_row = std::vector< std::string >;

// Calls check(folder, fields) for each row of the folder's expected.tsv.
template < typename Check >
void for_each_row(const std::string& name, Check check)
{
    const char* const corpus = std::getenv("MADER_CORPUS");
    if (corpus == nullptr || *corpus == '\0')
    {
        std::cout << "SKIPPED: MADER_CORPUS is not set\n";
        return;
    }
    const std::string folder = corpus + ('/' + name) + '/';
    for (const std::string& row : table_rows(folder + "expected.tsv"))
    {
        std::string_view line = row;
        BOOST_TEST_CONTEXT(std::string(line))
        {
            table_row fields;
            while (!line.empty())
                fields.emplace_back(mader::take_word(line));
            check(folder, fields);
        }
    }
}

void check_solved(std::vector< std::string > words, const std::string& paths)
{
    words.emplace_back("--json");
    const outcome solved = run(words);
    BOOST_CHECK_EQUAL(solved.status, 0);
    words.back() = "--verify=-";
    check_contains(run(words, solved.out).out,
        "Verified: " + mader::counted(std::stoul(paths), "disjoint path")
            + ", which the certificate proves maximum\n");
}

} // namespace

BOOST_AUTO_TEST_SUITE(corpus, *boost::unit_test::disabled())

BOOST_AUTO_TEST_CASE(pace2018)
{
    // graph, blocks, vertices, edges, terminals, paths
    for_each_row("pace2018",
        [](const std::string& folder, const table_row& row)
        {
            std::vector< std::string > words = { folder + row.at(0) };
            if (row.at(1) != "each")
                words.push_back("--terminals=" + folder
                    + row[0].substr(0, row[0].rfind('.') + 1) + row[1]
                    + ".terminals");
            check_solved(words, row.at(5));
            words.emplace_back("--max-paths=0");
            check_contains(run(words).out,
                "Graph: " + row[2] + " vertices, " + row[3] + " edges, "
                    + row[4] + " terminals");
        });
}

BOOST_AUTO_TEST_CASE(other_formats)
{
    // graph, terminals, paths
    for (const char* name : { "formats", "cases" })
        for_each_row(name,
            [](const std::string& folder, const table_row& row)
            {
                check_solved({ folder + row.at(0), "--terminals",
                                 folder + row.at(1), "--merge-arcs" },
                    row.at(2));
            });
}

BOOST_AUTO_TEST_SUITE_END()
