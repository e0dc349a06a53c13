// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_GRAPH_COMPRESSED_GRAPH_HPP
#define BOOST_GRAPH_MADER_DETAIL_GRAPH_COMPRESSED_GRAPH_HPP

#include <boost/config.hpp> // Boost 1.74's exception.hpp needs it first
#include <boost/graph/exception.hpp>
#include <boost/graph/graph_traits.hpp>
#include <boost/graph/mader/detail/graph/ids.hpp>
#include <boost/graph/mader/detail/graph/prefetch.hpp>
#include <boost/iterator/transform_iterator.hpp>
#include <boost/range/iterator_range_core.hpp>
#include <boost/throw_exception.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <numeric>
#include <string>
#include <utility>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

BOOST_NORETURN BOOST_NOINLINE inline void reject_size(
    std::uintmax_t limit, const char* things)
{
    std::string text
        = "the graph is too large for 32-bit indices: it has more than ";
    BOOST_THROW_EXCEPTION(bad_graph(
        text.append(std::to_string(limit)).append(" ").append(things)));
}

inline void require_at_most(
    std::uintmax_t limit, std::uintmax_t count, const char* things)
{
    if (count > limit)
        reject_size(limit, things);
}

template < class Items > auto range_of(const Items& items)
{
    return boost::make_iterator_range(
        items.data(), items.data() + items.size());
}

using vertex_range = iterator_range< const vertex_id* >;
using arc_range = iterator_range< const arc_id* >;
using edge_list = id_vector< edge_id, vertex_pair >;

/// The neighbours of one vertex.
struct row
{
    const vertex_id* first;
    const vertex_id* last;

    const vertex_id* begin() const { return first; }
    const vertex_id* end() const { return last; }
    std::size_t size() const { return std::size_t(last - first); }
};

/// A longer row is a hub's, and is not read whole for the sake of one
/// neighbour. Any limit between the degrees of a mesh and those of a dense
/// layer would do.
constexpr std::size_t short_row = 32;

/// The library's one graph: undirected, without loops, and in compressed rows.
/// Each edge stands in the rows of both its ends. It never changes, so a copy
/// shares the rows. It models IncidenceGraph, so BGL can search it.
///
/// Where parallel edges must be told apart, the graph is *numbered*. It then
/// knows the arc of each entry, and its rows are sorted by head and by arc.
class compressed_graph
{
    struct step_maker
    {
        const compressed_graph* graph;
        vertex_id from;

        step operator()(const vertex_id& entry) const
        {
            return { from, entry, graph->arc_at(&entry) };
        }
    };

public:
    using vertex_descriptor = vertex_id;
    using edge_descriptor = step;
    using out_edge_iterator
        = transform_iterator< step_maker, const vertex_id* >;
    using directed_category = undirected_tag;
    using edge_parallel_category = allow_parallel_edge_tag;
    using traversal_category = incidence_graph_tag;
    using degree_size_type = std::size_t;

    /// Row v is `heads[starts[v]]` up to `heads[starts[v + 1]]`. The last two
    /// are empty unless the graph is numbered.
    struct storage
    {
        buffer< std::uint32_t > starts = buffer< std::uint32_t >(1);
        buffer< vertex_id > heads;
        buffer< arc_id > arcs;
        edge_list ends;

        /// The heads that were added since the last call are the next row.
        void end_row() { starts.push_back(std::uint32_t(heads.size())); }
    };

    compressed_graph() = default;

    explicit compressed_graph(storage rows) { share(std::move(rows)); }

    /// Each row keeps the order of `edges`, unless the graph `is_numbered`.
    compressed_graph(
        std::size_t vertex_count, edge_list edges, bool is_numbered = false)
    {
        require_at_most(
            max_vertices, vertex_count, "vertices once it is reduced");
        require_at_most(max_edges, edges.size(), "edges once it is reduced");
        storage s { buffer< std::uint32_t >(vertex_count + 1),
            buffer< vertex_id >(2 * edges.size()),
            buffer< arc_id >(is_numbered ? 2 * edges.size() : 0),
            std::move(edges) };
        // So that `tail` and `head` work already.
        m_ends = s.ends.begin();
        for (const arc_id a : id_range< arc_id >(s.heads.size()))
            ++s.starts[number(tail(a))];

        // The sums are the rows' ends, and filling backwards moves each to its
        // start.
        std::partial_sum(s.starts.begin(), s.starts.end(), s.starts.begin());
        for (std::size_t i = s.heads.size(); i-- != 0;)
        {
            const std::uint32_t entry = --s.starts[number(tail(arc_id(i)))];
            s.heads[entry] = head(arc_id(i));
            if (is_numbered)
                s.arcs[entry] = arc_id(i);
        }
        if (is_numbered)
            sort_rows(s);
        else
            s.ends = {};
        share(std::move(s));
    }

    std::size_t vertex_count() const { return m_vertex_count; }
    std::size_t edge_count() const { return m_rows->heads.size() / 2; }
    auto vertices() const { return id_range< vertex_id >(m_vertex_count); }

    row neighbours(vertex_id v) const
    {
        return { m_heads + m_starts[number(v)],
            m_heads + m_starts[number(v) + 1] };
    }

