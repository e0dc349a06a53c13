// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_TEST_BLOSSOM_SUBJECTS_HPP
#define MADER_TEST_BLOSSOM_SUBJECTS_HPP

#include <boost/graph/mader/detail/labels/engine.hpp>
#include <boost/graph/mader/detail/labels/user_labels.hpp>
#include <support/labelled_problem.hpp>

#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

// What an audit runs on: a problem, a run and a packing, for one label policy.
// A subject carries labels by itself, so that the audit need not trust the
// library to.

namespace mader_test
{

using namespace boost::detail::mader;

struct plain_subject
{
    using labels_type = fixed_labels;

    plain_subject(const problem& p, const paths& start)
        : in(p.to_instance())
        , given(to_path_list(start))
        , run(nobody, given.size())
        , packing(in, given)
    {
    }

    static int label(vertex_id, block_id b) { return static_cast< int >(b); }
    int start_label(vertex_id v) const { return label(v, in.block[v]); }
    static int carry(step, int x) { return x; }
    static bool are_same(step a, step b) { return a == b; }
    bool has(step e) const
    {
        const row around = in.graph.neighbours(e.source);
        return std::count(around.begin(), around.end(), e.target) != 0;
    }
    step leaving(slot_id s) const
    {
        return { owner(s), owner(packing.mate(s)) };
    }

    /// Moves the packing on by the engine's starts.
    solution start(reduction_map& statuses)
    {
        head_start begun = run_starts(in, given, run);
        packing.assign(in, begun.answer.paths);
        statuses = std::move(begun.statuses);
        return std::move(begun.answer);
    }

    void check(const solution& answer) const { require_sound(in, answer); }

    const instance in;
    const path_list given;
    observer nobody;
    progress run;
    slot_packing packing;
};

class labelled_subject
{
    using index_map
        = boost::property_map< numbered_graph, boost::vertex_index_t >::type;
    using view_type = graph_view< numbered_graph, index_map >;
    using carry_type = decltype(std::declval< labelled_problem >().carry_in(
        std::declval< const numbered_graph& >()));

    const labelled_problem& m_problem;
    const numbered_graph m_graph;
    const view_type m_view;
    mutable user_labels< view_type, const int*, carry_type > m_labels;

public:
    using labels_type = carried_labels;

    /// With `d`, it begins from a packing of random walks.
    labelled_subject(const labelled_problem& p, dice* d)
        : m_problem(p)
        , m_graph(p.to_numbered_graph())
        , m_view(m_graph, index_map())
        , m_labels(m_view, p.block.data(), p.carry_in(m_graph))
        , in(m_labels.problem())
        , run(nobody)
        , packing(in, d ? random_walks(*d) : arc_paths())
    {
    }

    int label(vertex_id v, block_id cell) const { return m_labels.at(v, cell); }
    int start_label(vertex_id v) const { return m_problem.block[number(v)]; }
    int carry(step e, int x) const
    {
        return m_problem.carry(index_of(e), number(e.source), x);
    }
    bool are_same(step a, step b) const { return index_of(a) == index_of(b); }
    bool has(step e) const { return in.graph.step_along(e.arc) == e; }
    step leaving(slot_id s) const { return packing.leaving(s); }

    /// The starts take no given packing, so they run only if there is none.
    labelled_solution start(reduction_map&)
    {
        if (run.size() == 0)
            packing.assign(in, find_balanced_paths(in, run));
        return {};
    }

    void check(const labelled_solution& answer)
    {
        m_labels.read_starts();
        require_sound(in, answer);
    }

    const labelled_instance& in;
    observer nobody;
    progress run;
    labelled_packing packing;

private:
    std::size_t index_of(step e) const { return m_graph[m_labels.edges()[e]]; }

    /// Marks a self-avoiding walk from the terminal `v`.
    std::vector< step > walk_from(
        vertex_id v, id_vector< vertex_id, bool >& used, dice& d) const
    {
        std::vector< step > walk;
        std::vector< step > ways;
        for (int x = start_label(v); walk.empty() || !in.is_terminal(v);)
        {
            used[v] = true;
            ways.clear();
            for (const vertex_id& w : in.graph.neighbours(v))
            {
                const step e { v, w, in.graph.arc_at(&w) };
                if (!used[w] && carry(e, x) != start_label(w))
                    ways.insert(ways.end(), in.is_terminal(w) ? 1 : 3, e);
            }
            if (ways.empty())
                return {};
            walk.push_back(ways[d.below(ways.size())]);
            x = carry(walk.back(), x);
            v = walk.back().target;
        }
        used[v] = true;
        return walk;
    }

    arc_paths random_walks(dice& d)
    {
        arc_paths found;
        id_vector< vertex_id, bool > used(m_problem.size(), false);
        for (std::size_t attempt = 0; attempt < 3 * used.size(); ++attempt)
        {
            const auto v = vertex_id(attempt / 3);
            if (!in.is_terminal(v) || used[v])
                continue;
            auto marks = used;
            const std::vector< step > walk = walk_from(v, marks, d);
            if (walk.empty())
                continue;
            used = marks;
            std::vector< arc_id > arcs;
            arcs.reserve(walk.size());
            for (const step e : walk)
                arcs.push_back(e.arc);
            found.push_back(arcs);
            run.augmented({ v, walk.back().target }, {});
        }
        return found;
    }
};

} // namespace mader_test

#endif
