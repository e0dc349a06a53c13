// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "solves.hpp"

#include <support/random_problem.hpp>
#include <support/runs.hpp>

#include <stdexcept>
#include <string>

using namespace mader_test;

namespace
{

/// Writes a letter per event.
struct journal : boost::default_mader_visitor
{
    std::string* log = nullptr;
    /// Throws at the event that makes the log this long.
    std::size_t throw_at = SIZE_MAX;

    void note(char event) const
    {
        *log += event;
        if (log->size() == throw_at)
            throw std::runtime_error("from the visitor");
    }

    void forest_edge(graph::edge_descriptor, const graph&) const { note('e'); }
    void start_phase(const boost::mader_phase&, const graph&) const
    {
        note('(');
    }
    void finish_phase(const boost::mader_phase&, const graph&) const
    {
        note(')');
    }
    template < class Blossom > void blossom(const Blossom&, const graph&) const
    {
        note('b');
    }
    template < class Augmentation >
    void augment(const Augmentation&, const graph&) const
    {
        note('a');
    }
};

struct impatient : boost::default_mader_visitor
{
    std::size_t enough = 0;
    std::size_t size = 0;

    template < class Augmentation >
    void augment(const Augmentation& a, const graph&)
    {
        size = a.size;
    }
    bool should_stop() const { return size >= enough; }
};

template < class Check >
void for_random_problems(std::size_t count, Check check)
{
    for (std::size_t seed = 0; seed < runs(count); ++seed)
    {
        dice d(seed);
        const problem p = random_problem(d, 50);
        for (const auto& options : both_engines())
            BOOST_TEST_CONTEXT("seed " << seed << ", engine "
                                       << static_cast< int >(options.engine))
        check(p, p.to_graph(), options);
    }
}

} // namespace

BOOST_AUTO_TEST_SUITE(visitor)

BOOST_AUTO_TEST_CASE(each_exchange_gives_the_next_packing)
{
    for_random_problems(1500,
        [](const problem& p, const graph& g,
            const boost::mader_options& options)
        {
            replay< graph > events;
            const auto packing = boost::mader_s_path_packing(
                g, p.block.data(), options, std::ref(events));
            for (const paths& step : events.history())
                BOOST_REQUIRE(
                    boost::verify_s_path_packing(g, p.block.data(), step));
            BOOST_REQUIRE(events.ends_with(packing.paths()));
            BOOST_REQUIRE(packing.paths()
                == boost::mader_s_path_packing(g, p.block.data(), options)
                       .paths());
        });
}

BOOST_AUTO_TEST_CASE(the_forest_grows_from_the_terminals_to_all_they_reach)
{
    struct forest_check : boost::default_mader_visitor
    {
        std::vector< bool > reached;
        void forest_edge(graph::edge_descriptor e, const graph& g)
        {
            BOOST_REQUIRE(reached[source(e, g)] && !reached[target(e, g)]);
            reached[target(e, g)] = true;
        }
    };
    for_random_problems(200,
        [](const problem& p, const graph& g,
            const boost::mader_options& options)
        {
            forest_check events;
            for (const int b : p.block)
                events.reached.push_back(b >= 0);
            const auto packing = boost::mader_s_path_packing(
                g, p.block.data(), options, boost::visitor(std::ref(events)));
            // The default engine's trees stop where they touch, so they span
            // only
            // where there is no path.
            if (options.engine == boost::mader_engine::matroid_parity
                || packing.empty())
                for (const auto& e : p.edges)
                    BOOST_REQUIRE(
                        events.reached[e.first] == events.reached[e.second]);
        });
}

BOOST_AUTO_TEST_CASE(events_come_in_order)
{
    std::size_t blossoms = 0;
    for_random_problems(200,
        [&](const problem& p, const graph& g,
            const boost::mader_options& options)
        {
            std::string log;
            journal events;
            events.log = &log;
            boost::mader_s_path_packing(g, p.block.data(), options, events);
            bool in_phase = false;
            bool past_forest = false;
            for (const char event : log)
            {
                BOOST_REQUIRE(event == 'e'
                        ? !past_forest
                        : event == 'a' || in_phase == (event != '('));
                past_forest = event != 'e';
                in_phase = event == '(' || (in_phase && event != ')');
                blossoms += event == 'b';
            }
            BOOST_REQUIRE(!in_phase);
        });
    BOOST_TEST(blossoms > 0U);
}

