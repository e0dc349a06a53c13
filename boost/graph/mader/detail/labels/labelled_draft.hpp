// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_LABELS_LABELLED_DRAFT_HPP
#define BOOST_GRAPH_MADER_DETAIL_LABELS_LABELLED_DRAFT_HPP

#include <boost/graph/mader/detail/labels/labelled_progress.hpp>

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

/// The non-zero paths that the starts find. The run is told of each at once.
/// While trees grow, a vertex's start cell takes its tree's label.
class labelled_draft
{
public:
    labelled_draft(
        const instance& problem, label_store& labels, labelled_progress& run)
        : m_graph(problem.graph)
        , m_labels(labels)
        , m_run(run)
        , m_used(m_graph.vertex_count(), false)
        , m_entry(m_graph.vertex_count())
    {
    }

    std::size_t size() const { return m_paths.size(); }
    bool is_used(vertex_id v) const { return m_used[v]; }
    step_paths release() && { return std::move(m_paths); }

    void extend(vertex_id v, const vertex_id* edge)
    {
        m_entry[*edge] = { v, arc_at(m_graph, edge) };
    }

    /// Most vertices never touch another tree, so labels wait until now.
    bool can_join(vertex_id v, const vertex_id* edge, block_id, block_id)
    {
        m_bridge = { v, *edge, arc_at(m_graph, edge) };
        m_unlabelled.assign(1, m_bridge);
        for (vertex_id x : { v, *edge })
            while (m_entry[x].unlabelled_from != vertex_id::none)
            {
                const vertex_id parent = std::exchange(
                    m_entry[x].unlabelled_from, vertex_id::none);
                m_unlabelled.push_back({ parent, x, m_entry[x].arc });
                x = parent;
            }
        for (; m_unlabelled.size() > 1; m_unlabelled.pop_back())
        {
            m_labels.carry(m_unlabelled.back(), label_store::start_cell());
            m_labels.put(m_unlabelled.back().target, label_store::start_cell());
        }
        return m_labels.carry(m_bridge, label_store::start_cell())
            != label_store::start_cell();
    }

    /// `path` runs down one tree, over the edge by which they could last join,
    /// and up the other.
    void add(const buffer< vertex_id >& path)
    {
        bool is_past = false;
        add(path.begin(), path.end(),
            [&](vertex_id v, vertex_id w)
            {
                if (is_past)
                    return reversed(m_entry[v].arc);
                is_past = v == m_bridge.source || v == m_bridge.target;
                if (!is_past)
                    return m_entry[w].arc;
                return v == m_bridge.source ? m_bridge.arc
                                            : reversed(m_bridge.arc);
            });
    }

    /// `path` is non-zero, whichever parallel edges it takes.
    void add_by_any_arcs(iterator_range< const vertex_id* > path)
    {
        add(path.begin(), path.end(),
            [&](vertex_id v, vertex_id w)
            {
                const row around = m_graph.neighbours(v);
                return arc_at(
                    m_graph, std::find(around.begin(), around.end(), w));
            });
    }

private:
    /// How a vertex hangs in its tree.
    struct entry
    {
        /// Its parent, until it has its label.
        vertex_id unlabelled_from = vertex_id::none;
        arc_id arc = arc_id::none;
    };

    template < class ArcOf >
    void add(const vertex_id* first, const vertex_id* last, ArcOf arc_of)
    {
        m_path.clear();
        m_used[*first] = true;
        for (const vertex_id* v = first + 1; v != last; ++v)
        {
            m_path.added.push_back({ v[-1], *v, arc_of(v[-1], *v) });
            m_used[*v] = true;
        }
        m_paths.push_back(m_path.added);
        m_run.augmented({ *first, last[-1] }, m_path);
    }

    const compact_graph& m_graph;
    label_store& m_labels;
    labelled_progress& m_run;
    step_paths m_paths;
    id_vector< vertex_id, bool > m_used;
    id_vector< vertex_id, entry > m_entry;
    buffer< step > m_unlabelled;
    step m_bridge = { vertex_id::none, vertex_id::none, arc_id::none };
    step_exchange m_path;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
