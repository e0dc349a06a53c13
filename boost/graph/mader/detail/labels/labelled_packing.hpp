// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_LABELS_LABELLED_PACKING_HPP
#define BOOST_GRAPH_MADER_DETAIL_LABELS_LABELLED_PACKING_HPP

#include <boost/graph/mader/detail/core/model/slot_packing.hpp>
#include <boost/graph/mader/detail/labels/label_store.hpp>

#include <cstddef>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

/// A packing of non-zero paths. Each slot on a path knows its arc, and its
/// colour is the label that reaches its vertex from the other side.
class labelled_packing : private slot_packing
{
public:
    labelled_packing(
        const instance& problem, label_store& labels, const step_paths& paths)
        : slot_packing(problem, {})
        , m_graph(problem.graph)
        , m_labels(labels)
        , m_arcs(2 * problem.graph.vertex_count(), arc_id::none)
    {
        add_paths(paths);
    }

    void assign(const instance& problem, const step_paths& paths)
    {
        slot_packing::assign(problem, {});
        add_paths(paths);
    }

    using slot_packing::is_free_terminal;
    using slot_packing::is_inner;
    using slot_packing::is_on_path;
    using slot_packing::is_terminal;
    using slot_packing::mate;
    using slot_packing::prefetch_vertex;

    const compact_graph& graph() const { return m_graph; }
    label_store& labels() const { return m_labels; }

    static block_id colour(slot_id s) { return block_id(side_of(s)); }

    /// `s` is on a path.
    step leaving(slot_id s) const
    {
        return { owner(s), owner(mate(s)), m_arcs[s] };
    }

    void apply(const step_exchange& change)
    {
        slot_packing::apply(
            change, [this](step e, slot_id s, slot_id t) { set_arcs(e, s, t); },
            [this](slot_id s, slot_id t) { paint(s, t); });
    }

    /// Each path starts at its lower end, and the paths are sorted by it.
    step_paths paths() const
    {
        step_paths found;
        std::vector< step > steps;
        const path_list courses = slot_packing::paths();
        path_list_access::reserve(
            found, courses.size(), path_list_access::items(courses).size());
        for (const auto& course : courses)
        {
            steps.clear();
            for (slot_id s = slot_of(course.front(), 0);
                 mate(s) != slot_id::none; s = sibling(mate(s)))
                steps.push_back(leaving(s));
            found.push_back(steps);
        }
        return found;
    }

private:
    void add_paths(const step_paths& paths)
    {
        buffer< vertex_id > course;
        for (const auto& path : paths)
        {
            course.assign(1, path.front().source);
            for (const step e : path)
                course.push_back(e.target);
            add_path(course.begin(), course.end());

            slot_id s = slot_of(course[0], 0);
            for (const step e : path)
            {
                set_arcs(e, s, mate(s));
                s = sibling(mate(s));
            }
            paint(slot_of(course[0], 0), slot_of(course.back(), 0));
        }
    }

    void set_arcs(step e, slot_id s, slot_id t)
    {
        m_arcs[s] = e.arc;
        m_arcs[t] = reversed(e.arc);
    }

    /// Carries the start labels along a path, from each end.
    void paint(slot_id one_end, slot_id other_end)
    {
        for (const slot_id end : { one_end, other_end })
            for (slot_id s = end; is_inner(owner(mate(s)));
                 s = sibling(mate(s)))
            {
                m_labels.carry(leaving(s), colour(s));
                m_labels.put(owner(mate(s)), colour(sibling(mate(s))));
            }
    }

    const compact_graph& m_graph;
    label_store& m_labels;
    id_vector< slot_id, arc_id > m_arcs;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