BOOST_AUTO_TEST_CASE(a_stop_keeps_the_packing_so_far)
{
    for_random_problems(100,
        [](const problem& p, const graph& g, boost::mader_options options)
        {
            const std::size_t maximum
                = boost::mader_s_path_packing(g, p.block.data()).size();
            for (std::size_t k = 0; k <= maximum + 1; ++k)
            {
                impatient events;
                events.enough = k;
                options.max_paths = SIZE_MAX;
                const auto asked = boost::mader_s_path_packing(
                    g, p.block.data(), options, events);
                options.max_paths = k;
                for (const auto& packing : { asked,
                         boost::mader_s_path_packing(
                             g, p.block.data(), options) })
                {
                    BOOST_REQUIRE(packing.size() == (std::min)(k, maximum));
                    BOOST_REQUIRE(packing.is_maximum() == (k > maximum));
                    BOOST_REQUIRE(packing.is_maximum()
                        || packing.certificate().regions().empty());
                    BOOST_REQUIRE(boost::verify_s_path_packing(
                        g, p.block.data(), packing.paths()));
                }
            }
        });
}

BOOST_AUTO_TEST_CASE(a_long_phase_with_few_trees_can_be_stopped)
{
    struct watcher : boost::default_mader_visitor
    {
        std::size_t polls = 0;
        bool should_stop() { return ++polls == 20; }
    };
    // Two long paths, each with one terminal: a single phase finds nothing.
    problem p;
    p.block.assign(60000, -1);
    p.block[0] = 0;
    p.block[1] = 1;
    for (std::size_t v = 2; v < p.size(); ++v)
        p.edges.emplace_back(v - 2, v);
    BOOST_TEST(!boost::mader_s_path_packing(
        p.to_graph(), p.block.data(), {}, watcher())
                    .is_maximum());
}

// The sanitized build is what finds a leak here.
BOOST_AUTO_TEST_CASE(an_exception_passes_through_any_event)
{
    for_random_problems(10,
        [](const problem& p, const graph& g,
            const boost::mader_options& options)
        {
            std::string log;
            journal events;
            events.log = &log;
            boost::mader_s_path_packing(g, p.block.data(), options, events);
            for (events.throw_at = log.size(); events.throw_at > 0;
                 --events.throw_at)
            {
                log.clear();
                BOOST_CHECK_EXCEPTION(boost::mader_s_path_packing(
                                          g, p.block.data(), options, events),
                    std::runtime_error, mentions { "from the visitor" });
            }
        });
}

BOOST_AUTO_TEST_CASE(named_parameters_in_either_order)
{
    const problem p = sample();
    const graph g = p.to_graph();
    const auto index = get(boost::vertex_index, g);
    impatient events;
    events.enough = 2;
    boost::mader_options one;
    one.max_paths = 1;
    BOOST_TEST(
        boost::mader_s_path_packing(g, p.block.data(), boost::visitor(events))
            .size()
        == 2U);
    BOOST_TEST(boost::mader_s_path_packing(g, p.block.data(),
                   boost::visitor(events).vertex_index_map(index))
                   .size()
        == 2U);
    BOOST_TEST(boost::mader_s_path_packing(g, p.block.data(), {},
                   boost::vertex_index_map(index).visitor(events))
                   .size()
        == 2U);
    BOOST_TEST(boost::mader_s_path_packing(
                   g, p.block.data(), one, boost::vertex_index_map(index))
                   .size()
        == 1U);
    BOOST_TEST(boost::mader_s_path_packing(g, p.block.data(), {}).size() == 3U);
}

BOOST_AUTO_TEST_CASE(only_hidden_events_are_prepared)
{
    const auto wanted
        = boost::detail::mader::visitor_events< impatient, graph >::wanted();
    using boost::detail::mader::on;
    BOOST_TEST(wanted == (on::change | on::stop));
}

BOOST_AUTO_TEST_SUITE_END()
