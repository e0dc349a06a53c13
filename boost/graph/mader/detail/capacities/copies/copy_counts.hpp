// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_CAPACITIES_COPIES_COPY_COUNTS_HPP
#define BOOST_GRAPH_MADER_DETAIL_CAPACITIES_COPIES_COPY_COUNTS_HPP

#include <boost/graph/mader/detail/capacities/capacity_judge.hpp>
#include <boost/graph/mader/detail/capacities/copies/vertex_copies.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>

namespace boost
{
namespace detail
{
namespace mader
{

/// How many of the paths each vertex lies on.
inline count_map loads(const instance& problem, const path_list& paths)
{
    count_map load(problem.graph.vertex_count(), 0);
    for (const vertex_id v : path_list_access::items(paths))
        ++load[v];
    return load;
}

/// Decides how many copies each vertex gets: a few more than it has paths,
/// however large its capacity.
///
/// A tight certificate counts no vertex that has two copies to spare. So if one
/// holds for the copies and fails for the capacities, some vertex has run
/// short, and `grow` gives it more.
class copy_counts
{
public:
    copy_counts(const instance& problem, const capacity_map& capacity)
        : m_problem(problem)
        , m_capacity(capacity)
        , m_counts(capacity.size(), 0)
    {
    }

    const count_map& get() const { return m_counts; }

    /// Has every vertex all its copies?
    bool is_complete() const
    {
        return std::equal(m_counts.begin(), m_counts.end(), m_capacity.begin());
    }

    /// `so_far` has a certificate, though not a tight one.
    void grow(const solution& so_far)
    {
        const count_map load = loads(m_problem, so_far.paths);
        const auto is_near = near_spare_terminals(load);
        bool has_grown = false;
        for (const vertex_id v : load.ids())
        {
            const std::uint64_t had = m_counts[v];
            const std::uint64_t paths = load[v];
            if (had == m_capacity[v] || had >= paths + 2)
                continue;
            std::uint64_t wanted = paths + paths / 8 + 2;
            if (had != 0)
                wanted = (std::max)(
                    wanted, 4 * had + m_problem.graph.neighbours(v).size());
            // These seldom take two more paths, and they have most of the
            // edges.
            else if (m_capacity[v] == 2 && paths == 0 && !is_near[v]
                && so_far.certificate[v] == place::nowhere)
                wanted = 1;
            m_counts[v] = static_cast< std::uint32_t >((std::min)(
                { wanted, m_capacity[v], std::uint64_t(max_vertices) }));
            has_grown = true;
        }
        if (!has_grown)
            internal_error("a certificate of the copies does not lift");
    }

private:
    /// Marks the few vertices that are nearest to the terminals that could end
    /// more paths.
    id_vector< vertex_id, bool > near_spare_terminals(
        const count_map& load) const
    {
        id_vector< vertex_id, bool > is_near(load.size(), false);
        buffer< vertex_id > queue;
        for (const vertex_id v : load.ids())
            if (m_problem.is_terminal(v) && load[v] < m_capacity[v])
            {
                is_near[v] = true;
                queue.push_back(v);
            }
        for (std::size_t next = 0;
             next != queue.size() && queue.size() <= load.size() / 16; ++next)
            for (const vertex_id w : m_problem.graph.neighbours(queue[next]))
                if (mark(is_near, w))
                    queue.push_back(w);
        return is_near;
    }

    const instance& m_problem;
    const capacity_map& m_capacity;
    count_map m_counts;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
