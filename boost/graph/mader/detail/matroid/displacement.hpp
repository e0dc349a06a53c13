// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_MATROID_DISPLACEMENT_HPP
#define BOOST_GRAPH_MADER_DETAIL_MATROID_DISPLACEMENT_HPP

#include <boost/graph/mader/detail/core/model/progress.hpp>
#include <boost/graph/mader/detail/matroid/seating.hpp>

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

/// Seats as many heavy guests as it can, in place of light ones. This is
/// push-relabel: a standing heavy guest takes its cheapest seat, and whoever
/// sat there stands. A seat's price is never more than the number of heavy
/// guests that must move before a light one stands.
class displacement
{
public:
    displacement(seating& plan, progress& run)
        : m_plan(plan)
        , m_run(run)
        , m_bids(plan.weight.size(), bid())
        , m_price(plan.holder.size(), hopeless)
    {
    }

    /// Moves only `guests`, among their own seats. Those that weigh `threshold`
    /// or more are heavy. Unless the run is stopped, no heavy guest that then
    /// stands could displace a light one.
    void run(const std::vector< guest_id >& guests, importance threshold)
    {
        m_threshold = threshold;
        m_waiting.clear();
        for (const guest_id x : guests)
            if (is_heavy(x) && m_plan.is_standing(x))
                m_waiting.push_back(x);
        while (!m_waiting.empty() && !m_run.tick(guests.size()))
        {
            // Prices go stale, so the bids get as much time as the search.
            const std::size_t allowance = set_prices(guests);
            for (m_work = 0; m_work <= allowance && !m_waiting.empty();)
                serve_waiting();
        }
        for (const guest_id x : guests)
            reset(x, bid(), hopeless);
    }

private:
    enum : std::uint32_t
    {
        hopeless = UINT32_MAX
    };

    /// No seat of the guest costs less than `amount` - 1, and the first
    /// `passed` cost more. The amount is zero for a light guest, or one of no
    /// concern.
    struct bid
    {
        std::uint32_t amount = 0;
        std::uint32_t passed = 0;
    };

    bool is_heavy(guest_id x) const { return m_plan.weight[x] >= m_threshold; }

    void reset(guest_id x, bid fresh, std::uint32_t price)
    {
        m_bids[x] = fresh;
        if (!m_plan.is_standing(x))
            m_price[m_plan.seat[x]] = price;
    }

    /// Searches back from the seats of light guests. Returns the work.
    std::size_t set_prices(const std::vector< guest_id >& guests)
    {
        m_queue.clear();
        for (const guest_id x : guests)
        {
            const std::uint32_t price = is_heavy(x) ? hopeless : 0U;
            reset(x, { price, 0 }, price);
            m_queue.push_back_if(
                m_plan.seat[x], all_of(price == 0, !m_plan.is_standing(x)));
        }
        std::size_t work = guests.size();
        for (std::size_t next = 0, price = 1; next != m_queue.size(); ++price)
        {
            m_reached.clear();
            for (; next != m_queue.size(); ++next)
            {
                m_plan.guests_for.prefetch_rows(m_queue, next);
                work += reach(m_queue[next]);
            }
            for (const guest_id x : m_reached)
            {
                const auto amount = static_cast< std::uint32_t >(price);
                reset(x, { amount, 0 }, amount);
                m_queue.push_back_if(m_plan.seat[x], !m_plan.is_standing(x));
            }
        }
        return work;
    }

    /// Lists the guests of `s` that had no bid. Returns the work.
    std::size_t reach(seat_id s)
    {
        const auto rivals = m_plan.guests_for[s];
        for (const guest_id x : rivals)
        {
            const bool is_new = m_bids[x].amount == hopeless;
            m_bids[x].amount -= is_new;
            m_reached.push_back_if(x, is_new);
        }
        return rivals.size();
    }

    /// Each waiting guest bids once, and those that it displaces wait instead.
    void serve_waiting()
    {
        for (guest_id& x : m_waiting)
        {
            const seat_id s = cheapest_seat(x);
            x = s == seat_id::none ? guest_id::none : take(x, s);
        }
        m_waiting.keep_if(
            [&](guest_id x) { return x != guest_id::none && is_heavy(x); });
    }

    /// A guest reads its whole row only when it has to raise its bid.
    seat_id cheapest_seat(guest_id x)
    {
        bid& offer = m_bids[x];
        const auto seats = m_plan.seats_for[x];
        if (offer.amount == hopeless || seats.empty())
            return seat_id::none;
        const seat_id* const from = seats.begin() + offer.passed;
        const seat_id* best = std::find_if(from, seats.end(),
            [&](seat_id s) { return m_price[s] < offer.amount; });
        m_work += 1 + static_cast< std::size_t >(best - from);
        if (best == seats.end())
        {
            m_work += seats.size();
            best = std::min_element(seats.begin(), seats.end(),
                [&](seat_id a, seat_id b) { return m_price[a] < m_price[b]; });
            if (m_price[*best] >= m_bids.size())
                return seat_id::none;
            offer.amount = m_price[*best] + 1;
        }
        offer.passed = static_cast< std::uint32_t >(best - seats.begin());
        return *best;
    }

    /// Returns the guest that is displaced.
    guest_id take(guest_id x, seat_id s)
    {
        m_plan.seat[m_plan.holder[s]] = seat_id::none;
        m_plan.seat[x] = s;
        m_price[s] = m_bids[x].amount;
        return std::exchange(m_plan.holder[s], x);
    }

    seating& m_plan;
    progress& m_run;
    id_vector< guest_id, bid > m_bids;
    id_vector< seat_id, std::uint32_t > m_price;
    importance m_threshold = 0;
    std::size_t m_work = 0;
    buffer< guest_id > m_waiting;
    buffer< seat_id > m_queue;
    buffer< guest_id > m_reached;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
