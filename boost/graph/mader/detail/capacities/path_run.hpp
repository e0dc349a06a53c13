// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_CAPACITIES_PATH_RUN_HPP
#define BOOST_GRAPH_MADER_DETAIL_CAPACITIES_PATH_RUN_HPP

#include <boost/graph/mader/detail/capacities/problem.hpp>
#include <boost/graph/mader/detail/common/load_change.hpp>
#include <boost/graph/mader/detail/core/model/observer.hpp>
#include <boost/graph/mader/detail/core/model/stop_relay.hpp>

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

/// An observer that tells parallel edges apart, and takes counts.
class path_observer : public observer
{
public:
    using observer::observer;

    virtual void add_paths(amount /* size */, vertex_pair /* covered */,
        amount /* count */, const basic_exchange< arc_id >&)
    {
    }
    virtual bool wants_reroutings() const { return false; }
    virtual void reroute(amount /* size */, const counted_exchange< arc_id >&)
    {
    }
    virtual void shorten(std::size_t /* round */, amount /* size */,
        double /* length */, double /* bound */)
    {
    }
};

/// One question's dealings with the user's observer, over all the searches that
/// answer it. It numbers their phases, and once stopped it stays stopped.
class path_run
{
public:
    /// With `one_by_one`, a path that is used twice is announced twice.
    path_run(path_observer& user, amount max_paths, bool one_by_one = false)
        : m_user(user)
        , m_max_paths((std::min)(max_paths, too_many_paths))
        , m_one_by_one(one_by_one)
    {
    }

    path_observer& user() const { return m_user; }
    amount max_paths() const { return m_max_paths; }
    std::size_t listed_limit() const
    {
        return static_cast< std::size_t >(
            (std::min)(m_max_paths, amount(SIZE_MAX)));
    }
    bool stopped() const { return m_is_stopped; }

    /// Asks the visitor, and returns `stopped()`.
    bool poll()
    {
        m_is_stopped
            = m_is_stopped || (m_user.wants().stop && m_user.should_stop());
        return m_is_stopped;
    }

    /// A visitor that follows the augmentations is told no size that it has not
    /// seen.
    void start_phase(amount size)
    {
        if (m_user.wants().phase)
            m_user.start_phase({ ++m_phases, shown(size) });
    }
    void finish_phase(amount size)
    {
        if (m_user.wants().phase)
            m_user.finish_phase({ m_phases, shown(size) });
    }

    void add_paths(vertex_pair covered, amount count,
        const basic_exchange< arc_id >& change)
    {
        m_user.add_paths(m_announced += count, covered, count, change);
    }

    /// Announces the paths, unless that has been done. If that makes the
    /// visitor ask to stop, the rest are dropped. If it has asked before, none
    /// is.
    void announce(const numbered_edges& arcs, counted_solution& answer)
    {
        const bool was_stopped = m_is_stopped;
        const counted_paths& paths = answer.paths;
        const bool is_new = m_user.wants().augment && m_announced == 0;
        basic_exchange< arc_id > change;
        for (std::size_t i = 0; i != paths.size() && is_new; ++i)
        {
            change.added.assign(paths[i].begin(), paths[i].end());
            const amount step = m_one_by_one ? 1 : paths.count(i);
            for (amount left = paths.count(i); left != 0; left -= step)
            {
                add_paths(
                    { arcs.tail(paths[i].front()), arcs.head(paths[i].back()) },
                    step, change);
                if (!was_stopped && m_announced < m_max_paths && poll())
                {
                    answer = { paths.first(m_announced), false, {} };
                    return;
                }
            }
        }
    }

    /// The paths, which were announced, give way to as many others.
    void replace(counted_paths& paths, counted_paths others)
    {
        if (m_user.wants_reroutings())
        {
            load_change< arc_id > change;
            for (const counted_paths* list : { &paths, &others })
                for (std::size_t i = 0; i != list->size(); ++i)
                    for (const arc_id a : (*list)[i])
                        change.add(number(edge_under(a)), a, list->count(i),
                            list == &others);
            const counted_exchange< arc_id > net = std::move(change).net();
            if (!net.steps.added.empty() || !net.steps.removed.empty())
                m_user.reroute(others.total(), net);
        }
        paths = std::move(others);
    }

private:
    std::size_t shown(amount size) const
    {
        return static_cast< std::size_t >(
            m_user.wants().augment ? m_announced : size);
    }

    path_observer& m_user;
    amount m_max_paths;
    bool m_one_by_one;
    amount m_announced = 0;
    std::size_t m_phases = 0;
    bool m_is_stopped = false;
};

/// Whether `answer` has as many paths as it should.
inline bool has_all(const counted_solution& answer, const path_run& run)
{
    return answer.is_maximum || answer.paths.total() >= run.max_paths();
}

/// A run within another. The user sees nothing of it, but can stop it.
class inner_run
{
public:
    inner_run(path_run& outer, amount max_paths)
        : m_relay(outer)
        , m_run(m_relay, max_paths)
    {
    }
    path_run& get() { return m_run; }

private:
    struct relay : path_observer
    {
        explicit relay(path_run& run)
            : path_observer(with_stop({}, run.user().wants().stop))
            , outer(run)
        {
        }
        bool should_stop() override { return outer.poll(); }
        path_run& outer;
    };

    relay m_relay;
    path_run m_run;
};

/// Observes one search of a run. The user can stop it, and sees its phases if
/// `shows_phases`.
class run_relay : public observer
{
public:
    /// A derived class passes on the other events that are `wanted`.
    run_relay(path_run& run, bool shows_phases, interests wanted = {})
        : observer(with(wanted, run.user().wants(), shows_phases))
        , m_run(run)
    {
    }

    /// The search's size s stands for `base + s * unit` paths.
    void scale(amount base, amount unit)
    {
        m_base = base;
        m_unit = unit;
    }

    void start_phase(const mader_phase& phase) override
    {
        m_run.start_phase(m_base + phase.size * m_unit);
    }
    void finish_phase(const mader_phase& phase) override
    {
        m_run.finish_phase(m_base + phase.size * m_unit);
    }
    bool should_stop() override { return m_run.poll(); }

    path_run& run() const { return m_run; }

private:
    static interests with(
        interests wanted, const interests& user, bool shows_phases)
    {
        wanted.phase = user.phase && shows_phases;
        wanted.stop = user.stop;
        return wanted;
    }

    path_run& m_run;
    amount m_base = 0;
    amount m_unit = 1;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
