// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// Small files that are easily misread. Each row of their table has the
// command's arguments and what is right: values of its JSON, or a pattern that
// a refusal must match, or both if either will do.

#include "support.hpp"

#include "text/strings.hpp"

#include <boost/test/unit_test.hpp>

#include <filesystem>
#include <map>

using namespace mader_test;

BOOST_AUTO_TEST_SUITE(reading_cases)

BOOST_AUTO_TEST_CASE(each_row_is_answered_or_refused_rightly)
{
    const std::string folder = "test/command/data/reading/";
    for (const std::string& row : table_rows(folder + "cases.tsv"))
    {
        std::string_view line = row;
        BOOST_TEST_CONTEXT(std::string(line))
        {
            std::vector< std::string > words { "--json" };
            for (auto given = mader::take(line, line.find('\t'));
                 !given.empty();)
            {
                const std::string word(mader::take_word(given));
                words.push_back(std::filesystem::exists(folder + word)
                        ? folder + word
                        : word);
            }
            std::map< std::string_view, std::string_view > right;
            for (auto claims = mader::take(line, line.rfind('\t'));
                 !claims.empty();)
            {
                const std::string_view claim = mader::take_word(claims);
                right[claim.substr(0, claim.find('='))]
                    = claim.substr(claim.find('=') + 1);
            }

            const outcome result = run(words);
            std::string_view causes = right["refuse"];
            right.erase("refuse");
            if (result.status == 0)
            {
                BOOST_CHECK(!right.empty());
                for (const auto& [key, value] : right)
                    check_contains(result.out,
                        mader::concat('"', key, "\": ", value, ','));
                continue;
            }
            bool is_named = false;
            for (; !causes.empty(); mader::take(causes, 1))
                is_named |= mader::contains(
                    result.err, mader::take(causes, causes.find('|')));
            BOOST_CHECK_MESSAGE(is_named && result.status == 1, result.err);
        }
    }
}

BOOST_AUTO_TEST_SUITE_END()
