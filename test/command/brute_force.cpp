// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "support.hpp"
#include "support/random.hpp"
#include "support/runs.hpp"

#include <nlohmann/json.hpp>

#include <array>
#include <set>

// Seeded random graphs with one-way and two-way edges, from their files to the
// command's JSON, against a search of all sets of paths.

using namespace mader_test;

namespace
{

struct street
{
    std::size_t from;
    std::size_t to;
    bool is_one_way;
    int length;
};

constexpr std::size_t corners = 6;
constexpr int unlimited = 100;

// Vertices and edges are the items 0 to 5, and 6 onwards.
struct town
{
    using items = std::vector< std::size_t >;

    explicit town(std::size_t seed)
        : is_open(seed % 2 == 0)
        , is_mixed(seed % 5 != 0)
    {
        dice roll(seed);
        for (std::size_t e = roll.between(6, 12); e != 0; --e)
            streets.push_back({ roll.below(corners), roll.below(corners),
                is_mixed && (e == 1 || roll.chance(50)),
                static_cast< int >(roll.below(9)) });
        for (std::size_t v = 0; v < corners; ++v)
            capacities.push_back(seed % 3 == 0 && roll.chance(40)
                    ? static_cast< int >(roll.below(3))
                    : -1);
    }

    std::string graphml() const
    {
        std::string text
            = R"(<graphml><key id="km" for="edge" attr.name="km"/>)"
              R"(<graph edgedefault="undirected">)";
        for (std::size_t v = 0; v < corners; ++v)
            text += "<node id='" + std::to_string(v) + "'/>";
        for (const street& e : streets)
            text += "<edge source='" + std::to_string(e.from) + "' target='"
                + std::to_string(e.to) + "' directed='"
                + (e.is_one_way ? "true" : "false") + "'><data key='km'>"
                + std::to_string(e.length) + "</data></edge>\n";
        return text + "</graph></graphml>";
    }

    int limit(
        std::size_t item, std::size_t s, std::size_t t, bool has_routes) const
    {
        const auto is_end = [&](std::size_t v) { return v == s || v == t; };
        if (item < corners)
            return capacities[item] >= 0   ? capacities[item]
                : is_open && !is_end(item) ? 1
                                           : unlimited;
        const street& e = streets[item - corners];
        return has_routes || !is_open || (is_end(e.from) && is_end(e.to))
            ? 1
            : unlimited;
    }

    void extend(items& path, std::size_t t, std::vector< items >& all) const
    {
        const std::size_t v = path.back();
        if (lost.count(v) != 0 || capacities[v] == 0)
            return;
        if (v == t)
            return all.push_back(path);
        for (std::size_t e = 0; e < streets.size(); ++e)
        {
            const street& next = streets[e];
            const std::size_t w = next.from == v ? next.to : next.from;
            if ((next.from != v && (next.to != v || next.is_one_way))
                || lost.count(corners + e) != 0
                || std::count(path.begin(), path.end(), w) != 0)
                continue;
            path.insert(path.end(), { corners + e, w });
            extend(path, t, all);
            path.resize(path.size() - 2);
        }
    }

    // The least of: minus the number of paths, the extra uses of edges, those
    // of vertices, and the length. Only `routes` paths may have extra uses.
    using score = std::array< int, 4 >;
    score best(std::size_t s, std::size_t t, int routes = 0) const
    {
        std::vector< items > all;
        items start { s };
        extend(start, t, all);
        std::vector< int > load(corners + streets.size());
        score least {};
        const std::function< void(std::size_t, score) > add
            = [&](std::size_t first, score so_far)
        {
            least = (std::min)(least, so_far);
            if (routes != 0 && so_far[0] == -routes)
                return;
            for (std::size_t p = first; p < all.size(); ++p)
            {
                score next = so_far;
                --next[0];
                for (const std::size_t item : all[p])
                {
                    if (++load[item] > limit(item, s, t, routes != 0))
                        ++next[item < corners ? 2 : 1];
                    next[3]
                        += item < corners ? 0 : streets[item - corners].length;
                }
                if (routes != 0 || next[1] + next[2] == 0)
                    add(p, next);
                for (const std::size_t item : all[p])
                    --load[item];
            }
        };
        add(0, {});
        return least;
    }

