// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_CORE_MODEL_SHUFFLER_HPP
#define BOOST_GRAPH_MADER_DETAIL_CORE_MODEL_SHUFFLER_HPP

#include <boost/graph/mader/detail/core/model/buffer.hpp>

#include <cstddef>
#include <cstdint>
#include <utility>

namespace boost
{
namespace detail
{
namespace mader
{

/// The generator is Knuth's, spelt out so that every platform gives the same
/// answer.
class shuffler
{
public:
    template < class T > void shuffle(buffer< T >& items)
    {
        for (std::size_t left = items.size(); left > 1; --left)
        {
            m_seed = m_seed * 6364136223846793005U + 1442695040888963407U;
            std::swap(items[left - 1],
                items[static_cast< std::size_t >((m_seed >> 32) * left >> 32)]);
        }
    }

private:
    std::uint64_t m_seed = 0;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
