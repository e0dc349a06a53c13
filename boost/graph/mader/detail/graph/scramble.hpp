// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_GRAPH_SCRAMBLE_HPP
#define BOOST_GRAPH_MADER_DETAIL_GRAPH_SCRAMBLE_HPP

#include <cstddef>
#include <cstdint>
#include <utility>

namespace boost
{
namespace detail
{
namespace mader
{

/// The finaliser of SplitMix64 (Steele, Lea and Flood).
constexpr std::uint64_t scramble(std::uint64_t x)
{
    x = (x ^ (x >> 30)) * 0xbf58476d1ce4e5b9;
    x = (x ^ (x >> 27)) * 0x94d049bb133111eb;
    return x ^ (x >> 31);
}

/// A number that looks random, and depends on every bit of `a` and `b`.
constexpr std::uint64_t scramble(std::uint64_t a, std::uint64_t b)
{
    return scramble((a + 1) * 0x9e3779b97f4a7c15 + b);
}

/// Unlike `std::shuffle`, it is alike on every platform. It counts its `draws`.
template < class Items > void shuffle(Items& items, std::uint64_t& draws)
{
    for (std::size_t left = items.size(); left > 1; --left)
        std::swap(items[left - 1],
            items[static_cast< std::size_t >(scramble(++draws) % left)]);
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
