// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_GRAPH_PREFETCH_HPP
#define BOOST_GRAPH_MADER_DETAIL_GRAPH_PREFETCH_HPP

#include <boost/config.hpp>

#include <cstddef>
#include <cstdint>

namespace boost
{
namespace detail
{
namespace mader
{

// Hints that hide the wait for memory. None changes a result. Each use has been
// measured to pay, some only at millions of vertices. Most that look promising
// do not.

/// `address` will soon be read.
inline void prefetch(const void* address)
{
#if defined(__GNUC__)
    __builtin_prefetch(address);
    // Without this, GCC takes a function that only prefetches for one that does
    // nothing, and drops the calls to it.
    __asm__ __volatile__("");
#else
    static_cast< void >(address);
#endif
}

/// The same for so many bytes from `first` on, which need not all exist.
inline void prefetch_bytes(const void* first, std::size_t count)
{
    constexpr std::size_t line = 64;
    for (std::size_t i = 0; i < count + line; i += line)
        // NOLINTNEXTLINE(performance-no-int-to-ptr)
        prefetch(reinterpret_cast< const void* >(
            reinterpret_cast< std::uintptr_t >(first) + i));
}

/// How many items ahead a loop asks for memory. Twice as many make no
/// difference.
constexpr std::size_t prefetch_distance = 16;

/// For a loop that is about to read the row of `queue[next]`, and then the rest
/// in turn. A row takes two dependent loads, so the first is asked for earlier.
template < class Rows, class Queue >
BOOST_FORCEINLINE void prefetch_rows(
    const Rows& rows, const Queue& queue, std::size_t next)
{
    if (next + prefetch_distance < queue.size())
        rows.prefetch_row_start(queue[next + prefetch_distance]);
    if (next + prefetch_distance / 2 < queue.size())
        rows.prefetch_row(queue[next + prefetch_distance / 2]);
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
