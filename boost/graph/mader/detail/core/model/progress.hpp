// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_CORE_MODEL_PROGRESS_HPP
#define BOOST_GRAPH_MADER_DETAIL_CORE_MODEL_PROGRESS_HPP

#include <boost/graph/mader/detail/core/model/exchange_ledger.hpp>
#include <boost/graph/mader/detail/core/model/instance.hpp>
#include <boost/graph/mader/detail/core/model/observer.hpp>

#include <cstddef>
#include <memory>

namespace boost
{
namespace detail
{
namespace mader
{

/// Counts a run's paths and phases, tells the observer of them, and decides
/// when to stop early. Once stopped, a run stays stopped.
class progress
{
public:
    progress(const instance& problem, const path_list& start,
        std::size_t max_paths, observer& listener)
        : progress(start.size(), max_paths, listener)
    {
        if (wants_exchanges())
            m_ledger = std::make_unique< ledger >(problem, start);
    }

    /// Tells the observer of no exchange.
    progress(std::size_t size, std::size_t max_paths, observer& listener)
        : m_listener(listener)
        , m_size(size)
        , m_max_paths(max_paths)
        , m_stopped(size >= max_paths)
    {
    }

    observer& listener() const { return m_listener; }
    std::size_t size() const { return m_size; }
    std::size_t max_paths() const { return m_max_paths; }
    bool stopped() const { return m_stopped; }

    /// The visitor has asked a run within this one to stop.
    void stop() { m_stopped = true; }

    /// Asks the visitor, and returns `stopped()`.
    bool poll()
    {
        m_stopped = m_stopped
            || (m_listener.wants().stop && m_listener.should_stop());
        return m_stopped;
    }

    /// Counts so many vertices' worth of work, asks the visitor now and then,
    /// and returns `stopped()`.
    bool tick(std::size_t work = 1)
    {
        m_work += work;
        if (m_work < 1024)
            return m_stopped;
        m_work = 0;
        return poll();
    }

    /// Where this is false, `augmented` ignores its exchange.
    bool wants_exchanges() const { return m_listener.wants().augment; }

    /// The first part of an augmentation that comes in two.
    void exchanged(const exchange& change)
    {
        if (m_ledger)
            m_ledger->record(change);
    }

    void augmented(vertex_pair covered, const exchange& change)
    {
        ++m_size;
        exchanged(change);
        if (m_ledger)
            m_listener.augment(m_size, covered, m_ledger->net_change());
        m_stopped = m_stopped || m_size >= m_max_paths;
        poll();
    }

    /// A new path that leaves the others as they are.
    void found(const vertex_id* first, const vertex_id* last)
    {
        m_path.clear();
        for (const vertex_id* v = first + 1; m_ledger && v != last; ++v)
            m_path.added.push_back({ v[-1], v[0] });
        augmented({ *first, last[-1] }, m_path);
    }

    BOOST_NOINLINE void start_phase()
    {
        ++m_phase;
        if (m_listener.wants().phase)
            m_listener.start_phase({ m_phase, m_size });
    }

    /// The engine has freed the cycles that its exchanges left.
    void free_cycles()
    {
        if (m_ledger)
            m_ledger->free_cycles();
    }

    BOOST_NOINLINE void finish_phase()
    {
        if (m_listener.wants().phase)
            m_listener.finish_phase({ m_phase, m_size });
    }

private:
    using ledger = exchange_ledger< edges_by_ends >;

    observer& m_listener;
    std::unique_ptr< ledger > m_ledger;
    exchange m_path;
    std::size_t m_size;
    std::size_t m_max_paths;
    std::size_t m_phase = 0;
    std::size_t m_work = 0;
    bool m_stopped;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
