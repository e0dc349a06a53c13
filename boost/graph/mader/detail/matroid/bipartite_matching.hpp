// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_MATROID_BIPARTITE_MATCHING_HPP
#define BOOST_GRAPH_MADER_DETAIL_MATROID_BIPARTITE_MATCHING_HPP

#include <boost/graph/mader/detail/core/model/compact_graph.hpp>
#include <boost/graph/mader/detail/core/model/prefetch.hpp>
#include <boost/range/iterator_range_core.hpp>

#include <cstddef>
#include <cstdint>
#include <numeric>
#include <utility>

namespace boost
{
namespace detail
{
namespace mader
{

/// The two sides of a bipartite graph, as auction algorithms name them.
enum class bidder_id : std::uint32_t
{
    none = UINT32_MAX
};
enum class object_id : std::uint32_t
{
    none = UINT32_MAX
};

/// For each node of one side, its neighbours on the other.
template < class From, class To > class choice_rows
{
public:
    void reserve(std::size_t rows, std::size_t items)
    {
        m_starts.reserve(rows + 1);
        m_items.reserve(items);
    }

    /// Rows are written in order.
    void add_if(To item, bool is_wanted)
    {
        m_items.push_back_if(item, is_wanted);
    }
    void end_row()
    {
        require_at_most(UINT32_MAX, m_items.size(), "ways to exchange");
        m_starts.push_back(static_cast< std::uint32_t >(m_items.size()));
    }

    /// The rows of the other side, which has `count` nodes.
    choice_rows< To, From > transposed(std::size_t count) const
    {
        choice_rows< To, From > other;
        other.m_starts.assign(count + 1, 0);
        other.m_items.resize(m_items.size());
        for (const To y : m_items)
            ++other.m_starts[number(y)];
        std::partial_sum(other.m_starts.begin(), other.m_starts.end(),
            other.m_starts.begin());
        for (const From x : id_range< From >(m_starts.size() - 1))
            for (const To y : (*this)[x])
                other.m_items[--other.m_starts[number(y)]] = x;
        return other;
    }

    iterator_range< const To* > operator[](From x) const
    {
        return { m_items.begin() + m_starts[number(x)],
            m_items.begin() + m_starts[number(x) + 1] };
    }

    void prefetch_row_start(From x) const { prefetch(&m_starts[number(x)]); }
    void prefetch_row(From x) const { prefetch((*this)[x].begin()); }

private:
    friend class choice_rows< To, From >;

    buffer< std::uint32_t > m_starts = buffer< std::uint32_t >(1, 0);
    buffer< To > m_items;
};

/// A bidder of greater importance is to be matched rather than one of less.
using importance = std::uint32_t;
constexpr importance must_match = UINT32_MAX;

/// A bipartite graph, and a matching that covers every object. A bidder without
/// an object is *unmatched*.
struct bipartite_matching
{
    id_vector< bidder_id, importance > weight;
    id_vector< bidder_id, object_id > object;
    id_vector< object_id, bidder_id > holder;
    choice_rows< bidder_id, object_id > objects_for;
    choice_rows< object_id, bidder_id > bidders_for;

    bool is_unmatched(bidder_id x) const
    {
        return object[x] == object_id::none;
    }

    /// Extends `found` by all whom its bidders could displace, in any number of
    /// steps. It keeps to those that are `open`, and shuts all that it finds.
    void collect(
        buffer< bidder_id >& found, id_vector< bidder_id, bool >& open) const
    {
        for (std::size_t next = 0; next != found.size(); ++next)
        {
            prefetch_rows(objects_for, found, next);
            open[found[next]] = false;
            for (const object_id s : objects_for[found[next]])
                found.push_back_if(
                    holder[s], std::exchange(open[holder[s]], false));
        }
    }
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
