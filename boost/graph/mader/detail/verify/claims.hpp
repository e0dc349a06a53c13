// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_VERIFY_CLAIMS_HPP
#define BOOST_GRAPH_MADER_DETAIL_VERIFY_CLAIMS_HPP

#include <boost/config.hpp>
#include <boost/graph/mader/certificate.hpp>
#include <boost/graph/mader/detail/arguments.hpp>
#include <boost/graph/mader/detail/graph/import.hpp>
#include <boost/graph/mader/detail/verify/verifier.hpp>
#include <boost/graph/named_function_params.hpp>
#include <boost/throw_exception.hpp>

#include <cstddef>
#include <functional>
#include <iterator>
#include <stdexcept>
#include <string>
#include <type_traits>
#include <utility>

namespace boost
{
namespace detail
{
namespace mader
{

// From anyone's paths and certificate to a verdict.

BOOST_NORETURN BOOST_NOINLINE inline void reject_count()
{
    BOOST_THROW_EXCEPTION(std::overflow_error(
        "the number of paths does not fit in 63 bits: scale the capacities "
        "down, or limit the number of paths"));
}

template < class Range >
auto first_item(const Range& items, int) -> decltype(*std::begin(items));

/// Such a range has a `begin` that only argument-dependent lookup finds.
template < class Range > param_not_found first_item(const Range&, long);

template < class Range >
using item_of = decltype(mader::first_item(std::declval< const Range& >(), 0));

/// Stands in for the certificate when only the paths are to be verified.
struct no_certificate
{
};

/// Hands a user's claims to the verifier, and keeps the first fault. After
/// that, it does nothing more.
template < class View, bool PrefersEdges = false > class claim_check
{
    using edge_type = typename View::edge_type;

    /// Where its type does not tell, a path lists vertices unless
    /// `PrefersEdges`.
    template < class Item,
        bool MayBeEdge = std::is_convertible< Item, edge_type >::value >
    using is_edge = std::integral_constant< bool,
        MayBeEdge
                == std::is_convertible< Item,
                    typename View::vertex_type >::value
            ? PrefersEdges
            : MayBeEdge >;

public:
    /// `find_step(e)` is the step along anyone's edge, as `View::ends_of` gives
    /// it. The default leaves the arc open.
    explicit claim_check(const View& view,
        std::function< step(const edge_type&) > find_step = {})
        : m_view(view)
        , m_find_step(std::move(find_step))
    {
    }

    bool is_sound() const { return !m_finding.is_fault(); }

    void note(const finding& f) { m_finding = is_sound() ? f : m_finding; }

    void require(bool is_true, mader_fault fault,
        step where = { vertex_id::none, vertex_id::none })
    {
        if (!is_true)
            note(mader::fault_at(fault, where.source, where.target));
    }

    mader_verdict< typename View::vertex_type > verdict() const
    {
        mader_verdict< typename View::vertex_type > result;
        result.m_finding = m_finding;
        result.m_stray = m_stray;
        if (m_finding.vertex)
            result.m_vertex = m_view.descriptor(vertex_id(*m_finding.vertex));
        if (m_finding.other_vertex)
            result.m_other_vertex
                = m_view.descriptor(vertex_id(*m_finding.other_vertex));
        return result;
    }

    /// For a function whose argument must be sound.
    void require_valid() const
    {
        if (!is_sound())
            BOOST_THROW_EXCEPTION(std::invalid_argument(verdict().message()));
    }

    step read_edge(const edge_type& e)
    {
        const step found = m_find_step ? m_find_step(e) : m_view.ends_of(e);
        require(found.source != vertex_id::none, mader_fault::unknown_edge);
        return found;
    }

    /// Calls `check(steps, count)` for each path, which returns a finding. A
    /// path is a range of vertices, or of edges, or has `edges()` and
    /// `count()`.
    template < class Paths, class Check >
    void read_paths(const Paths& claimed, Check check)
    {
        std::size_t position = 0;
        for (const auto& path : claimed)
        {
            m_steps.clear();
            const amount count = read_path(path, 0);
            if (count > too_many_paths - m_size)
                mader::reject_count();
            if (is_sound())
                m_finding = check(m_steps, count);
            if (!is_sound())
                return void(m_finding.path = position);
            m_size += count;
            ++position;
        }
        m_finding.size = std::size_t(m_size);
    }

    /// The places that `claimed` gives the vertices, as a certificate that is
    /// not whole. `region(name, v)` is the place that a region's name stands
    /// for at v, which may be `none`, or the cut if it names no block. `listed`
    /// is empty.
    template < class Certificate, class Region >
    certificate read_certificate(const Certificate& claimed, Region region,
        id_subset< vertex_id >& listed)
    {
        certificate proof;
        const auto read_name = [&](const auto& name)
        {
            const place where = region(name, vertex_id::none);
            require(where != place::cut, mader_fault::region_without_block);
            return where;
        };
        const auto read_all = [&](const auto& members, auto place_of)
        {
            std::size_t position = 0;
            for (const auto& member : members)
            {
                const vertex_id v = read_vertex(member, position++);
                if (!is_sound())
                    return;
                require(!listed.contains(v), mader_fault::vertex_placed_twice,
                    { v, vertex_id::none });
                listed.insert(v);
                proof.places.add(place_of(v));
            }
        };

        read_all(claimed.cut(), [](vertex_id) { return place::cut; });
        for (const auto& each : claimed.regions())
        {
            read_name(each.block);
            read_all(each.vertices,
                [&](vertex_id v) { return region(each.block, v); });
        }
        if (claimed.rest())
            proof.rest = read_name(*claimed.rest());
        read_all(claimed.unplaced(), [](vertex_id) { return place::nowhere; });
        proof.is_whole = false;
        proof.listed = listed.members();
        return proof;
    }

    /// All of it, for vertex-disjoint paths.
    template < class Problem, class Paths, class Region >
    auto verify(
        const Problem& problem, const Paths& paths, no_certificate, Region)
    {
        disjoint_loads loads(problem);
        read_paths(paths,
            [&](step_list& path, amount count)
            { return mader::check_path(problem, loads, path, count); });
        return verdict();
    }

    template < class Problem, class Paths, class Certificate, class Region >
    auto verify(const Problem& problem, const Paths& paths,
        const Certificate& claimed, Region region)
    {
        verify(problem, paths, no_certificate(), region);
        id_subset< vertex_id > listed;
        listed.reset(m_view.size());
        certificate proof = read_certificate(claimed, region, listed);
        if (is_sound())
        {
            proof.make_whole(m_view.size());
            note(mader::check_certificate(problem, proof, m_size));
        }
        return verdict();
    }

private:
    template < class Vertex >
    vertex_id read_vertex(const Vertex& v, std::size_t position)
    {
        const vertex_id id = m_view.find(v);
        if (id == vertex_id::none && is_sound())
            m_stray = mader::name_stray(v, position);
        require(id != vertex_id::none, mader_fault::unknown_vertex);
        return id;
    }

    /// Fills `m_steps`, and returns the path's count.
    template < class Path >
    auto read_path(const Path& path, int)
        -> decltype(void(path.edges()), amount(path.count()))
    {
        read_steps(path.edges(), std::true_type());
        return path.count();
    }

    template < class Path > amount read_path(const Path& path, long)
    {
        read_steps(path, is_edge< item_of< Path > >());
        return 1;
    }

    template < class Path >
    void read_steps(const Path& path, std::true_type /* is_edge */)
    {
        for (const auto& e : path)
            m_steps.push_back(read_edge(e));
    }

    template < class Path > void read_steps(const Path& path, std::false_type)
    {
        std::size_t position = 0;
        vertex_id last = vertex_id::none;
        for (const auto& member : path)
        {
            const vertex_id v = read_vertex(member, position);
            if (position++ != 0)
                m_steps.push_back({ last, v });
            last = v;
        }
    }

    const View& m_view;
    std::function< step(const edge_type&) > m_find_step;
    finding m_finding;
    amount m_size = 0;
    step_list m_steps;

    /// The words for what is no vertex of the graph.
    std::string m_stray;
};

/// The `region` of `claim_check::read_certificate`, where regions are blocks.
template < class Block > auto regions_of(block_numbering< Block >& numbering)
{
    return [&numbering](const auto& name, vertex_id)
    {
        return mader_block_traits< Block >::is_terminal(name)
            ? mader::region_of(numbering(name))
            : place::cut;
    };
}

/// Calls `use(certificate, view)` with the last arguments of a verifier, which
/// are `[certificate][, index]`.
template < class Graph, class Use, class... Index >
auto verify_with(const Graph& g, Use use, Index... index)
{
    return use(no_certificate(), mader::make_view(g, index...));
}

template < class Graph, class Use, class Certificate,
    class = typename Certificate::region_list, class... Index >
auto verify_with(
    const Graph& g, Use use, const Certificate& claimed, Index... index)
{
    return use(claimed, mader::make_view(g, index...));
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
