// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_VERDICT_HPP
#define BOOST_GRAPH_MADER_VERDICT_HPP

#include <boost/optional/optional.hpp>

#include <cstddef>
#include <cstdint>
#include <sstream>
#include <string>

namespace boost
{

enum class mader_fault
{
    no_fault,
    /// A path or the certificate names something that is no vertex of the
    /// graph.
    unknown_vertex,
    /// A path has fewer than two vertices.
    short_path,
    /// A vertex lies on two paths, or twice on one.
    reused_vertex,
    /// Two consecutive vertices of a path are not adjacent.
    missing_edge,
    end_not_terminal,
    terminal_inside_path,
    ends_in_one_block,
    /// A vertex is listed twice in the cut and the regions.
    vertex_placed_twice,
    /// A region is named by a value that marks no terminal.
    region_without_block,
    /// A terminal is neither in the cut nor in the region of its block.
    misplaced_terminal,
    /// The certificate is well formed, but its bound exceeds the number of
    /// paths.
    bound_not_met,
    /// Paths that may share vertices use an edge twice.
    reused_edge,
    /// A path of edges has a loop, or an edge that is not in the graph.
    unknown_edge,
    /// An edge of a path does not start where the one before it ends.
    broken_path,
    /// A path carries the start label of one end to that of the other.
    zero_path,
    /// More paths use a vertex than its capacity allows.
    overfull_vertex,

    /// The same for an edge.
    overfull_edge,

    /// A path uses a vertex, or an edge, that is closed.
    closed_vertex,
    closed_edge,

    /// The certificate lists an edge twice.
    edge_placed_twice,

    /// A result's length is not that of its paths.
    wrong_length,

    /// The paths are called shortest, but the proof does not show that.
    length_not_proved,
    /// A path takes an arc backwards, or runs from a sink to a source.
    wrong_direction,
    /// The paths exceed some limit, and yet are more than `min_paths`.
    needless_sharing
};

namespace detail
{
namespace mader
{

/// An index or a count, or none. GCC warns of the uninitialised bytes in an
/// empty `optional< std::size_t >` when it is copied.
class maybe_size
{
public:
    maybe_size(std::size_t value = SIZE_MAX)
        : m_value(value)
    {
    }

    explicit operator bool() const { return m_value != SIZE_MAX; }
    std::size_t operator*() const { return m_value; }
    optional< std::size_t > to_optional() const
    {
        return { bool(*this), m_value };
    }

private:
    std::size_t m_value;
};

/// A fault and its whereabouts. Vertices are given by index.
struct finding
{
    mader_fault fault = mader_fault::no_fault;
    maybe_size path;
    maybe_size vertex;
    maybe_size other_vertex;
    std::size_t size = 0;
    maybe_size bound;

    bool is_fault() const { return fault != mader_fault::no_fault; }
};

/// The sentence for a finding. In it, S stands for the path or the certificate,
/// V and W for the two vertices, B for the bound and N for the size.
inline const char* sentence_for(const finding& f)
{
    // In the order of `mader_fault`.
    // NOLINTBEGIN(bugprone-suspicious-missing-comma)
    const char* const sentences[] = { f.bound
            ? "the paths form a maximum packing of size N"
            : "the paths form a packing of size N",
        "S has V, which is not in the graph", "S has fewer than two vertices",
        "S uses vertex V, which is already used",
        "S steps from vertex V to vertex W, but no edge joins them",
        "S ends at vertex V, which is not a terminal",
        "S passes through vertex V, which is a terminal",
        "S joins vertex V and vertex W, which are in the same block",
        "S lists vertex V twice", "S has a region whose name is not a block",
        "S has the terminal V neither in the cut nor in the region of "
        "its block",
        "S gives the bound B, but the packing has size N",
        "S uses an edge from vertex V to vertex W, which is already "
        "used",
        "S has a loop, or an edge that is not in the graph",
        "S arrives at vertex V, but its next edge leaves vertex W",
        "S carries the label of vertex V to that of vertex W",
        "S uses vertex V, whose capacity is already used up",
        "S uses an edge from vertex V to vertex W, whose capacity is "
        "already used up",
        "S uses vertex V, which is closed",
        "S uses an edge from vertex V to vertex W, which is closed",
        "S lists an edge from vertex V to vertex W twice",
        "the length given is not that of the paths",
        "the proof does not show that the paths are shortest",
        "S goes from vertex V to vertex W, which is the wrong way",
        "the paths exceed a limit, which only the least number of paths that "
        "was asked for may do" };
    // NOLINTEND(bugprone-suspicious-missing-comma)
    return sentences[int(f.fault)];
}

/// `v` and `w` are the names of the finding's two vertices.
inline std::string describe(
    const finding& f, const std::string& v, const std::string& w)
{
    std::string text;
    for (const char* c = sentence_for(f); *c != '\0'; ++c)
        if (*c == 'S' && f.path)
            text.append("path ").append(std::to_string(*f.path));
        else if (*c == 'S')
            text.append("the certificate");
        else if (*c == 'V' || *c == 'W')
            text.append(*c == 'V' ? v : w);
        else if (*c == 'B' || *c == 'N')
            text.append(std::to_string(*c == 'B' ? *f.bound : f.size));
        else
            text.append(c, 1);
    return text;
}

inline std::string describe(const finding& f)
{
    return describe(
        f, std::to_string(*f.vertex), std::to_string(*f.other_vertex));
}

template < class View, bool PrefersEdges > class claim_check;

} // namespace mader
} // namespace detail

/// What `verify_s_path_packing` found: nothing wrong, or the first fault.
template < class Vertex > class mader_verdict
{
public:
    /// True if nothing is wrong.
    explicit operator bool() const { return !m_finding.is_fault(); }

    mader_fault fault() const { return m_finding.fault; }

    /// The position of the faulty path, from zero.
    optional< std::size_t > path() const
    {
        return m_finding.path.to_optional();
    }

    /// The vertex at fault, and the second one where the fault concerns two.
    optional< Vertex > vertex() const { return m_vertex; }
    optional< Vertex > other_vertex() const { return m_other_vertex; }

    /// The bound of a well-formed certificate, whether or not the paths meet
    /// it.
    optional< std::size_t > bound() const
    {
        return m_finding.bound.to_optional();
    }

    /// One sentence, with vertices given by index.
    std::string message() const
    {
        return m_stray.empty()
            ? detail::mader::describe(m_finding)
            : detail::mader::describe(m_finding, m_stray, {});
    }

    /// The same, with each vertex v written as `name(v)`.
    template < class Name > std::string message(Name name) const
    {
        const auto text = [&](const optional< Vertex >& v)
        {
            std::ostringstream out;
            if (v)
                out << name(*v);
            return out.str();
        };
        return detail::mader::describe(
            m_finding, m_stray + text(m_vertex), text(m_other_vertex));
    }

private:
    template < class, bool > friend class detail::mader::claim_check;

    detail::mader::finding m_finding;
    optional< Vertex > m_vertex;
    optional< Vertex > m_other_vertex;

    /// The words for what is no vertex of the graph.
    std::string m_stray;
};

} // namespace boost

#endif
