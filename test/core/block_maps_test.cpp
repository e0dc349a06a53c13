// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "solves.hpp"

#include <boost/graph/mader/verify.hpp>

#include <cstdint>
#include <map>
#include <string>
#include <unordered_map>

using namespace mader_test;

namespace
{

enum class team
{
    nobody,
    red,
    green,
    blue
};

/// Has `<` and no hash.
struct postcode
{
    int area;
    bool operator<(postcode other) const { return area < other.area; }
};

/// Solves the sample, with its non-terminals and three blocks renamed to
/// `names`.
template < class Block >
void check_block_type(const std::vector< Block >& names)
{
    const problem p = sample();
    std::vector< Block > block;
    block.reserve(p.size());
    for (const int b : p.block)
        block.push_back(names[b < 0 ? 0 : static_cast< std::size_t >(b) + 1]);
    const graph g = p.to_graph();
    const auto packing = boost::mader_s_path_packing(g, block.data());
    BOOST_TEST(bool(boost::verify_s_path_packing(
        g, block.data(), packing.paths(), packing.certificate())));
    BOOST_TEST((packing.paths()
        == boost::mader_s_path_packing(g, p.block.data()).paths()));
}

} // namespace

namespace boost
{

template <> struct mader_block_traits< team >
{
    static bool is_terminal(team t) { return t != team::nobody; }
};

template <> struct mader_block_traits< postcode >
{
    static bool is_terminal(postcode c) { return c.area != 0; }
};

} // namespace boost

BOOST_AUTO_TEST_SUITE(block_maps)

BOOST_AUTO_TEST_CASE(integers_small_and_huge)
{
    check_block_type< std::int64_t >(
        { INT64_MIN, INT64_MAX, 0, std::int64_t(1) << 32 });
    check_block_type< std::uint64_t >(
        { UINT64_MAX, UINT64_MAX - 1, UINT32_MAX, 12 });
    check_block_type< unsigned char >({ 255, 254, 0, 128 });
    check_block_type< char >({ static_cast< char >(-1), 'a', 'b', 0 });
}

BOOST_AUTO_TEST_CASE(strings_and_optionals)
{
    check_block_type< std::string >({ "", "red", " ", "-1" });
    check_block_type< boost::optional< int > >({ boost::none, -1, 0, 7 });
#ifndef BOOST_NO_CXX17_HDR_OPTIONAL
    check_block_type< std::optional< std::string > >(
        { std::nullopt, "", "a", "b" });
#endif
}

BOOST_AUTO_TEST_CASE(own_types_through_the_trait)
{
    check_block_type< team >(
        { team::nobody, team::blue, team::red, team::green });
    check_block_type< postcode >({ { 0 }, { 9 }, { -4 }, { 1 } });
}

BOOST_AUTO_TEST_CASE(external_maps)
{
    const problem p = sample();
    const graph g = p.to_graph();
    check_solves(g,
        boost::make_iterator_property_map(
            p.block.begin(), get(boost::vertex_index, g)),
        3);

    std::map< std::size_t, int > table;
    for (std::size_t v = 0; v < p.size(); ++v)
        table[v] = p.block[v];
    BOOST_TEST(
        boost::mader_s_path_packing(g, boost::make_assoc_property_map(table))
            .size()
        == 3U);
}

BOOST_AUTO_TEST_CASE(regions_carry_the_users_block_values)
{
    const problem star
        = { { -1, 0, 0, 0, 0 }, { { 0, 1 }, { 0, 2 }, { 0, 3 }, { 0, 4 } } };
    const std::vector< std::string > block = { "", "b", "a", "b", "a" };
    const auto certificate
        = boost::mader_s_path_packing(star.to_graph(), block.data())
              .certificate();
    BOOST_TEST(certificate.cut() == std::vector< std::size_t > { 0 });
    BOOST_REQUIRE(certificate.regions().size() == 2U);
    BOOST_TEST(certificate.regions()[0].block == "b");
    BOOST_TEST((certificate.regions()[0].vertices
        == std::vector< std::size_t > { 1, 3 }));
    BOOST_TEST(certificate.regions()[1].block == "a");
    BOOST_TEST((certificate.regions()[1].vertices
        == std::vector< std::size_t > { 2, 4 }));
}

BOOST_AUTO_TEST_CASE(a_key_that_an_associative_map_lacks_is_no_terminal)
{
    const graph g = grid(4, 1).to_graph();
    std::map< std::size_t, int > ends = { { 0, 0 }, { 3, 1 } };
    const std::unordered_map< std::size_t, int > fixed(
        ends.begin(), ends.end());
    const auto check = [&](auto block)
    {
        const auto packing = boost::mader_s_path_packing(g, block);
        BOOST_REQUIRE(packing.size() == 1U);
        BOOST_TEST(packing.paths()[0].size() == 4U);
        BOOST_CHECK(boost::verify_s_path_packing(
            g, block, packing.paths(), packing.certificate()));
    };
    check(boost::make_assoc_property_map(ends));
    check(boost::make_assoc_property_map(fixed));
    BOOST_TEST(ends.size() == 2U);
}

BOOST_AUTO_TEST_SUITE_END()
