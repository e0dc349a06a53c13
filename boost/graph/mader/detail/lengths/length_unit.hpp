// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_LENGTHS_LENGTH_UNIT_HPP
#define BOOST_GRAPH_MADER_DETAIL_LENGTHS_LENGTH_UNIT_HPP

#include <boost/graph/mader/detail/lengths/arc_lengths.hpp>

#include <algorithm>
#include <cmath>
#include <type_traits>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

/// The power of two in which lengths are counted, so that the search is exact
/// and alike on every platform. It is the least in which a packing is not
/// `too_long`, and for integers that is nearly always 1.
template < class Length > class length_unit
{
    using is_integer = std::is_integral< Length >;

public:
    length_unit(const measured_graph< Length >& arcs, const path_list& paths)
    {
        std::vector< Length > steps;
        Length longest = 0;
        arcs.for_each_step(paths,
            [&](vertex_id, Length step)
            {
                steps.push_back(step);
                longest = (std::max)(longest, step);
            });
        if (!is_integer::value && longest > 0)
            m_exponent = std::ilogb(longest) - 62;
        while (!fits(steps))
            ++m_exponent;
        for (const Length step : steps)
            m_total += count(step, is_integer());
    }

    /// The length of that packing.
    units total() const { return m_total; }

    /// Rounded down, so that a lower bound stays one.
    arc_lengths count(const measured_graph< Length >& arcs) const
    {
        arc_lengths counted { arcs.graph, {} };
        counted.lengths.reserve(arcs.lengths.size());
        for (const Length length : arcs.lengths)
            counted.lengths.push_back(count(length, is_integer()));
        return counted;
    }

    double value_of(units length) const
    {
        return std::ldexp(static_cast< double >(length), m_exponent);
    }

    /// Whether a packing of this length loses nothing to the rounding, or in
    /// floating point at most 2^-56 of its length at each edge.
    bool is_fine_for(units length) const
    {
        return is_integer::value ? m_exponent == 0 : length >> 56U != 0;
    }

    bool is_finer_than(const length_unit& other) const
    {
        return m_exponent < other.m_exponent;
    }

private:
    units count(Length length, std::true_type /* is_integer */) const
    {
        return (std::min)(static_cast< units >(length) >> m_exponent, too_long);
    }
    units count(Length length, std::false_type) const
    {
        const Length scaled = std::ldexp(length, -m_exponent);
        return scaled < static_cast< Length >(too_long)
            ? static_cast< units >(scaled)
            : too_long;
    }

    bool fits(const std::vector< Length >& steps) const
    {
        units total = 0;
        for (const Length step : steps)
            if ((total += count(step, is_integer())) >= too_long)
                return false;
        return true;
    }

    int m_exponent = 0;
    units m_total = 0;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
