// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_EVENTS_PROGRESS_HPP
#define BOOST_GRAPH_MADER_DETAIL_EVENTS_PROGRESS_HPP

#include <boost/config.hpp>
#include <boost/graph/mader/detail/events/observer.hpp>
#include <boost/graph/mader/detail/events/path_tracker.hpp>
#include <boost/graph/mader/detail/graph/instance.hpp>

#include <algorithm>
#include <cstddef>
#include <functional>
#include <memory>
#include <utility>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

/// How the graph of a search stands for that of the search round it. A function
/// that is left empty changes nothing.
struct lifting
{
    /// `steps(list, is_path)` rewrites a walk, or a path as the answer will.
    std::function< void(step_list&, bool) > steps = {};
    std::function< vertex_id(vertex_id) > vertex = {};

    /// So many outer paths for each inner one.
    amount unit = 1;
};

/// One search's dealings with the observer. It counts the paths, passes on
/// events as they happen, and decides when to stop early.
///
/// Nothing that it counts or asks depends on which events are wanted, so no
/// event does, and neither does the answer. The one exception is in `adopt`: it
/// does not ask between paths that it never lists.
class progress
{
public:
    explicit progress(
        observer& listener, amount size = 0, amount max_paths = unlimited)
        : m_listener(listener)
        , m_size(size)
        , m_max_paths((std::min)(max_paths, too_many_paths))
    {
    }

    /// A search within `outer`. The visitor can stop it, and hears the events
    /// that are `shown`. If any is, its paths count for `outer` too.
    progress(progress& outer, amount size, amount max_paths = unlimited,
        unsigned shown = 0, lifting lift = {})
        : progress(outer.m_listener, size, max_paths)
    {
        m_outer = shown != 0 ? &outer : nullptr;
        m_shown = outer.m_shown & (shown | on::stop);
        m_lift = std::move(lift);
    }

    observer& listener() const { return m_listener; }
    bool wants(unsigned events) const
    {
        return (m_listener.wanted & m_shown & events) != 0;
    }

    amount size() const { return m_size; }
    amount max_paths() const { return m_max_paths; }

    /// By the visitor, or by the limit. Once stopped, a search stays stopped.
    bool stopped() const
    {
        return m_listener.has_stopped || m_size >= m_max_paths;
    }

    /// Asks the visitor, and returns `stopped()`.
    bool poll()
    {
        if (!stopped() && wants(on::stop))
            m_listener.has_stopped = m_listener.should_stop();
        return stopped();
    }

    /// Counts so many vertices' worth of work, asks the visitor now and then,
    /// and returns `stopped()`.
    bool tick(std::size_t work = 1)
    {
        m_work += work;
        if (m_work < 1024)
            return stopped();
        m_work = 0;
        return poll();
    }

    BOOST_NOINLINE void start_phase()
    {
        if (wants(on::phase))
            m_listener.start_phase({ ++m_listener.phases, whole_size() });
    }

    BOOST_NOINLINE void finish_phase()
    {
        if (wants(on::phase))
            m_listener.finish_phase({ m_listener.phases, whole_size() });
    }

    void start_vertex(vertex_id v)
    {
        if (wants(on::start_vertex))
            m_listener.start_vertex(origin(v));
    }

    /// `kind` is `forest_edge`, `examine_edge` or `tree_edge`.
    void edge_event(unsigned kind, step e)
    {
        if (wants(kind))
            send_edge(kind, e);
    }

    /// The caller has asked whether it is wanted.
    template < class ListCycle >
    void blossom(step bridge, std::vector< vertex_id > arrivals, vertex_id base,
        ListCycle list_cycle)
    {
        for (vertex_id& v : arrivals)
            v = origin(v);
        m_listener.blossom(
            { origin(bridge.source), origin(bridge.target), range_of(arrivals),
                origin(base), [&] { return lifted(list_cycle(), false); } });
    }

    void shorten(std::size_t round, amount size, double length, double bound)
    {
        mader_bounded_shortening event {};
        static_cast< mader_shortening& >(event)
            = { round, std::size_t(size), length };
        event.bound = bound;
        m_listener.shorten(event);
    }

