// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_CAPACITIES_COUNTED_LIST_HPP
#define BOOST_GRAPH_MADER_DETAIL_CAPACITIES_COUNTED_LIST_HPP

#include <boost/graph/mader/detail/capacities/lazy.hpp>
#include <boost/graph/mader/detail/events/progress.hpp>
#include <boost/graph/mader/detail/graph/instance.hpp>
#include <boost/range/iterator_range_core.hpp>

#include <algorithm>
#include <cstddef>
#include <functional>
#include <memory>
#include <utility>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

/// Paths of vertices or of arcs, each used so many times.
///
/// The paths of a flow can take far more memory than its graph. So a list may
/// stand for one or more flows, and then its paths are written out when they
/// are first read. It cannot be added to.
template < class Item > class counted_list
{
public:
    using lister = std::function< counted_list(progress*) >;

    counted_list() = default;

    /// Each is used once.
    explicit counted_list(mader_path_list< Item > paths)
        : m_paths(std::move(paths))
        , m_counts(m_paths.size(), 1)
        , m_total(m_paths.size())
    {
    }

    /// `list` gives `total` paths. Between two blocks, they lie within the
    /// `steps` of a preflow.
    counted_list(amount total, lister list,
        std::shared_ptr< const counted_list > steps = {})
        : m_total(total)
        , m_steps(std::move(steps))
        , m_flow(std::make_shared< flow >())
    {
        m_flow->list = std::move(list);
        m_flow->listed.make_by(
            [&own = *m_flow]
            {
                counted_list found = own.list(nullptr);
                own.list = nullptr;
                return found;
            });
    }

    bool is_flow() const { return m_flow != nullptr; }

    /// A plain list of the paths, for a search that needs them and has not
    /// shared them with another thread. If there is a `run` and it stops, they
    /// are of no use.
    counted_list listed_by(progress* run) const
    {
        return m_flow && m_flow->list ? m_flow->list(run) : listed();
    }

    /// What loads the edges: the paths, or each step of a preflow as if it were
    /// one. Those may hold more than the paths do.
    const counted_list& pieces() const { return m_steps ? *m_steps : *this; }

    const mader_path_list< Item >& paths() const { return listed().m_paths; }
    iterator_range< const Item* > operator[](std::size_t i) const
    {
        return paths()[i];
    }
    amount count(std::size_t i) const { return listed().m_counts[i]; }
    friend amount count_of(const counted_list& list, std::size_t i)
    {
        return list.count(i);
    }

    /// The number of distinct paths, and the sum of their counts.
    std::size_t size() const { return listed().m_counts.size(); }
    amount total() const { return m_total; }

    /// A count of zero adds nothing.
    template < class Range > void add(const Range& path, amount count)
    {
        if (count == 0)
            return;
        m_paths.push_back(path);
        m_counts.push_back(count);
        m_total += count;
    }

    /// The same for one step of a flow. `none` adds nothing either.
    void add_step(Item item, amount count)
    {
        add(make_iterator_range(&item, &item + 1),
            item == Item::none ? 0 : count);
    }

    /// The first uses, up to `limit` in all.
    counted_list first(amount limit) const
    {
        counted_list kept;
        for (std::size_t i = 0; i != size(); ++i)
            kept.add(paths()[i], (std::min)(count(i), limit - kept.total()));
        return kept;
    }

    /// The same counts, where `convert(path, items)` fills in each new path.
    template < class To, class Convert >
    counted_list< To > transform(Convert convert) const
    {
        counted_list< To > list;
        std::vector< To > items;
        for (std::size_t i = 0; i != size(); ++i)
        {
            items.clear();
            convert(paths()[i], items);
            list.add(items, count(i));
        }
        return list;
    }

private:
    struct flow
    {
        /// What it holds is freed once the paths are `listed`.
        lister list;
        lazy< counted_list > listed;
    };

    const counted_list& listed() const
    {
        return m_flow ? m_flow->listed.get() : *this;
    }
    mader_path_list< Item > m_paths;
    std::vector< amount > m_counts;
    amount m_total = 0;
    std::shared_ptr< const counted_list > m_steps;
    std::shared_ptr< flow > m_flow;
};

using counted_paths = counted_list< arc_id >;

} // namespace mader
} // namespace detail
} // namespace boost

#endif
