// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_MATROID_HEAVIEST_MATCHING_HPP
#define BOOST_GRAPH_MADER_DETAIL_MATROID_HEAVIEST_MATCHING_HPP

#include <boost/graph/mader/detail/matroid/bidding.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

/// Vertex-weighted bipartite matching, by dividing the range of the weights.
///
/// Match as many bidders above some weight as can be. Those of them that stay
/// unmatched, with all whom they could displace, are heavy and have no other
/// objects to go to. So they are a problem of their own, in which only the
/// upper part of the range is in doubt. In the rest only the lower part is. Two
/// guesses at the dividing weight often end the matter. If they do not halve
/// the bidders, the next step halves the range. So each is in O(log n)
/// problems.
class weight_division
{
public:
    weight_division(bipartite_matching& plan, progress& run)
        : m_plan(plan)
        , m_run(run)
        , m_moves(plan, run)
        , m_open(plan.weight.size(), false)
    {
    }

    /// No bidder that `must_match` is unmatched. Afterwards, unless the run is
    /// stopped, no unmatched bidder could displace a lighter one.
    void run()
    {
        m_pending.push_back({ {}, must_match - 1, most_guesses });
        for (const bidder_id x : m_plan.weight.ids())
            m_pending.back().bidders.push_back(x);
        while (!m_pending.empty() && !m_run.stopped())
        {
            group next = std::move(m_pending.back());
            m_pending.pop_back();
            divide(std::move(next));
        }
    }

private:
    static constexpr unsigned most_guesses = 2;

    /// All of `bidders` that outweigh `ceiling` can be matched at once.
    struct group
    {
        std::vector< bidder_id > bidders;
        importance ceiling;
        unsigned guesses_left;
    };

    void divide(group all)
    {
        importance floor = must_match;
        importance top_unmatched = 0;
        for (const bidder_id x : all.bidders)
            if (m_plan.is_unmatched(x))
                top_unmatched = (std::max)(top_unmatched, m_plan.weight[x]);
            else
                floor = (std::min)(floor, m_plan.weight[x]);
        if (top_unmatched <= floor)
            return;
        all.ceiling = (std::min)(all.ceiling, top_unmatched);
        if (all.ceiling == floor)
            return m_moves.run(all.bidders, floor + 1);

        const importance middle = all.guesses_left != 0
            ? (std::min)((std::max)(guess(all), floor), all.ceiling - 1)
            : floor + (all.ceiling - floor) / 2;
        m_moves.run(all.bidders, middle + 1);
        for (const bidder_id x : all.bidders)
            m_open[x] = true;
        add_group(all, middle, must_match, all.ceiling);
        add_group(all, floor, middle, middle);
        for (const bidder_id x : all.bidders)
            m_open[x] = false;
    }

    /// The heaviest that would stay unmatched if any bidder could have any
    /// object.
    importance guess(const group& all)
    {
        m_weights.clear();
        std::size_t unmatched = 0;
        for (const bidder_id x : all.bidders)
        {
            m_weights.push_back_if(
                m_plan.weight[x], m_plan.weight[x] <= all.ceiling);
            unmatched += m_plan.is_unmatched(x);
        }
        importance* const last = m_weights.begin() + unmatched - 1;
        std::nth_element(m_weights.begin(), last, m_weights.end());
        return *last;
    }

    /// Takes from `all` the unmatched with a weight in (`low`, `high`], and
    /// whom they could displace. They stay in order, which suits the caches.
    void add_group(
        group& all, importance low, importance high, importance ceiling)
    {
        m_found.clear();
        for (const bidder_id x : all.bidders)
            m_found.push_back_if(x,
                all_of(m_plan.is_unmatched(x), m_plan.weight[x] > low,
                    m_plan.weight[x] <= high));
        m_plan.collect(m_found, m_open);
        group part = { {}, ceiling, most_guesses };
        if (all.guesses_left != 0 && 2 * m_found.size() > all.bidders.size())
            part.guesses_left = all.guesses_left - 1;
        part.bidders.reserve(m_found.size());
        std::size_t kept = 0;
        for (const bidder_id x : all.bidders)
            if (m_open[x])
                all.bidders[kept++] = x;
            else
                part.bidders.push_back(x);
        all.bidders.resize(kept);
        m_pending.push_back(std::move(part));
    }

    bipartite_matching& m_plan;
    progress& m_run;
    bidding m_moves;
    id_vector< bidder_id, bool > m_open;
    std::vector< group > m_pending;
    buffer< bidder_id > m_found;
    buffer< importance > m_weights;
};

/// For each bidder, the weight of the heaviest unmatched one that could
/// displace it, or zero.
inline id_vector< bidder_id, importance > threats(
    const bipartite_matching& plan)
{
    std::vector< std::pair< importance, bidder_id > > unmatched;
    for (const bidder_id x : plan.weight.ids())
        if (plan.is_unmatched(x))
            unmatched.emplace_back(plan.weight[x], x);
    std::sort(unmatched.rbegin(), unmatched.rend());

    id_vector< bidder_id, importance > threat(plan.weight.size(), 0);
    id_vector< bidder_id, bool > open(plan.weight.size(), true);
    buffer< bidder_id > found;
    for (const auto& start : unmatched)
    {
        found.assign(1, start.second);
        plan.collect(found, open);
        for (const bidder_id x : found)
            threat[x] = start.first;
    }
    return threat;
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