    /// So many more uses of a whole path, or fewer. The next `augmented` or
    /// `rerouted` reports the net change.
    void add_load(const step_list& path, wide_int count)
    {
        if (wants(on::change))
            m_listener.add_load(lifted(path, true), count * whole_unit());
    }

    /// For an engine that reports exchanges: these are its paths so far.
    template < class Paths >
    void track(const compressed_graph& g, const Paths& paths)
    {
        if (!wants(on::change))
            return;
        m_tracker = std::make_unique< path_tracker >(g.vertex_count());
        for (const auto& path : paths)
        {
            list_steps(g, path, m_steps);
            for (const step e : m_steps)
                m_tracker->add(e);
        }
    }

    BOOST_NOINLINE void exchanged(const exchange& change)
    {
        if (m_tracker)
            m_tracker->apply(change,
                [this](const step_list& path, int sign)
                { add_load(path, sign); });
    }

    /// The packing has gained so many paths, by the loads that were added.
    BOOST_NOINLINE void augmented(
        vertex_pair covered, const step_list& walk, amount count = 1)
    {
        for (progress* run = this;; run = run->m_outer)
        {
            run->m_size += count;
            if (!run->m_outer)
                break;
            count *= run->m_lift.unit;
        }
        if (wants(on::change))
            m_listener.augment(whole_size(),
                { origin(covered.source), origin(covered.target) },
                lifted(walk, false), count);
        poll();
    }

    /// One path is gained by an exchange, whose steps are in the order of a
    /// walk between the terminals that it covers.
    void augmented(const exchange& walk)
    {
        exchanged(walk);
        if (wants(on::change))
            m_steps.assign(walk.begin(), walk.end());
        augmented(ends_of(m_steps), m_steps);
    }

    /// New paths that leave the others as they are.
    template < class Path >
    void found(const compressed_graph& g, Path path, amount count = 1)
    {
        if (wants(on::change))
        {
            list_steps(g, path, m_steps);
            add_load(m_steps, count);
        }
        augmented(ends_of(m_steps), m_steps, count);
    }

    /// How many of so many equal paths may come in one augmentation.
    amount batch(amount count) const
    {
        return m_listener.hears_each_use && wants(on::change | on::stop)
            ? 1
            : count;
    }

    /// The paths `before` give way to as many others. If it `may_wait`, the
    /// next augmentation carries a small change, so that a visitor without
    /// `reroute` misses nothing.
    template < class Paths >
    void rerouted(const compressed_graph& g, const Paths& before,
        const Paths& after, bool may_wait = false)
    {
        if (!wants(on::change))
            return;
        add_loads(g, before, -1);
        add_loads(g, after, 1);
        m_listener.reroute(whole_size(), may_wait);
    }

    /// `add_load` for every path.
    template < class Paths >
    void add_loads(const compressed_graph& g, const Paths& paths, int sign)
    {
        for (std::size_t i = 0; wants(on::change) && i != paths.size(); ++i)
        {
            list_steps(g, paths[i], m_steps);
            add_load(m_steps, wide_int(count_of(paths, i)) * sign);
        }
    }

private:
    std::size_t whole_size() const
    {
        return m_outer ? m_outer->whole_size() : std::size_t(m_size);
    }

    amount whole_unit() const
    {
        return m_outer ? m_lift.unit * m_outer->whole_unit() : 1;
    }

    vertex_id origin(vertex_id v) const
    {
        for (const progress* run = this; run; run = run->m_outer)
            v = run->m_lift.vertex ? run->m_lift.vertex(v) : v;
        return v;
    }

    step_list lifted(step_list steps, bool is_path) const
    {
        for (const progress* run = this; run; run = run->m_outer)
            if (run->m_lift.steps && !steps.empty())
                run->m_lift.steps(steps, is_path);
        return steps;
    }

    BOOST_NOINLINE void send_edge(unsigned kind, step e)
    {
        for (const step real : lifted({ e }, false))
            m_listener.edge_event(kind, real);
    }

    observer& m_listener;
    amount m_size;
    amount m_max_paths;
    std::size_t m_work = 0;

    progress* m_outer = nullptr;
    unsigned m_shown = on::everything;
    lifting m_lift;

    std::unique_ptr< path_tracker > m_tracker;
    step_list m_steps;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
