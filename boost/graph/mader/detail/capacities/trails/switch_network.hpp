// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_CAPACITIES_TRAILS_SWITCH_NETWORK_HPP
#define BOOST_GRAPH_MADER_DETAIL_CAPACITIES_TRAILS_SWITCH_NETWORK_HPP

#include <boost/graph/mader/detail/capacities/row_builder.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

/// Wires d ports so that any pairs of them can be joined by disjoint paths that
/// avoid the other ports. It takes O(d log d) edges, where a clique takes d^2.
///
/// This is a folded Clos network. The ports form groups of eight. Each group is
/// joined completely to eight new links, and two of those are ports of each of
/// four switches, which are built in the same way. Seen on the groups, the
/// pairs are a multigraph of degree at most eight. By Petersen's theorem it
/// splits into four of degree at most two, and each switch carries one.
class switch_network
{
public:
    /// Up to here a clique is about as small, and it adds no vertices.
    static constexpr std::size_t largest_clique() { return 24; }

    /// Uses up `ports`.
    void wire(std::vector< vertex_id >& ports, row_builder& rows)
    {
        // `ports` holds all the switches of one level, each of this width.
        std::size_t width = ports.size();
        while (width > largest_clique())
            width = add_level(ports, width, rows);
        for (std::size_t i = 0; i != ports.size(); i += width)
            rows.join_all({ &ports[i], &ports[i] + width });
    }

private:
    static constexpr std::size_t fan_out() { return 4; }
    static constexpr std::size_t group_size() { return 2 * fan_out(); }

    /// Replaces `ports` by those of the next level, and returns their width.
    std::size_t add_level(
        std::vector< vertex_id >& ports, std::size_t width, row_builder& rows)
    {
        const std::size_t groups = (width + group_size() - 1) / group_size();
        const std::size_t next_width = 2 * groups;
        const std::size_t switches = ports.size() / width;
        m_next_ports.resize(switches * fan_out() * next_width);
        std::array< vertex_id, group_size() > links {};
        for (std::size_t s = 0; s < switches; ++s)
            for (std::size_t g = 0; g < groups; ++g)
            {
                for (std::size_t i = 0; i < links.size(); ++i)
                {
                    links[i] = rows.add_vertex();
                    const std::size_t inner = s * fan_out() + i / 2;
                    m_next_ports[inner * next_width + 2 * g + i % 2] = links[i];
                }
                const vertex_id* const own = &ports[s * width];
                rows.join_across(
                    { own + g * group_size(),
                        own + (std::min)(width, (g + 1) * group_size()) },
                    { links.data(), links.data() + links.size() });
            }
        ports.swap(m_next_ports);
        return next_width;
    }

    std::vector< vertex_id > m_next_ports;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
