// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_EDGE_VERDICT_HPP
#define BOOST_GRAPH_MADER_EDGE_VERDICT_HPP

#include <boost/graph/mader/verdict.hpp>
#include <sstream>
#include <string>

namespace boost
{
namespace detail
{
namespace mader
{

/// Why a path lacks an edge, where the reason is not that none exists.
enum class edge_fault
{
    none,
    reused,
    gap,
    foreign
};

struct edge_finding
{
    finding found;
    edge_fault cause;

    bool is_fault() const { return found.is_fault(); }
};

/// `v` and `w` are the names of the finding's two vertices.
inline std::string describe(
    const edge_finding& f, const std::string& v, const std::string& w)
{
    const std::string subject = "path " + std::to_string(*f.found.path);
    switch (f.cause)
    {
    case edge_fault::reused:
        return subject + " uses an edge from vertex " + v + " to vertex " + w
            + ", which is already used";
    case edge_fault::gap:
        return subject + " arrives at vertex " + v
            + ", but its next edge leaves vertex " + w;
    case edge_fault::foreign:
        return subject + " has a loop, or an edge that is not in the graph";
    case edge_fault::none:
        break;
    }
    return describe(f.found, v, w);
}

inline std::string describe(const edge_finding& f)
{
    return describe(f, std::to_string(*f.found.vertex),
        std::to_string(*f.found.other_vertex));
}

} // namespace mader
} // namespace detail

/// The verdict on paths that share vertices. Whatever is wrong with an edge,
/// `fault()` is `missing_edge`, and the message tells the cases apart.
template < class Vertex >
class mader_edge_verdict : private mader_verdict< Vertex >
{
    using base = mader_verdict< Vertex >;

public:
    mader_edge_verdict(
        const base& verdict, const detail::mader::edge_finding& f)
        : base(verdict)
        , m_details(f)
    {
    }

    using base::operator bool;
    using base::bound;
    using base::fault;
    using base::other_vertex;
    using base::path;
    using base::vertex;

    /// One sentence, with vertices given by index.
    std::string message() const { return detail::mader::describe(m_details); }

    /// The same, with each vertex v written as `name(v)`.
    template < class Name > std::string message(Name name) const
    {
        std::ostringstream v;
        std::ostringstream w;
        if (vertex())
            v << name(*vertex());
        if (other_vertex())
            w << name(*other_vertex());
        return detail::mader::describe(m_details, v.str(), w.str());
    }

private:
    detail::mader::edge_finding m_details;
};

} // namespace boost

#endif
