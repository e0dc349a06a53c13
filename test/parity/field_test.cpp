// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "support/random.hpp"

#include <boost/graph/mader/detail/parity/field.hpp>
#include <boost/test/unit_test.hpp>

using namespace boost::detail::mader::parity;

namespace
{

/// Compares the field's rows with plain remainders, at `w` and all of `x`.
template < class Entry >
bool computes_right(std::uint32_t order, Entry w, const tile< Entry >& x)
{
    const std::uint64_t q = order;
    const prime_field< Entry > field(order);
    tile< Entry > all_w;
    all_w.fill(w);
    const tile< Entry > product = field.multiply(field.prepare(w), x);
    const tile< Entry > difference = field.subtract(x, all_w);

    bool is_right = w == 0 || std::uint64_t(w) * field.inverse(w) % q == 1;
    for (std::size_t i = 0; i < tile_width; ++i)
        is_right = is_right && product[i] == std::uint64_t(w) * x[i] % q
            && difference[i] == (x[i] + q - w) % q
            && field.add(x[i], w) == (std::uint64_t(w) + x[i]) % q;
    return is_right;
}

/// Half of the values lie next to 0 or q, where overflow would show.
template < class Entry > void sample_field(std::uint32_t q)
{
    mader_test::dice d(q);
    const auto value = [&]
    {
        return static_cast< Entry >(
            d.chance(50) ? d.below(q) : (q - 2 + d.below(4)) % q);
    };
    for (int round = 0; round < 1000; ++round)
    {
        tile< Entry > x;
        for (Entry& entry : x)
            entry = value();
        BOOST_REQUIRE_MESSAGE(computes_right(q, value(), x), "q = " << q);
    }
}

std::size_t entry_bytes(std::uint32_t q)
{
    return with_entry_type(q, [](auto entry) { return sizeof(entry); });
}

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
    BOOST_TEST(entry_bytes(65537) == 4U);
}

BOOST_AUTO_TEST_CASE(every_one_byte_field_in_full)
{
    for (std::uint32_t q = 3; q < 256; q = least_prime_above(q))
        for (std::uint32_t first = 0; first < q; first += tile_width)
        {
            tile< std::uint8_t > x;
            for (std::size_t i = 0; i < tile_width; ++i)
                x[i] = static_cast< std::uint8_t >((first + i) % q);
            for (std::uint32_t w = 0; w < q; ++w)
                BOOST_REQUIRE_MESSAGE(
                    computes_right(q, static_cast< std::uint8_t >(w), x),
                    "q = " << q);
        }
}

BOOST_AUTO_TEST_CASE(wider_fields_by_sample)
{
    for (const std::uint32_t q : { 257U, 5003U, 32771U, 65521U })
        sample_field< std::uint16_t >(q);
    for (const std::uint32_t q : { 65537U, 1000003U, 2147483647U })
        sample_field< std::uint32_t >(q);
}

BOOST_AUTO_TEST_SUITE_END()