    bool is_open;
    bool is_mixed;
    std::vector< street > streets;
    std::vector< int > capacities; // negative if none is listed
    std::set< std::size_t > lost;
};

// The town's files, and the flags that go with every question about it.
struct town_files
{
    explicit town_files(const town& place)
        : graph(folder.write("g.graphml", place.graphml()))
        , flags { graph, place.is_open ? "--disjoint=open" : "--disjoint=edge" }
    {
        std::string rows;
        for (std::size_t v = 0; v < corners; ++v)
            if (place.capacities[v] >= 0)
                rows += std::to_string(v) + ' '
                    + std::to_string(place.capacities[v]) + '\n';
        if (!rows.empty())
            flags.push_back("--capacities=" + folder.write("c", rows));
    }

    std::string print(
        std::vector< std::string > more, const std::string& input = "") const
    {
        more.insert(more.end(), flags.begin(), flags.end());
        const outcome result = run(more, input);
        BOOST_REQUIRE_MESSAGE(result.status == 0, result.err);
        return result.out;
    }

    nlohmann::json verified(const std::string& saved) const
    {
        const outcome check = run({ graph, "--verify=-" }, saved);
        BOOST_CHECK_MESSAGE(check.status == 0, check.err << saved);
        return nlohmann::json::parse(saved);
    }

    nlohmann::json ask(
        std::vector< std::string > more, const std::string& input = "") const
    {
        more.insert(more.end(), { "--from=0", "--to=1", "--json" });
        return verified(print(more, input));
    }

    scratch_folder folder;
    std::string graph;
    std::vector< std::string > flags;
};

template < typename Check > void for_each_town(std::size_t count, Check check)
{
    for (std::size_t seed = 0; seed < runs(count); ++seed)
    {
        BOOST_TEST_INFO_SCOPE("seed " << seed);
        town place(seed);
        check(place, town_files(place), seed);
    }
}

} // namespace

BOOST_AUTO_TEST_SUITE(brute_force)

BOOST_AUTO_TEST_CASE(most_and_shortest_paths_after_failures)
{
    for_each_town(90,
        [](town& place, const town_files& files, std::size_t seed)
        {
            const auto whole = files.ask({ "--length=km", "--hitting-set" });
            BOOST_CHECK_EQUAL(whole.at("directed"), place.is_mixed);
            BOOST_CHECK_EQUAL(whole.at("size"), -place.best(0, 1)[0]);
            BOOST_CHECK_EQUAL(whole.at("length"), place.best(0, 1)[3]);

            const street failed = place.streets[0];
            std::string rows = std::to_string(seed % corners) + '\n';
            place.lost.insert(seed % corners);
            for (std::size_t e = 0; e < place.streets.size(); ++e)
                if (std::minmax(place.streets[e].from, place.streets[e].to)
                    == std::minmax(failed.from, failed.to))
                    place.lost.insert(corners + e);
            if (failed.from != failed.to)
                rows += std::to_string(failed.to) + ' '
                    + std::to_string(failed.from);
            const auto rest = files.ask({ "--length=km", "--close=-" }, rows);
            BOOST_CHECK_EQUAL(rest.at("size"), -place.best(0, 1)[0]);
            BOOST_CHECK_EQUAL(rest.at("length"), place.best(0, 1)[3]);
        });
}

BOOST_AUTO_TEST_CASE(routes_share_the_least)
{
    for_each_town(90,
        [](const town& place, const town_files& files, std::size_t seed)
        {
            const int routes = 2 + static_cast< int >(seed / 30 % 2);
            const auto found = files.ask(
                { "--length=km", "--routes=" + std::to_string(routes) });
            const town::score least = place.best(0, 1, routes);
            BOOST_CHECK_EQUAL(found.at("size"), -least[0]);
            BOOST_CHECK_EQUAL(found.at("length"), least[3]);
            BOOST_CHECK_EQUAL(
                found.at("shared").at("edges").empty(), least[1] == 0);
            BOOST_CHECK_EQUAL(
                found.at("shared").at("vertices").empty(), least[2] == 0);
        });
}

