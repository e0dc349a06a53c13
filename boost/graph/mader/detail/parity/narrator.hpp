// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_PARITY_NARRATOR_HPP
#define BOOST_GRAPH_MADER_DETAIL_PARITY_NARRATOR_HPP

#include <boost/graph/mader/detail/parity/elements.hpp>

#include <cstddef>
#include <cstdint>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

namespace parity
{

/// Tells the observer what happens in one component, in the ids of the whole
/// instance. It builds no event that nobody listens to.
template < class Matrix > class narrator
{
    using element = mader_parity_element< compressed_graph >;

public:
    narrator(const component& part, const Matrix& matrix, const progress& run)
        : m_part(part)
        , m_matrix(matrix)
        , m_elements(matrix.elements())
        , m_run(run)
    {
    }

    void start_component() const
    {
        if (!m_run.wants(on::parity_component))
            return;
        std::vector< vertex_id > terminals;
        std::vector< std::uint32_t > theta;
        for (const vertex_id t : m_part.terminals)
        {
            terminals.push_back(m_part.original[t]);
            theta.push_back(m_part.theta(t));
        }
        m_run.listener().parity_component(
            { { m_part.original.begin(), m_part.original.end() },
                range_of(terminals), range_of(theta),
                std::uint32_t(m_part.field.order) });
    }

    void base(const feasible_base& b) const
    {
        if (!m_run.wants(on::parity_base))
            return;
        step_list edges;
        for (const edge_id e : m_part.graph.edges())
            if (b.has_line[e])
                edges.push_back(m_part.original_step(e));
        std::vector< vertex_id > singletons;
        for (const vertex_id t : m_part.terminals)
            if (b.has_singleton[t])
                singletons.push_back(m_part.original[t]);
        m_run.listener().parity_base({ range_of(edges), range_of(singletons) });
    }

    void dependence() const
    {
        if (m_run.wants(on::parity_dependence))
            m_run.listener().parity_dependence(
                range_of(describe(m_elements.side(false))),
                range_of(describe(m_elements.side(true))), m_matrix);
    }

    void transform(
        element_id x, element_id t0, element_id t1, element_id bud) const
    {
        if (m_run.wants(on::parity_transform))
            m_run.listener().parity_transform(
                { describe(x), describe(t0), describe(t1), describe(bud) });
    }

    /// The step has labelled `queue` from `first_label` on.
    void blossom(mader_parity_blossom_kind kind, element_id scanned,
        element_id adjacent, const element_list& queue,
        std::size_t first_label) const
    {
        if (m_run.wants(on::parity_blossom))
            m_run.listener().parity_blossom({ kind, describe(scanned),
                describe(adjacent), range_of(describe(queue, first_label)) });
    }

    /// The augmenting path runs back along one search path and on along the
    /// other.
    void exchange(const element_list& back, const element_list& on) const
    {
        if (!m_run.wants(on::parity_exchange))
            return;
        element_list path(back.rbegin(), back.rend());
        path.insert(path.end(), on.begin(), on.end());
        m_run.listener().parity_exchange({ range_of(describe(path)) });
    }

private:
    element describe(element_id x) const
    {
        using kind = mader_parity_element_kind;
        const element_id own = m_elements.stands_for(x);
        if (!m_elements.is_twin(own))
        {
            const vertex_id t = m_part.original[m_elements.terminal_of(x)];
            return { kind::singleton, t, t, 0, true };
        }
        const step ends = m_part.original_step(edge_of(own));
        const bool is_basic = m_elements.position_of(x).is_basic;
        if (m_elements.is_transform(x))
            return { kind::transform, ends.source, ends.target,
                m_elements.transform_index(x) + 1, is_basic };
        return { x == circle_of(edge_of(x)) ? kind::circle_twin
                                            : kind::bullet_twin,
            ends.source, ends.target, 0, is_basic };
    }

    std::vector< element > describe(
        const element_list& ids, std::size_t first = 0) const
    {
        std::vector< element > described;
        for (std::size_t i = first; i != ids.size(); ++i)
            described.push_back(describe(ids[i]));
        return described;
    }

    const component& m_part;
    const Matrix& m_matrix;
    const element_table& m_elements;
    const progress& m_run;
};

} // namespace parity

} // namespace mader
} // namespace detail
} // namespace boost

#endif
