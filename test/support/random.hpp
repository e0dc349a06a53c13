// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_TEST_SUPPORT_RANDOM_HPP
#define MADER_TEST_SUPPORT_RANDOM_HPP

#include <cstddef>
#include <cstdint>
#include <random>
#include <utility>
#include <vector>

namespace mader_test
{

/// Seeded choices that are the same on every platform, which those of the
/// standard distributions are not.
class dice
{
public:
    explicit dice(std::size_t seed)
        : m_state(seed * 0x9e3779b97f4a7c15 + 1)
    {
    }

    /// From 0 to `bound` - 1.
    std::size_t below(std::size_t bound)
    {
        return static_cast< std::size_t >((m_state() >> 32) % bound);
    }
    std::size_t between(std::size_t low, std::size_t high)
    {
        return low + below(high - low + 1);
    }
    bool chance(std::size_t percent) { return below(100) < percent; }

    template < class T > void shuffle(std::vector< T >& items)
    {
        for (std::size_t i = items.size(); i > 1; --i)
            std::swap(items[i - 1], items[below(i)]);
    }

private:
    /// Knuth's MMIX generator, which is quick to seed. Its high bits are the
    /// good ones.
    std::linear_congruential_engine< std::uint64_t, 6364136223846793005,
        1442695040888963407, 0 >
        m_state;
};

} // namespace mader_test

#endif