BOOST_AUTO_TEST_CASE(critical_is_what_costs_a_path)
{
    for_each_town(60,
        [](town& place, const town_files& files, std::size_t seed)
        {
            const int wanted = seed % 7 == 0 ? 1 : 99;
            const auto size
                = [&] { return (std::min)(wanted, -place.best(0, 1)[0]); };
            const int whole = size();
            auto critical = R"({"vertices": [], "edges": []})"_json;
            for (std::size_t item = 0; item < corners + place.streets.size();
                 ++item)
            {
                place.lost = { item };
                if (size() < whole && item < corners)
                    critical["vertices"].push_back(std::to_string(item));
                else if (size() < whole)
                    critical["edges"].push_back(item - corners);
            }
            BOOST_CHECK_EQUAL(files
                                  .ask({ "--critical",
                                      "--max-paths=" + std::to_string(wanted) })
                                  .at("critical"),
                critical);
        });
}

BOOST_AUTO_TEST_CASE(pairs_and_all_pairs)
{
    for_each_town(30,
        [](const town& place, const town_files& files, std::size_t)
        {
            const std::string table = files.print({ "--all-pairs" });
            std::string_view rest = table;
            BOOST_CHECK_EQUAL(mader::take_line(rest), "from\tto\tpaths");
            const std::string lines
                = files.print({ "--pairs=-", "--json" }, table);
            std::string_view answers = lines;
            std::set< std::pair< std::size_t, std::size_t > > listed;
            for (int weakest = 0; !rest.empty();)
            {
                const std::string row(mader::take_line(rest));
                const std::size_t s = std::stoul(row);
                const std::size_t t = std::stoul(row.substr(2));
                const int paths = std::stoi(row.substr(4));
                BOOST_CHECK_EQUAL(paths, -place.best(s, t)[0]);
                BOOST_CHECK_LE(std::exchange(weakest, paths), paths);
                const std::string line(mader::take_line(answers));
                BOOST_CHECK_EQUAL((s == 0 ? files.verified(line)
                                          : nlohmann::json::parse(line))
                                      .at("size"),
                    paths);
                listed.emplace(s, t);
            }
            BOOST_CHECK_EQUAL(listed.size(), place.is_mixed ? 30U : 15U);
        });
}

// Here the oracle is a new search for each loss.
BOOST_AUTO_TEST_CASE(critical_among_several_blocks)
{
    for (std::size_t seed = 0; seed < runs(12); ++seed)
    {
        BOOST_TEST_INFO_SCOPE("seed " << seed);
        dice roll(seed);
        std::string graph = "graph {";
        std::vector< std::string > losses;
        for (std::size_t v = 0; v < 12; ++v)
            graph += ' ' + losses.emplace_back(std::to_string(v))
                + (v < 5 ? " [block=" + std::to_string(v % 3) + ']' : "");
        for (std::size_t u = 0; u < 12; ++u)
            for (std::size_t v = u + 1; v < 12; ++v)
                if (roll.chance(22))
                {
                    losses.push_back(losses[u] + ' ' + losses[v]);
                    graph += ' ' + losses[u] + " -- " + losses[v];
                }
        const scratch_folder folder;
        const std::string file = folder.write("g.dot", graph + '}');
        const char* const kind = std::array { "--disjoint=vertex",
            "--disjoint=open", "--disjoint=edge", "--capacity=2" }[seed % 4];
        const auto whole = nlohmann::json::parse(
            run({ file, kind, "--critical", "--json" }).out);
        auto critical = R"({"vertices": [], "edges": []})"_json;
        for (std::size_t i = 0; i < losses.size(); ++i)
            if (std::stoi(run({ file, kind, "--close=-" }, losses[i]).out)
                < whole.at("size"))
                critical[i < 12 ? "vertices" : "edges"].push_back(i < 12
                        ? nlohmann::json(losses[i])
                        : nlohmann::json(i - 12));
        BOOST_CHECK_EQUAL(whole.at("critical"), critical);
    }
}

BOOST_AUTO_TEST_SUITE_END()
