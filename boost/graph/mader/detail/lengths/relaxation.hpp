// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_LENGTHS_RELAXATION_HPP
#define BOOST_GRAPH_MADER_DETAIL_LENGTHS_RELAXATION_HPP

#include <boost/graph/mader/detail/lengths/label_choice.hpp>
#include <boost/graph/mader/detail/lengths/weighted_matching.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

namespace weighted
{

/// A subproblem, and the matching that bounds its length.
struct relaxation
{
    /// Without `inherited` labels, it begins with the first ones.
    relaxation(const measured_instance& problem,
        const std::vector< decision >& decisions, const labelling* inherited,
        std::size_t path_count, progress& run)
        : part(problem, decisions)
        , matching(part,
              inherited ? fitted(*inherited) : first_labels(part, run),
              path_count, run)
    {
    }

    /// The value at which the matching proves `length`.
    wide_int cutoff_for(units length) const
    {
        return 2 * (wide_int(length) - part.used_length) - 1;
    }

    subproblem part;
    weighted_matching matching;
    label_chooser chooser;

private:
    labelling fitted(labelling labels) const
    {
        for (const vertex_id v : part.block.ids())
            if (part.is_terminal(v))
                labels.label[v] = part.block[v];
        return labels;
    }
};

/// The edges that the matching uses, between any copies of their ends, and
/// those within a hub. On these alone, bad paths that meet at a vertex can swap
/// their ends at no cost.
inline instance used_edges(const subproblem& part,
    const flat_matching& matching,
    const id_vector< vertex_id, vertex_id >& origin)
{
    const auto leads_to = [&](vertex_id v, vertex_id w)
    {
        for (const slot_id mate :
            { matching.mate[out_of(v)], matching.mate[in_of(v)] })
            if (mate != slot_id::none && origin[owner(mate)] == origin[w])
                return true;
        return origin[v] == origin[w];
    };
    return { part.graph.keep_edges([&](vertex_id v, vertex_id w)
                 { return leads_to(v, w) || leads_to(w, v); }),
        part.block, part.block_count };
}

/// Paths of a subproblem, with the edges that were decided to be used.
inline path_list with_used_edges(const subproblem& part, const path_list& paths)
{
    path_list whole;
    std::vector< vertex_id > path;
    for (const auto& middle : paths)
    {
        path.assign(middle.begin(), middle.end());
        for (int end = 0; end != 2; ++end)
        {
            while (part.before[path.back()] != vertex_id::none)
                path.push_back(part.before[path.back()]);
            std::reverse(path.begin(), path.end());
        }
        whole.push_back(path);
    }
    return whole;
}

/// The first edge of a bad path. A terminal that has moved is preferred, so
/// that one path is settled before the next is begun.
inline decision edge_to_branch_on(const subproblem& part, const path_list& bad)
{
    for (const auto& path : bad)
    {
        if (part.is_forced(path.front()))
            return { path.front(), path.begin()[1], false };
        if (part.is_forced(path.back()))
            return { path.back(), path.end()[-2], false };
    }
    return { bad.front().front(), bad.front().begin()[1], false };
}

inline void write_price(length_proof& out, wide_int price)
{
    if (price > INT64_MIN && price <= INT64_MAX)
        return out.push_back(static_cast< std::int64_t >(price));
    out.push_back(proof_word::wide);
    out.push_back(static_cast< std::int64_t >(price / proof_word::radix));
    out.push_back(static_cast< std::int64_t >(price % proof_word::radix));
}

inline void write_leaf(
    length_proof& out, const slot_graph& g, const flat_matching& matching)
{
    const labelling& labels = g.labels();
    out.push_back(proof_word::leaf);
    const std::size_t couple_count = out.size();
    out.push_back(0);
    for (const block_id b : labels.partner.ids())
        if (labels.partner[b] < b)
        {
            ++out[couple_count];
            out.insert(out.end(), { number(labels.partner[b]), number(b) });
        }

    out.push_back(static_cast< std::int64_t >(matching.sets.size() - 1));
    for (const set_id s : matching.sets.ids())
        if (s != set_id::whole)
        {
            const flat_matching::odd_set& set = matching.sets[s];
            out.push_back(number(set.parent));
            write_price(out, set.total - matching.sets[set.parent].total);
        }

    for (const vertex_id v : labels.label.ids())
    {
        if (!g.part().is_terminal(v))
            out.push_back(number(labels.label[v]));
        for (const slot_id s : { out_of(v), in_of(v) })
            if (g.has_slot(s))
            {
                out.push_back(number(matching.innermost[s]));
                write_price(out, matching.price[s]);
            }
    }
}

} // namespace weighted

} // namespace mader
} // namespace detail
} // namespace boost

#endif