    /// The rows lie end to end, and this numbers their entries.
    std::size_t position(const vertex_id* entry) const
    {
        return std::size_t(entry - m_heads);
    }

    /// `none` unless the graph is numbered.
    arc_id arc_at(const vertex_id* entry) const
    {
        return m_arcs ? m_arcs[position(entry)] : arc_id::none;
    }

    /// The same graph, not numbered, with only the edges for which the
    /// symmetric `is_kept(v, w)` holds.
    template < class IsKept > compressed_graph keep_edges(IsKept is_kept) const
    {
        storage rows;
        rows.heads.reserve(2 * edge_count() + 1);
        for (const vertex_id v : vertices())
        {
            for (const vertex_id w : neighbours(v))
                rows.heads.push_back_if(w, is_kept(v, w));
            rows.end_row();
        }
        return compressed_graph(std::move(rows));
    }

    /// Empty unless the graph is numbered, which the next six need too.
    id_range< edge_id > edges() const { return m_rows->ends.ids(); }

    vertex_pair ends(edge_id e) const { return m_ends[number(e)]; }
    vertex_id head(arc_id a) const { return tail(reversed(a)); }
    vertex_id tail(arc_id a) const
    {
        const vertex_pair& e = m_ends[number(edge_of(a))];
        return pick(is_upward(a), e.source, e.target);
    }
    step step_along(arc_id a) const { return { tail(a), head(a), a }; }

    arc_range leaving(vertex_id v) const
    {
        return { m_arcs + m_starts[number(v)],
            m_arcs + m_starts[number(v) + 1] };
    }

    /// The parallel arcs from `v` to `w`.
    arc_range between(vertex_id v, vertex_id w) const
    {
        const row around = neighbours(v);
        const auto found = std::equal_range(around.first, around.last, w);
        return { m_arcs + position(found.first),
            m_arcs + position(found.second) };
    }

    void prefetch_row_start(vertex_id v) const
    {
        prefetch(&m_starts[number(v)]);
    }
    void prefetch_row(vertex_id v) const { prefetch(neighbours(v).first); }

    // These are friends so that they hide no function of the user's graph.
    friend std::pair< out_edge_iterator, out_edge_iterator > out_edges(
        vertex_id v, const compressed_graph& g)
    {
        const row around = g.neighbours(v);
        return { { around.first, { &g, v } }, { around.last, { &g, v } } };
    }
    friend std::size_t out_degree(vertex_id v, const compressed_graph& g)
    {
        return g.neighbours(v).size();
    }
    friend vertex_id source(step e, const compressed_graph&)
    {
        return e.source;
    }
    friend vertex_id target(step e, const compressed_graph&)
    {
        return e.target;
    }

private:
    void sort_rows(storage& s) const
    {
        for (const std::uint32_t* v = s.starts.begin() + 1; v != s.starts.end();
             ++v)
        {
            if (std::is_sorted(s.heads.begin() + v[-1], s.heads.begin() + *v))
                continue;
            std::sort(s.heads.begin() + v[-1], s.heads.begin() + *v);
            std::sort(s.arcs.begin() + v[-1], s.arcs.begin() + *v,
                [this](arc_id a, arc_id b)
                { return head(a) != head(b) ? head(a) < head(b) : a < b; });
        }
    }

    void share(storage s)
    {
        m_rows = std::make_shared< storage >(std::move(s));
        m_vertex_count = m_rows->starts.size() - 1;
        m_starts = m_rows->starts.begin();
        m_heads = m_rows->heads.begin();
        m_arcs = m_rows->arcs.begin();
        m_ends = m_rows->ends.begin();
    }

    std::shared_ptr< const storage > m_rows;

    /// What `m_rows` holds, one load nearer.
    std::size_t m_vertex_count = 0;
    const std::uint32_t* m_starts = nullptr;
    const vertex_id* m_heads = nullptr;
    const arc_id* m_arcs = nullptr;
    const vertex_pair* m_ends = nullptr;
};

/// Replaces `steps` by those along a path of vertices, or of arcs.
inline void list_steps(
    const compressed_graph&, vertex_range path, step_list& steps)
{
    steps.clear();
    for (std::size_t i = 1; i < path.size(); ++i)
        steps.push_back({ path.begin()[i - 1], path.begin()[i] });
}

inline void list_steps(
    const compressed_graph& g, arc_range path, step_list& steps)
{
    steps.clear();
    for (const arc_id a : path)
        steps.push_back(g.step_along(a));
}

/// Without steps, the ends mean nothing.
inline vertex_pair ends_of(const step_list& walk)
{
    return walk.empty()
        ? vertex_pair()
        : vertex_pair { walk.front().source, walk.back().target };
}

/// The vertices along some steps, or arcs, of which there is at least one.
inline std::vector< vertex_id > vertices_along(const step_list& steps)
{
    std::vector< vertex_id > path(1, steps.front().source);
    for (const step e : steps)
        path.push_back(e.target);
    return path;
}

inline std::vector< vertex_id > vertices_along(
    const compressed_graph& g, arc_range arcs)
{
    std::vector< vertex_id > path(arcs.size() + 1, g.tail(arcs.front()));
    std::transform(arcs.begin(), arcs.end(), path.begin() + 1,
        [&](arc_id a) { return g.head(a); });
    return path;
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
