// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_LABELS_LABELLED_PROGRESS_HPP
#define BOOST_GRAPH_MADER_DETAIL_LABELS_LABELLED_PROGRESS_HPP

#include <boost/graph/mader/detail/core/model/progress.hpp>
#include <boost/graph/mader/detail/labels/label_store.hpp>

#include <cstddef>
#include <functional>
#include <memory>
#include <utility>

namespace boost
{
namespace detail
{
namespace mader
{

/// For a ledger in which a parallel edge is another edge.
struct edges_by_arcs
{
    using step = mader::step;
    using link = step;

    const label_store* labels;

    static link no_link()
    {
        return { vertex_id::none, vertex_id::none, arc_id::none };
    }
    static link forwards(step e) { return e; }
    static link backwards(step e) { return reversed(e); }
    static vertex_id target(link l) { return l.target; }
    static step into(vertex_id, link l) { return reversed(l); }
    bool are_same(link a, link b) const
    {
        return a.target == b.target
            && (a.arc == b.arc || labels->are_one_edge(a, b));
    }
};

/// The `progress` of a labelled run, whose exchanges name their arcs.
class labelled_progress : public progress
{
public:
    /// Takes the place of `observer::augment`.
    using announcer
        = std::function< void(std::size_t, vertex_pair, const step_exchange&) >;

    labelled_progress(const instance& problem, const label_store& labels,
        std::size_t limit, observer& events, announcer announce)
        : progress(0, limit, events)
        , m_announce(std::move(announce))
    {
        if (wants_exchanges())
            m_steps = std::make_unique< step_ledger >(
                problem, edges_by_arcs { &labels });
    }

    void augmented(vertex_pair covered, const step_exchange& change)
    {
        if (m_steps)
        {
            m_steps->record(change);
            m_announce(size() + 1, covered, m_steps->net_change());
        }
        progress::augmented(covered, {});
    }

    void free_cycles()
    {
        if (m_steps)
            m_steps->free_cycles();
    }

private:
    using step_ledger = exchange_ledger< edges_by_arcs >;

    announcer m_announce;
    std::unique_ptr< step_ledger > m_steps;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
