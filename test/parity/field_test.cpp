// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "support/random.hpp"

#include <boost/graph/mader/detail/parity/sparse_matrix.hpp>
#include <boost/test/unit_test.hpp>

using namespace boost::detail::mader::parity;

namespace
{

/// Compares the field with plain remainders.
bool computes_right(scalar q, scalar w, scalar x)
{
    const prime_field field { q };
    return (w == 0 || w * field.inverse(w) % q == 1)
        && field.multiply(w, x) == w * x % q
        && field.add(x, field.negate(w)) == (x + q - w) % q
        && field.add(x, w) == (w + x) % q;
}

/// Half of the values lie next to 0 or q, where overflow would show. The matrix
/// must give back what it was given, at each width.
void sample_field(std::uint32_t q)
{
    mader_test::dice d(q);
    const auto value
        = [&] { return d.chance(50) ? d.below(q) : (q - 2 + d.below(4)) % q; };
    using boost::detail::mader::vertex_id;
    component part;
    part.terminals
        = { part.original.add(vertex_id(0)), part.original.add(vertex_id(1)) };
    part.graph = { 2,
        boost::detail::mader::edge_list(1, { vertex_id(0), vertex_id(1) }),
        true };
    part.field.order = q;
    sparse_matrix matrix(part);
    for (const position line :
        { position { 0, false }, { 1, false }, { 0, true } })
        matrix.open_line(line);
    scalar sum = 0;
    for (int round = 0; round < 10000; ++round)
    {
        BOOST_REQUIRE_MESSAGE(computes_right(q, value(), value()), "q = " << q);
        const scalar more = d.chance(10) ? q - sum : value();
        sum = (sum + more) % q;
        matrix.add({ 0, true }, 1, more);
        std::size_t marked = 0;
        matrix.scan({ 1, false }, [&](std::size_t) { ++marked; });
        BOOST_REQUIRE(matrix.entry(1, 0) == sum && matrix.entry(0, 0) == 0
            && marked == (sum == 0 ? 0 : 1));
    }
}

std::size_t entry_bytes(scalar q) { return prime_field { q }.bytes(); }

} // namespace

BOOST_AUTO_TEST_SUITE(field)

BOOST_AUTO_TEST_CASE(order_is_the_least_prime_above_the_block_count)
{
    BOOST_TEST(least_prime_above(2) == 3U);
    BOOST_TEST(least_prime_above(3) == 5U);
    BOOST_TEST(least_prime_above(7) == 11U);
    BOOST_TEST(least_prime_above(24) == 29U);
    BOOST_TEST(least_prime_above(250) == 251U);
    BOOST_TEST(least_prime_above(251) == 257U);
    BOOST_TEST(least_prime_above(5000) == 5003U);
    BOOST_TEST(least_prime_above(65521) == 65537U);
    BOOST_TEST(least_prime_above(2147483646) == 2147483647U);
}

BOOST_AUTO_TEST_CASE(entries_are_as_narrow_as_can_be)
{
    BOOST_TEST(entry_bytes(251) == 1U);
    BOOST_TEST(entry_bytes(257) == 2U);
    BOOST_TEST(entry_bytes(65521) == 2U);
    BOOST_TEST(entry_bytes(65537) == 3U);
    BOOST_TEST(entry_bytes(2147483647) == 4U);
}

BOOST_AUTO_TEST_CASE(every_one_byte_field_in_full)
{
    for (std::uint32_t q = 3; q < 256; q = least_prime_above(q))
        for (scalar x = 0; x < q; ++x)
        {
            bool is_right = true;
            for (scalar w = 0; w < q; ++w)
                is_right = is_right && computes_right(q, w, x);
            BOOST_REQUIRE_MESSAGE(is_right, "q = " << q);
        }
}

BOOST_AUTO_TEST_CASE(wider_fields_by_sample)
{
    for (const std::uint32_t q :
        { 251U, 257U, 5003U, 32771U, 65521U, 65537U, 1000003U, 2147483647U })
        sample_field(q);
}

BOOST_AUTO_TEST_SUITE_END()
