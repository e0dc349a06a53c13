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
#include <map>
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
/// stand for one or more flows. Then `for_each` takes those apart as it goes,
/// always alike, and any other way to read the paths lists them for good. It
/// cannot be added to.
template < class Item > class counted_list
{
public:
    using item_range = iterator_range< const Item* >;
    using path_visitor = std::function< void(item_range, amount) >;

    /// It may end early if there is a run and that stops.
    using lister = std::function< void(const path_visitor&, progress*) >;

    counted_list() = default;

    /// Each is used once.
    explicit counted_list(mader_path_list< Item > paths)
        : m_paths(std::move(paths))
        , m_counts(m_paths.size(), 1)
        , m_total(m_paths.size())
    {
    }

    /// The first `total` paths that `list` gives. They lie within the `steps`,
    /// if there are any. Once they are listed, they go to `finish`.
    counted_list(amount total, lister list,
        std::shared_ptr< const counted_list > steps = {},
        std::function< void(counted_list&) > finish = {})
        : m_total(total)
        , m_steps(std::move(steps))
        , m_flow(new flow { total, std::move(list), {} })
    {
        m_flow->listed.make_by(
            [&own = *m_flow, finish]
            {
                counted_list found;
                own.for_each(found.appender(), nullptr);
                if (finish)
                    finish(found);
                return found;
            });
    }

    bool is_flow() const { return m_flow != nullptr; }

    /// Calls `visit(path, count)` for each path. A flow's may end early, if
    /// there is a `run` and it stops.
    template < class Visit >
    void for_each(Visit visit, progress* run = nullptr) const
    {
        if (m_flow)
            return m_flow->for_each(visit, run);
        for (std::size_t i = 0; i != m_counts.size(); ++i)
            visit(m_paths[i], m_counts[i]);
    }

    /// What loads the edges: the paths, or each step of their flows as if it
    /// were one. Those may hold more than the paths do.
    const counted_list& pieces() const { return m_steps ? *m_steps : *this; }

    /// As a plain list, which is then kept. In a flow's `for_each`, but not
    /// here, a path may come more than once.
    const counted_list& listed() const
    {
        return m_flow ? m_flow->listed.get() : *this;
    }

    const mader_path_list< Item >& paths() const { return listed().m_paths; }
    item_range operator[](std::size_t i) const { return paths()[i]; }
    amount count(std::size_t i) const { return listed().m_counts[i]; }
    friend amount count_of(const counted_list& list, std::size_t i)
    {
        return list.count(i);
    }

    /// Of all paths, end to end.
    const std::vector< Item >& items() const
    {
        return path_list_access::items(paths());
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

    /// Adds what it is given.
    path_visitor appender()
    {
        return [this](item_range path, amount count) { add(path, count); };
    }

    /// Adds one step of a flow. `none` adds nothing either.
    void add_step(Item item, amount count)
    {
        add(make_iterator_range(&item, &item + 1),
            item == Item::none ? 0 : count);
    }

    /// The first uses, up to `limit` in all, as a plain list.
    counted_list first(amount limit = unlimited) const
    {
        counted_list kept;
        listed().for_each([&](item_range path, amount count)
            { kept.add(path, (std::min)(count, limit - kept.total())); });
        return kept;
    }

    /// The same counts, where `convert(path)` gives each new path.
    template < class To, class Convert >
    counted_list< To > transform(Convert convert) const
    {
        counted_list< To > list;
        listed().for_each([&](item_range path, amount count)
            { list.add(convert(path), count); });
        return list;
    }

private:
    struct flow
    {
        amount total;
        lister list;
        lazy< counted_list > listed;

        void for_each(const path_visitor& visit, progress* run) const
        {
            if (run && run->stopped())
                return;
            amount left = total;
            list(
                [&](item_range path, amount count)
                {
                    count = (std::min)(count, left);
                    left -= count;
                    if (count != 0)
                        visit(path, count);
                },
                run);
            if (left != 0 && !(run && run->stopped()))
                internal_error("a flow has lost a path");
        }
    };

    mader_path_list< Item > m_paths;
    std::vector< amount > m_counts;
    amount m_total = 0;

    std::shared_ptr< const counted_list > m_steps;
    std::shared_ptr< flow > m_flow;
};

using counted_paths = counted_list< arc_id >;

/// What a path lists in place of an item, when it is read backwards.
inline vertex_id backwards(vertex_id v) { return v; }
inline arc_id backwards(arc_id a) { return reversed(a); }

/// The same packing, with each path listed once, from its lower end, and
/// sorted.
template < class Item >
counted_list< Item > merge_equal_paths(const counted_list< Item >& given)
{
    std::map< std::vector< Item >, amount > counts;
    given.for_each(
        [&](auto listed, amount count)
        {
            std::vector< Item > path(listed.begin(), listed.end());
            if (backwards(path.back()) < path.front())
                std::transform(listed.begin(), listed.end(), path.rbegin(),
                    [](Item x) { return backwards(x); });
            counts[std::move(path)] += count;
        });
    counted_list< Item > merged;
    for (const auto& each : counts)
        merged.add(each.first, each.second);
    return merged;
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
