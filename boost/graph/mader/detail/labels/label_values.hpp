// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_LABELS_LABEL_VALUES_HPP
#define BOOST_GRAPH_MADER_DETAIL_LABELS_LABEL_VALUES_HPP

#include <boost/config.hpp>
#include <boost/graph/exception.hpp>
#include <boost/graph/mader/detail/core/boundary/block_numbering.hpp>
#include <boost/graph/mader/detail/labels/label_store.hpp>
#include <boost/throw_exception.hpp>
#include <boost/type_traits/make_void.hpp>

#include <functional>
#include <limits>
#include <string>
#include <type_traits>
#include <utility>

// How one label of the user's is compared, and carried across one edge.

namespace boost
{
namespace detail
{
namespace mader
{

/// Labels are compared as blocks are: with `==` if they have a hash, or else
/// with `<`.
template < class Label >
bool are_equal(const Label& a, const Label& b, std::true_type /* has_hash */)
{
    return a == b;
}
template < class Label >
bool are_equal(const Label& a, const Label& b, std::false_type)
{
    return !std::less< Label >()(a, b) && !std::less< Label >()(b, a);
}
template < class Label > bool are_equal(const Label& a, const Label& b)
{
    return mader::are_equal(a, b, has_hash< Label >());
}

BOOST_NORETURN BOOST_NOINLINE inline void reject_carry(
    const char* fault, step e, const char* outcome)
{
    BOOST_THROW_EXCEPTION(bad_graph(std::string("carry ") + fault
        + ": a label that crosses the edge from vertex "
        + std::to_string(number(e.source)) + " to vertex "
        + std::to_string(number(e.target)) + ' ' + outcome));
}

/// The type of an optional's value, or else the label's own.
template < class Label, class Enable = void > struct label_value
{
    using type = Label;
};
template < class Label >
struct label_value< Label,
    void_t< decltype(std::declval< Label >().has_value()),
        typename Label::value_type > >
{
    using type = typename Label::value_type;
};

/// Whether `x` survives its conversion to a `Number`. An unsigned integer is a
/// residue, so it may wrap round.
template < class Number, class Result >
bool fits_in(Result x, std::true_type /* both are numbers */)
{
    using limits = std::numeric_limits< Number >;
    if (std::is_same< Number, Result >::value
        || (std::is_integral< Result >::value && !limits::is_signed
            && !std::is_same< Number, bool >::value))
        return true;
    // Converting a real number that is out of range is undefined.
    using real = long double;
    if (std::is_floating_point< Result >::value
        && !(real(x) >= real(limits::lowest())
            && real(x) <= real((limits::max)())))
        return false;
    return static_cast< Result >(static_cast< Number >(x)) == x;
}
template < class Number, class Result >
bool fits_in(const Result&, std::false_type)
{
    return true;
}

/// A result that was cut to size could make a non-zero path look zero.
template < class Label, class Result > Label to_label(step e, Result&& x)
{
    using value = typename label_value< Label >::type;
    constexpr bool are_numbers = std::is_arithmetic< value >::value
        && std::is_arithmetic< std::decay_t< Result > >::value;
    if (!mader::fits_in< value >(
            x, std::integral_constant< bool, are_numbers >()))
        reject_carry("returns a number that the start map's type cannot hold",
            e, "needs a wider type");
    using converted = std::conditional_t< are_numbers, value, Result&& >;
    return static_cast< Label >(static_cast< converted >(x));
}

/// `edge` is the user's descriptor of `e`.
template < class Carry, class Edge, class Label >
auto call_carry(Carry& carry, step e, const Edge& edge, const Label& x,
    int /* first */) -> decltype(void(carry(edge, x)), Label(x))
{
    return mader::to_label< Label >(e, carry(edge, x));
}

/// The `carry` of an optional label may take its value instead. No edge then
/// changes an empty one, which anyone's certificate may hold.
template < class Carry, class Edge, class Label >
auto call_carry(Carry& carry, step e, const Edge& edge, const Label& x, long)
    -> decltype(void(carry(edge, *x)), Label(x))
{
    return x ? mader::to_label< Label >(e, carry(edge, *x)) : x;
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
