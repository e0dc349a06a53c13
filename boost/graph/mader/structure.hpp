// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_STRUCTURE_HPP
#define BOOST_GRAPH_MADER_STRUCTURE_HPP

#include <boost/graph/mader/detail/call.hpp>
#include <boost/graph/mader/detail/structure/edmonds_gallai.hpp>
#include <boost/graph/mader/packing.hpp>
#include <boost/optional/optional.hpp>
#include <boost/property_map/function_property_map.hpp>
#include <boost/throw_exception.hpp>

#include <cstddef>
#include <memory>
#include <stdexcept>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost
{

/// The blocks that can reach a vertex. A block can if some maximum packing
/// leaves room for a path from one of its terminals to that vertex.
enum class mader_arrivals
{
    no_block,
    /// The block is that of the vertex's region.
    one_block,
    several_blocks
};

/// The Edmonds-Gallai structure: what all maximum packings have in common.
///
/// Each map is a readable property map on vertices. It shares the structure's
/// data, so it may outlive the structure, but it uses the graph's index map.
/// After an early stop there are no maps: asking throws `std::logic_error`.
template < class Vertex, class Block, class IndexMap > class mader_structure
{
    using id = detail::mader::vertex_id;
    struct data : detail::mader::decomposition
    {
        std::vector< Block > names;
    };

    /// `read(data, id)`, as a property map.
    template < class Read > auto make_map(Read read) const
    {
        if (!m_data)
            BOOST_THROW_EXCEPTION(std::logic_error(
                "the run stopped early, so there is no structure"));
        using value = decltype(read(*m_data, id()));
        return function_property_map< reader< value >, Vertex, value >(
            { m_data, m_index, read });
    }

    template < class Value > struct reader
    {
        std::shared_ptr< const data > parts;
        IndexMap index;
        Value (*read)(const data&, id);

        Value operator()(const Vertex& v) const
        {
            return read(*parts,
                id(static_cast< std::size_t >(
                    detail::mader::read_map(index, v))));
        }
    };

public:
    /// For the library's own use.
    template < class View >
    mader_structure(const View& view, const detail::mader::instance& problem,
        std::vector< Block > names, const detail::mader::solution& answer)
        : m_index(view.index())
    {
        namespace impl = detail::mader;
        const auto parts = std::make_shared< data >();
        if (answer.is_maximum)
        {
            static_cast< impl::decomposition& >(*parts)
                = impl::decompose(problem, answer.paths);
            m_data = parts;
        }
        m_packing = { impl::export_paths(view, answer.paths),
            { answer.is_maximum,
                impl::export_certificate(view, parts->proof, names) } };
        parts->names = std::move(names);
    }

    /// Its certificate is the canonical one, which the maps describe too.
    const mader_packing< Vertex, Block >& packing() const& { return m_packing; }
    mader_packing< Vertex, Block > packing() && { return std::move(m_packing); }

    /// To `bool`: whether the vertex is a terminal that every maximum packing
    /// covers.
    auto always_covered_map() const
    {
        return make_map(
            [](const data& d, id v) -> bool { return d.always_covered[v]; });
    }

    /// To `bool`: whether the vertex is in the cut.
    auto cut_map() const
    {
        return make_map([](const data& d, id v)
            { return d.proof.places[v] == detail::mader::place::cut; });
    }

    /// To `optional< Block >`: the block whose region has the vertex.
    auto region_map() const
    {
        return make_map(
            [](const data& d, id v)
            {
                optional< Block > name;
                if (detail::mader::is_region(d.proof.places[v]))
                    name.emplace(
                        d.names[detail::mader::number(d.proof.places[v])]);
                return name;
            });
    }

    /// To `mader_arrivals`.
    auto arrival_map() const
    {
        return make_map([](const data& d, id v)
            { return static_cast< mader_arrivals >(d.arrivals[v]); });
    }

private:
    mader_packing< Vertex, Block > m_packing;
    std::shared_ptr< const data > m_data;
    IndexMap m_index;
};

/// Finds a maximum packing and returns it in a `mader_structure`.
///
/// The optional arguments are those of `mader_s_path_packing`.
template < class Graph, class BlockMap, class Options = mader_options,
    class... Rest >
auto s_path_structure(
    const Graph& g, BlockMap block, const Options& options = {}, Rest... rest)
{
    namespace impl = detail::mader;
    auto call = impl::make_call(g, options, std::move(rest)...);
    const auto problem = impl::import_instance(call.view, block);
    return mader_structure< impl::vertex_of< Graph >,
        impl::value_of< BlockMap >,
        std::decay_t< decltype(call.view.index()) > >(
        call.view, problem, problem.numbering.names(), call.run(problem));
}

} // namespace boost

#endif
