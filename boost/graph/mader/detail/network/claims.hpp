// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_NETWORK_CLAIMS_HPP
#define BOOST_GRAPH_MADER_DETAIL_NETWORK_CLAIMS_HPP

#include <boost/graph/mader/detail/capacities/certificate_check.hpp>
#include <boost/graph/mader/detail/capacities/path_check.hpp>
#include <boost/graph/mader/detail/core/boundary/verification.hpp>
#include <boost/graph/mader/detail/network/arc_finder.hpp>
#include <boost/graph/mader/detail/network/prepared_graph.hpp>

#include <algorithm>
#include <functional>
#include <type_traits>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

/// Checks anyone's paths, and then anyone's certificate, against a problem.
/// `PrefersEdges` decides where one type serves for both vertices and edges.
template < class View, class Block, bool PrefersEdges = false >
class claim_check
{
    using edge_type = typename View::edge_type;

public:
    /// `find_arc(e)` gives the arc of a descriptor.
    claim_check(const View& view, const capacitated_instance& problem,
        block_numbering< Block >& numbering,
        std::function< arc_id(const edge_type&) > find_arc, workspace& space)
        : m_read(view)
        , m_problem(problem)
        , m_numbering(numbering)
        , m_find_arc(std::move(find_arc))
        , m_space(space)
    {
    }

    bool is_sound() const { return !m_finding.is_fault(); }
    mader_verdict< typename View::vertex_type > verdict() const
    {
        return verdict_access::make(m_read, m_finding);
    }

    /// What has been checked.
    const counted_paths& paths() const { return m_paths; }
    const capacity_certificate& certificate() const { return m_proof; }

    void require(bool is_true, mader_fault fault)
    {
        if (!is_true)
            m_finding.fault = fault;
    }

    template < class Paths > void check_paths(const Paths& claimed)
    {
        path_check check(m_problem, m_space);
        for (const auto& path : claimed)
        {
            const amount before = check.total();
            m_finding = add(check, path, 0);
            if (!is_sound())
                return;
            m_paths.add(check.steps(), check.total() - before);
        }
    }

    void check_certificate(no_certificate) { }

    template < class Certificate >
    void check_certificate(const Certificate& claimed)
    {
        if (!is_sound())
            return;
        m_space.reset(m_problem.arcs());
        m_finding = mader::import_certificate(
            m_read, claimed, m_numbering,
            [&](vertex_id v, place where)
            {
                m_proof.places.add(where);
                return mader::number(m_space.vertices.insert(v)) + 1
                    == m_proof.places.size();
            },
            m_proof.rest);
        m_proof.is_whole = false;
        m_proof.listed = m_space.vertices.members();
        if (is_sound())
            import_edges(claimed, 0);
        if (!is_sound())
            return;

        // With the rest contracted, a bound may be higher than it is.
        bottleneck found;
        if (!mader::is_nearly_whole(m_problem, m_proof))
        {
            m_finding = mader::check_certificate(
                m_problem, m_proof, m_paths.total(), m_space, found);
            if (is_sound())
                return;
        }
        m_proof = mader::made_whole(m_problem, std::move(m_proof));
        m_finding = mader::check_certificate(
            m_problem, m_proof, m_paths.total(), m_space, found);
    }

private:
    template < class Edges > arc_range arcs_of(const Edges& edges)
    {
        m_steps.clear();
        for (const auto& e : edges)
            m_steps.push_back(m_find_arc(e));
        return mader::range_of(m_steps);
    }

    /// A path that names its edges and has a count, as those of a result do.
    template < class Path >
    auto add(path_check& check, const Path& path, int)
        -> decltype(void(path.edges()), void(path.count()), finding())
    {
        return check.add(arcs_of(path.edges()), path.count());
    }

    template < class Path >
    finding add(path_check& check, const Path& path, long)
    {
        return add_once(check, path, lists_edges< View, Path, PrefersEdges >());
    }

    template < class Path >
    finding add_once(
        path_check& check, const Path& path, std::true_type /* lists_edges */)
    {
        return check.add(arcs_of(path), 1);
    }

    template < class Path >
    finding add_once(path_check& check, const Path& path, std::false_type)
    {
        m_course.clear();
        mader::read_course(m_read, path, m_course, std::false_type());
        return check.add(mader::range_of(m_course), 1);
    }

    template < class Certificate >
    auto import_edges(const Certificate& claimed, int)
        -> decltype(void(claimed.cut_edges()))
    {
        for (const edge_type& e : claimed.cut_edges())
            import_edge(e, place::cut);
        for (const auto& named : claimed.region_edges())
        {
            place where = place::nowhere;
            require(mader::find_region(named.second, m_numbering, where),
                mader_fault::region_without_block);
            import_edge(named.first, where);
        }
    }

    template < class Certificate > void import_edges(const Certificate&, long)
    {
    }

    void import_edge(const edge_type& e, place where)
    {
        const arc_id a = m_find_arc(e);
        require(a != arc_id::none, mader_fault::unknown_edge);
        if (!is_sound())
            return;
        if (m_space.edges.contains(mader::edge_under(a)))
            m_finding = mader::fault_at(mader_fault::edge_placed_twice,
                m_problem.arcs().tail(a), m_problem.arcs().head(a));
        m_space.edges.insert(mader::edge_under(a));
        m_proof.edges.emplace_back(mader::edge_under(a), where);
    }

    vertex_reader< View > m_read;
    const capacitated_instance& m_problem;
    block_numbering< Block >& m_numbering;
    std::function< arc_id(const edge_type&) > m_find_arc;
    workspace& m_space;
    finding m_finding;
    counted_paths m_paths;
    capacity_certificate m_proof;
    std::vector< arc_id > m_steps;
    std::vector< vertex_id > m_course;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
