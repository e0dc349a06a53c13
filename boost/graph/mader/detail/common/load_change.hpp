// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_COMMON_LOAD_CHANGE_HPP
#define BOOST_GRAPH_MADER_DETAIL_COMMON_LOAD_CHANGE_HPP

#include <boost/graph/mader/detail/core/model/observer.hpp>

#include <algorithm>
#include <cstdint>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

/// Compares the loads that two packings put on the edges.
template < class Step > class load_change
{
public:
    /// So many paths of the old packing, or of the new, take `step` along the
    /// edge with this `key`.
    void add(std::uint64_t key, Step step, std::uint64_t count, bool is_new)
    {
        m_uses.push_back({ key, count, step, is_new });
    }

    counted_exchange< Step > net() &&
    {
        std::stable_sort(m_uses.begin(), m_uses.end(),
            [](const use& a, const use& b) { return a.key < b.key; });
        counted_exchange< Step > change;
        for (auto next = m_uses.begin(); next != m_uses.end();)
        {
            const use first = *next;
            std::uint64_t load[2] = { 0, 0 };
            for (; next != m_uses.end() && next->key == first.key; ++next)
                load[next->is_new] += next->count;
            if (load[0] == load[1])
                continue;
            const bool has_gained = load[1] > load[0];
            (has_gained ? change.steps.added : change.steps.removed)
                .push_back(first.step);
            (has_gained ? change.added_counts : change.removed_counts)
                .push_back(load[has_gained] - load[!has_gained]);
        }
        return change;
    }

private:
    struct use
    {
        std::uint64_t key;
        std::uint64_t count;
        Step step;
        bool is_new;
    };

    std::vector< use > m_uses;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
