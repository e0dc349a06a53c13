// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_LABELS_NONZERO_HPP
#define BOOST_GRAPH_MADER_DETAIL_LABELS_NONZERO_HPP

#include <boost/graph/mader/detail/core/check/check.hpp>
#include <boost/graph/mader/detail/labels/label_store.hpp>

#include <cstddef>
#include <vector>

// The verifier of non-zero paths. A certificate's region is the cell that has
// the vertex's label.

namespace boost
{
namespace detail
{
namespace mader
{

/// A certificate deletes an edge that carries one end's label to the other's.
struct unless_labels_agree
{
    static constexpr bool are_blocks = false;

    const compact_graph& graph;
    label_store& labels;

    bool operator()(bool is_new, vertex_id v, const vertex_id* edge, place here,
        place there) const
    {
        return is_new
            && (!is_region(here) || !is_region(there)
                || labels.carry(
                       { v, *edge, arc_at(graph, edge) }, block_of(here))
                    != block_of(there));
    }
};

/// Is the arc of `e` one from its source to its target?
inline bool is_in_graph(const compact_graph& g, step e)
{
    const std::size_t position = number(edge_under(e.arc));
    if (e.arc != upward(edge_under(e.arc)))
        e = reversed(e);
    const row around = g.neighbours(e.source);
    const std::size_t offset = position - g.position(around.begin());
    return offset < around.size() && around.begin()[offset] == e.target;
}

struct nonzero_judge
{

    const instance& problem;
    label_store& labels;

    finding paths(const step_paths& list) const
    {
        id_vector< vertex_id, bool > used(problem.graph.vertex_count(), false);
        std::vector< vertex_id > course;
        for (std::size_t i = 0; i < list.size(); ++i)
        {
            finding f = list_vertices(list[i], course);
            if (!f.is_fault())
                f = check_shape(
                    problem, course,
                    [&](vertex_id v, bool) { return mark(used, v); },
                    [](vertex_id, vertex_id) { return true; });
            if (!f.is_fault())
                f = check_labels(list[i]);
            if (f.is_fault())
                return on_path(i, f);
        }
        return sound_packing(list.size());
    }

    finding certificate(const placement& places, std::size_t size,
        const id_vector< vertex_id, bool >& odd_hint = {}) const
    {
        return check_bound(problem, places, size,
            certificate_bound(problem.graph, places, odd_hint, kept_edges()));
    }

    unless_labels_agree kept_edges() const { return { problem.graph, labels }; }

private:
    using path = iterator_range< const step* >;

    static finding list_vertices(path steps, std::vector< vertex_id >& course)
    {
        course.clear();
        for (const step e : steps)
        {
            if (course.empty())
                course.push_back(e.source);
            if (course.back() != e.source)
                return fault_at(
                    mader_fault::broken_path, course.back(), e.source);
            course.push_back(e.target);
        }
        return {};
    }

    finding check_labels(path steps) const
    {
        for (const step e : steps)
            if (!is_in_graph(problem.graph, e))
                return fault_at(mader_fault::unknown_edge);
        block_id cell = labels.carry(steps.front(), label_store::start_cell());
        for (const step* e = steps.begin() + 1; e != steps.end(); ++e)
            cell = labels.carry_on(*e);
        if (cell == label_store::start_cell())
            return fault_at(mader_fault::zero_path, steps.front().source,
                steps.back().target);
        return {};
    }
};

inline void require_sound(
    const nonzero_judge& judge, const labelled_solution& answer)
{
    require_no_fault(judge.paths(answer.paths));
    if (answer.is_maximum)
        require_no_fault(judge.certificate(
            answer.certificate, answer.paths.size(), answer.odd_hint));
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
