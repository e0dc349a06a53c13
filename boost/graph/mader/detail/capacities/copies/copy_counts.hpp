// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_CAPACITIES_COPIES_COPY_COUNTS_HPP
#define BOOST_GRAPH_MADER_DETAIL_CAPACITIES_COPIES_COPY_COUNTS_HPP

#include <boost/graph/mader/detail/capacities/copies/vertex_copies.hpp>
#include <boost/graph/mader/detail/capacities/problem.hpp>
#include <boost/graph/mader/detail/core/check/check.hpp>

#include <algorithm>
#include <cstdint>

namespace boost
{
namespace detail
{
namespace mader
{

/// How many of the paths each vertex lies on, where none counts more than
/// `most` times.
inline capacity_map< vertex_id > loads(const instance& problem,
    const counted_list< vertex_id >& paths, amount most = unlimited)
{
    capacity_map< vertex_id > load(problem.graph.vertex_count(), 0);
    for (std::size_t i = 0; i != paths.size(); ++i)
        for (const vertex_id v : paths[i])
            load[v] += (std::min)(paths.count(i), most);
    return load;
}

/// So many uses of each path are thawed for a search. The others stay frozen in
/// their room.
constexpr amount thawed_uses = 2;

/// Decides how many copies each vertex gets: a few more than it has thawed
/// paths, however large its capacity.
///
/// A tight certificate counts no vertex that has two copies to spare. So if one
/// holds for the copies and fails for the capacities, some vertex has run
/// short, and `grow` gives it more.
class copy_counts
{
public:
    copy_counts(
        const instance& problem, const capacity_map< vertex_id >& capacity)
        : m_problem(problem)
        , m_capacity(capacity)
        , m_allowed(capacity.size(), 0)
        , m_counts(capacity.size(), 0)
    {
    }

    const count_map& get() const { return m_counts; }

    /// Has every vertex a copy for each path that it can carry?
    bool is_complete() const
    {
        return std::equal(m_counts.begin(), m_counts.end(), m_capacity.begin());
    }

    /// `places` is a certificate, though not a tight one. Returns whether a
    /// vertex has got more.
    bool grow(const counted_list< vertex_id >& paths, const placement& places)
    {
        const capacity_map< vertex_id > load = loads(m_problem, paths);
        const capacity_map< vertex_id > thawed
            = loads(m_problem, paths, thawed_uses);
        const auto is_near = near_spare_terminals(load);
        bool has_grown = false;
        for (const vertex_id v : load.ids())
        {
            amount& allowed = m_allowed[v];
            if (allowed != m_capacity[v] && allowed < load[v] + 2)
            {
                // Each time that a vertex runs short costs a search. So a busy
                // one starts with an eighth more. One that has run short gets
                // four times as many, and a copy for each neighbour, as a hub
                // needs.
                amount spare = thawed[v] / 8 + 2;
                if (allowed != 0)
                    spare
                        += 3 * thawed[v] + m_problem.graph.neighbours(v).size();
                // These seldom take two more paths, and they have most of the
                // edges.
                else if (m_capacity[v] == 2 && load[v] == 0 && !is_near[v]
                    && places[v] == place::nowhere)
                    spare = 1;
                allowed = (std::min)(load[v] + spare, m_capacity[v]);
                has_grown = true;
            }

            m_counts[v] = static_cast< std::uint32_t >((std::min)(
                thawed[v] + allowed - load[v], amount(max_vertices)));
        }
        return has_grown;
    }

private:
    /// Marks the few vertices that are nearest to the terminals that could end
    /// more paths. A sixteenth of the graph adds few edges, and often saves a
    /// second search.
    id_vector< vertex_id, bool > near_spare_terminals(
        const capacity_map< vertex_id >& load) const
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
    const capacity_map< vertex_id >& m_capacity;

    /// The most paths at each vertex, frozen ones included.
    capacity_map< vertex_id > m_allowed;
    count_map m_counts;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
