// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_MATROID_BIDDING_HPP
#define BOOST_GRAPH_MADER_DETAIL_MATROID_BIDDING_HPP

#include <boost/graph/mader/detail/core/model/progress.hpp>
#include <boost/graph/mader/detail/matroid/bipartite_matching.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

/// Matches as many heavy bidders as it can, in place of light ones. This is
/// push-relabel: an unmatched heavy bidder takes its cheapest object, and
/// whoever had it loses it. An object's price is never more than the number of
/// heavy bidders that must move before a light one is unmatched.
class bidding
{
public:
    bidding(bipartite_matching& plan, progress& run)
        : m_plan(plan)
        , m_run(run)
        , m_bids(plan.weight.size(), bid())
        , m_price(plan.holder.size(), hopeless)
    {
    }

    /// Moves only `bidders`, among their own objects. Those that weigh
    /// `threshold` or more are heavy. Unless the run is stopped, no heavy
    /// bidder that is then unmatched could displace a light one.
    void run(const std::vector< bidder_id >& bidders, importance threshold)
    {
        m_threshold = threshold;
        m_waiting.clear();
        for (const bidder_id x : bidders)
            if (is_heavy(x) && m_plan.is_unmatched(x))
                m_waiting.push_back(x);
        while (!m_waiting.empty() && !m_run.tick(bidders.size()))
        {
            // Prices go stale, so the bids get as much time as the search.
            const std::size_t allowance = set_prices(bidders);
            for (m_work = 0; m_work <= allowance && !m_waiting.empty();)
                serve_waiting();
        }
        for (const bidder_id x : bidders)
            reset(x, bid(), hopeless);
    }

private:
    enum : std::uint32_t
    {
        hopeless = UINT32_MAX
    };

    /// No object of the bidder costs less than `amount` - 1, and the first
    /// `passed` cost more. The amount is zero for a light bidder, or one of no
    /// concern.
    struct bid
    {
        std::uint32_t amount = 0;
        std::uint32_t passed = 0;
    };

    bool is_heavy(bidder_id x) const { return m_plan.weight[x] >= m_threshold; }

    void reset(bidder_id x, bid fresh, std::uint32_t price)
    {
        m_bids[x] = fresh;
        if (!m_plan.is_unmatched(x))
            m_price[m_plan.object[x]] = price;
    }

    /// Searches back from the objects of light bidders. Returns the work.
    std::size_t set_prices(const std::vector< bidder_id >& bidders)
    {
        m_queue.clear();
        for (const bidder_id x : bidders)
        {
            const std::uint32_t price = is_heavy(x) ? hopeless : 0U;
            reset(x, { price, 0 }, price);
            m_queue.push_back_if(
                m_plan.object[x], all_of(price == 0, !m_plan.is_unmatched(x)));
        }
        std::size_t work = bidders.size();
        for (std::size_t next = 0, price = 1; next != m_queue.size(); ++price)
        {
            m_reached.clear();
            for (; next != m_queue.size(); ++next)
            {
                prefetch_rows(m_plan.bidders_for, m_queue, next);
                work += reach(m_queue[next]);
            }
            for (const bidder_id x : m_reached)
            {
                const auto level = static_cast< std::uint32_t >(price);
                reset(x, { level, 0 }, level);
                m_queue.push_back_if(m_plan.object[x], !m_plan.is_unmatched(x));
            }
        }
        return work;
    }

    /// Lists the bidders of `s` that had no bid. Returns the work.
    std::size_t reach(object_id s)
    {
        const auto rivals = m_plan.bidders_for[s];
        for (const bidder_id x : rivals)
        {
            const bool is_new = m_bids[x].amount == hopeless;
            m_bids[x].amount -= is_new;
            m_reached.push_back_if(x, is_new);
        }
        return rivals.size();
    }

    /// Each waiting bidder bids once, and those that it displaces wait instead.
    void serve_waiting()
    {
        for (bidder_id& x : m_waiting)
        {
            const object_id s = cheapest_object(x);
            x = s == object_id::none ? bidder_id::none : take(x, s);
        }
        m_waiting.keep_if(
            [&](bidder_id x) { return x != bidder_id::none && is_heavy(x); });
    }

    /// A bidder reads its whole row only when it has to raise its bid.
    object_id cheapest_object(bidder_id x)
    {
        bid& offer = m_bids[x];
        const auto objects = m_plan.objects_for[x];
        if (offer.amount == hopeless || objects.empty())
            return object_id::none;
        const object_id* const from = objects.begin() + offer.passed;
        const object_id* best = std::find_if(from, objects.end(),
            [&](object_id s) { return m_price[s] < offer.amount; });
        m_work += 1 + static_cast< std::size_t >(best - from);
        if (best == objects.end())
        {
            m_work += objects.size();
            best = std::min_element(objects.begin(), objects.end(),
                [&](object_id a, object_id b)
                { return m_price[a] < m_price[b]; });
            if (m_price[*best] >= m_bids.size())
                return object_id::none;
            offer.amount = m_price[*best] + 1;
        }
        offer.passed = static_cast< std::uint32_t >(best - objects.begin());
        return *best;
    }

    /// Returns the bidder that is displaced.
    bidder_id take(bidder_id x, object_id s)
    {
        m_plan.object[m_plan.holder[s]] = object_id::none;
        m_plan.object[x] = s;
        m_price[s] = m_bids[x].amount;
        return std::exchange(m_plan.holder[s], x);
    }

    bipartite_matching& m_plan;
    progress& m_run;
    id_vector< bidder_id, bid > m_bids;
    id_vector< object_id, std::uint32_t > m_price;
    importance m_threshold = 0;
    std::size_t m_work = 0;
    buffer< bidder_id > m_waiting;
    buffer< object_id > m_queue;
    buffer< bidder_id > m_reached;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
