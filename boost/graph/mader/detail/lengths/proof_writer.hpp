// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_LENGTHS_PROOF_WRITER_HPP
#define BOOST_GRAPH_MADER_DETAIL_LENGTHS_PROOF_WRITER_HPP

#include <boost/graph/mader/detail/lengths/flat_matching.hpp>
#include <boost/graph/mader/detail/lengths/length_proof.hpp>

#include <cstddef>
#include <cstdint>

namespace boost
{
namespace detail
{
namespace mader
{
namespace weighted
{

inline void write_price(length_proof& out, wide_int price)
{
    if (price > INT64_MIN && price <= INT64_MAX)
        return out.push_back(static_cast< std::int64_t >(price));
    out.push_back(proof_word::wide);
    out.push_back(static_cast< std::int64_t >(price / proof_word::radix));
    out.push_back(static_cast< std::int64_t >(price % proof_word::radix));
}

/// The proofs of the case without the edge, and of that with it, must follow.
inline void write_branch(length_proof& out, const decision& d)
{
    out.insert(
        out.end(), { proof_word::branch, number(d.terminal), number(d.next) });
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
