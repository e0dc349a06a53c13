// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_CAPACITIES_LAZY_HPP
#define BOOST_GRAPH_MADER_DETAIL_CAPACITIES_LAZY_HPP

#include <atomic>
#include <functional>
#include <mutex>
#include <utility>

namespace boost
{
namespace detail
{
namespace mader
{

/// A value that is made when it is first read. Any number of threads may read
/// it at once. `std::call_once` would need the program to be linked for
/// threads.
template < class T > class lazy
{
public:
    /// It must be called before the value is shared. Without it, that is `T()`.
    void make_by(std::function< T() > make)
    {
        m_make = std::move(make);
        m_is_made = false;
    }

    /// If making the value throws, the next read tries again.
    const T& get() const
    {
        if (!m_is_made)
        {
            const std::lock_guard< std::mutex > lock(m_mutex);
            if (!m_is_made)
                m_value = m_make();
            m_is_made = true;
            m_make = nullptr;
        }
        return m_value;
    }

private:
    /// What it holds is freed once the value is made.
    mutable std::function< T() > m_make;
    mutable std::mutex m_mutex;
    mutable std::atomic< bool > m_is_made { true };
    mutable T m_value {};
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
