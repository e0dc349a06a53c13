// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_CAPACITIES_SCALED_LENGTHS_HPP
#define BOOST_GRAPH_MADER_DETAIL_CAPACITIES_SCALED_LENGTHS_HPP

#include <boost/config.hpp>
#include <boost/graph/mader/detail/capacities/problem.hpp>
#include <boost/graph/mader/detail/graph/wide_int.hpp>
#include <boost/throw_exception.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <limits>
#include <memory>
#include <stdexcept>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

/// The length of an edge, in units.
using edge_measure = std::function< wide_int(edge_id) >;

/// The length of `paths`, or less if that is over 2^`bits`, or some edge or its
/// load over 2^63.
template < class Lengths >
wide_int capped_total(
    const Lengths& length_of, const counted_paths& paths, unsigned bits = 63)
{
    wide_int total = 0;
    paths.pieces().for_each(
        [&](arc_range path, amount count)
        {
            for (const arc_id a : path)
                total = (std::min)(wide_int(1) << bits,
                    total
                        + (std::min)(length_of(edge_of(a)), wide_int(1) << 63U)
                            * (std::min)(count, too_many_paths));
        });
    return total;
}

/// The lengths of the vertices, or of the edges. Until they are set, each is
/// the `Default`. A copy shares them.
template < class Id, class Length, int Default > struct length_map
{
    std::shared_ptr< const id_vector< Id, Length > > values;
    Length longest = Default;

    void set(decltype(values) given)
    {
        values = std::move(given);
        longest = 0;
        for (const Length x : *values)
            longest = (std::max)(longest, x);
    }

    Length operator[](Id id) const { return values ? (*values)[id] : Default; }
};

/// The lengths of a network, in the type in which they are added.
template < class Length > struct length_maps
{
    length_map< edge_id, Length, 1 > of_edges;
    length_map< vertex_id, Length, 0 > of_vertices;

    /// Calls `visit(length, count)` for each vertex and edge of each path, in
    /// order. They may be `pieces`, and one that goes on from another does not
    /// count its first vertex again. Whole paths need no blocks in `problem`.
    template < class Visit >
    void for_each_term(const instance& problem, const counted_paths& paths,
        Visit visit, progress* run = nullptr) const
    {
        paths.for_each(
            [&](arc_range path, amount count)
            {
                const vertex_id first = problem.graph.tail(path.front());
                if (of_vertices.values
                    && (problem.block.empty() || problem.is_terminal(first)))
                    visit(of_vertices[first], count);
                for (const arc_id a : path)
                {
                    visit(of_edges[edge_of(a)], count);
                    if (of_vertices.values)
                        visit(of_vertices[problem.graph.head(a)], count);
                }
            },
            run);
    }

    /// Sets `total`, and returns whether it fits. If there is a `run` and it
    /// stops, that of a flow may be too low.
    bool add_up(const instance& problem, const counted_paths& paths,
        Length& total, progress* run = nullptr) const
    {
        constexpr Length most = (std::numeric_limits< Length >::max)();
        bool fits = true;
        total = 0;
        for_each_term(
            problem, paths,
            [&](Length x, amount count)
            {
                if (std::is_integral< Length >::value && x != 0)
                    fits = fits
                        && (count == 1 ? x <= most - total
                                       : count <= static_cast< amount >(
                                             (most - total) / x));
                total += fits ? x * static_cast< Length >(count) : 0;
            },
            run);
        return fits && total <= most;
    }

    /// Throws if it does not fit.
    Length total(const instance& problem, const counted_paths& paths) const
    {
        Length sum = 0;
        if (!add_up(problem, paths, sum))
            BOOST_THROW_EXCEPTION(
                std::overflow_error("the total length of the paths overflows: "
                                    "scale the lengths down"));
        return sum;
    }

    /// Whether both may be the total of `paths`. Under capacities a flow is
    /// added up without listing it, so in floating point that allows for the
    /// rounding of a sum in another order.
    static bool agree(Length sum, Length claimed, const counted_paths& paths,
        bool has_capacities)
    {
        const auto terms = Length(4 * paths.items().size() * has_capacities);
        return (std::max)(sum, claimed) - (std::min)(sum, claimed)
            <= std::numeric_limits< Length >::epsilon() * terms * sum;
    }

    Length longest_on(const instance& problem, const counted_paths& paths) const
    {
        Length longest = 0;
        for_each_term(problem, paths.pieces(),
            [&](Length x, amount) { longest = (std::max)(longest, x); });
        return longest;
    }
};

/// What is known of a packing's length.
template < class Length > struct length_claim
{
    /// No packing of that size is shorter.
    Length bound = 0;
    bool is_shortest = false;

    /// If it is shortest. The words are a kind, the exponent of the unit, and
    /// then as the kind says.
    std::vector< std::int64_t > proof;
};

enum proof_kind : std::int64_t
{
    /// The words of a `price_check`.
    by_prices = 1,

    /// As the last, with no `switched_hubs`. It is read, but not written.
    by_plain_matching = 2,
    /// As the first, for paths that exceed their limits.
    by_penalties = 3,
    /// A count, the vertices of a `subproblem` unless that is zero, and the
    /// `length_proof` of its `measured_copies`.
    by_matching = 4
};

/// The lengths as whole numbers of the unit 2^exponent, so that a search is
/// exact, and alike on every platform. They are rounded down, so that a lower
/// bound stays one.
///
/// The vertices' lengths are shared out among the edges: an inner vertex gives
/// half to each of its two, and an end all to its one. So then all is doubled.
template < class Length > class scaled_lengths
{
    using is_integer = std::is_integral< Length >;

public:
    /// A longer term counts as 2^92 units, so that no sum along a path
    /// overflows.
    static constexpr int most_bits() { return 92; }

    /// Whether a proof may name this exponent.
    static bool allows(std::int64_t exponent)
    {
        constexpr int range = std::numeric_limits< Length >::max_exponent
            + 2 * std::numeric_limits< Length >::digits + most_bits();
        return is_integer::value ? exponent >= 0 && exponent < 64
                                 : exponent >= -range && exponent <= range;
    }

    /// The exponent at which `length` has so many bits. For integers it is 0.
    static int exponent_for(Length length, int bits)
    {
        return is_integer::value || length == 0 ? 0
                                                : std::ilogb(length) + 1 - bits;
    }

    scaled_lengths(const capacitated_instance& problem,
        const length_maps< Length >& maps, int exponent)
        : m_problem(problem)
        , m_maps(maps)
        , m_exponent(exponent)
        // One factor alone might not fit.
        , m_factors { std::ldexp(real(1), -exponent / 2),
            std::ldexp(real(1), -exponent + exponent / 2) }
    {
    }

    int exponent() const { return m_exponent; }

    BOOST_FORCEINLINE wide_int operator()(edge_id e) const
    {
        const wide_int own = count(m_maps.of_edges[e], is_integer());
        return m_maps.of_vertices.values ? 2 * own + shares(e) : own;
    }

    /// Whether `paths` lose nothing to the rounding, or in floating point at
    /// most 2^-56 of their length at each edge.
    bool is_fine_for(const counted_paths& paths) const
    {
        const Length longest = m_maps.longest_on(m_problem, paths);
        if (is_integer::value || longest == 0)
            return m_exponent == 0 || longest == 0;
        return count(longest, is_integer()) >> most_bits() == 0
            && capped_total(*this, paths) >> 59U != 0;
    }

    /// A lower bound in units, as a length. A whole one is rounded up.
    Length bound_of(wide_int bound) const
    {
        return bound_of(bound, m_maps.of_vertices.values ? 1 : 0, is_integer());
    }

private:
    using real = std::conditional_t< is_integer::value, double, Length >;

    wide_int share(vertex_id v) const
    {
        return count(m_maps.of_vertices[v], is_integer())
            * (m_problem.is_terminal(v) ? 2 : 1);
    }

    wide_int shares(edge_id e) const
    {
        return share(m_problem.graph.ends(e).source)
            + share(m_problem.graph.ends(e).target);
    }

    wide_int count(Length length, std::true_type /* is_integer */) const
    {
        return length >> m_exponent;
    }

    wide_int count(Length length, std::false_type) const
    {
        return static_cast< wide_int >(
            (std::min)(length * m_factors[0] * m_factors[1],
                std::ldexp(real(1), most_bits())));
    }

    Length bound_of(
        wide_int bound, int doubling, std::true_type /* is_integer */) const
    {
        const wide_int most = (std::numeric_limits< Length >::max)();
        return static_cast< Length >(
            (std::min)((((std::min)(bound, 2 * most) << m_exponent) + doubling)
                    >> doubling,
                most));
    }

    /// The conversion may round up, so the next number below is taken.
    Length bound_of(wide_int bound, int doubling, std::false_type) const
    {
        return std::nextafter(
            std::ldexp(static_cast< Length >(bound), m_exponent - doubling),
            Length(0));
    }

    const capacitated_instance& m_problem;
    const length_maps< Length >& m_maps;
    int m_exponent;
    real m_factors[2];
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
