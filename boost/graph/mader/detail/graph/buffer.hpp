// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_GRAPH_BUFFER_HPP
#define BOOST_GRAPH_MADER_DETAIL_GRAPH_BUFFER_HPP

#include <boost/config.hpp>
#include <boost/core/noncopyable.hpp>
#include <boost/throw_exception.hpp>

#include <algorithm>
#include <cstddef>
#include <cstring>
#include <new>
#include <type_traits>
#include <utility>

namespace boost
{
namespace detail
{
namespace mader
{

/// The part of a `buffer` that is the same for every type.
class buffer_storage : noncopyable
{
public:
    std::size_t size() const { return m_size; }
    bool empty() const { return m_size == 0; }
    void clear() { m_size = 0; }

protected:
    buffer_storage() = default;
    BOOST_NOINLINE ~buffer_storage() { ::operator delete(m_data); }

    void swap(buffer_storage& other) noexcept
    {
        std::swap(m_data, other.m_data);
        std::swap(m_size, other.m_size);
        std::swap(m_capacity, other.m_capacity);
    }

    /// Makes room for `count` items of so many bytes.
    BOOST_NOINLINE void grow(std::size_t count, std::size_t bytes)
    {
        count = (std::max)(count, m_capacity + m_capacity / 2 + 8);
        if (count > std::size_t(-1) / 2 / bytes)
            BOOST_THROW_EXCEPTION(std::bad_alloc());
        void* const fresh = ::operator new(count* bytes);
        if (m_size != 0)
            std::memcpy(fresh, m_data, m_size * bytes);
        ::operator delete(std::exchange(m_data, fresh));
        m_capacity = count;
    }

    void* m_data = nullptr;
    std::size_t m_size = 0;
    std::size_t m_capacity = 0;
};

/// A `std::vector` for trivially copyable types, with only what the engines
/// use. They hold some twenty such types, and a vector of each would
/// slow every user's build. A `bool` takes a byte.
template < class T > class buffer : public buffer_storage
{
    static_assert(
        std::is_trivially_copyable< T >::value, "items move as bytes");

public:
    using reference = T&;
    using const_reference = const T&;

    buffer() = default;
    explicit buffer(std::size_t count, T value = T()) { resize(count, value); }
    buffer(const buffer& other)
        : buffer()
    {
        reserve(other.size());
        m_size = other.size();
        if (m_size != 0)
            std::memcpy(m_data, other.m_data, m_size * sizeof(T));
    }
    buffer(buffer&& other) noexcept { swap(other); }
    buffer& operator=(buffer other) noexcept
    {
        swap(other);
        return *this;
    }
    ~buffer() = default;

    T* begin() { return static_cast< T* >(m_data); }
    T* end() { return begin() + m_size; }
    const T* begin() const { return static_cast< const T* >(m_data); }
    const T* end() const { return begin() + m_size; }
    const T* data() const { return begin(); }

    T& operator[](std::size_t i) { return begin()[i]; }
    const T& operator[](std::size_t i) const { return begin()[i]; }
    const T& back() const { return end()[-1]; }

    void reserve(std::size_t count)
    {
        if (count > m_capacity)
            grow(count, sizeof(T));
    }

    BOOST_NOINLINE void resize(std::size_t count, T value = T())
    {
        reserve(count);
        T* const items = begin();
        for (std::size_t i = std::exchange(m_size, count); i < count; ++i)
            ::new (static_cast< void* >(items + i)) T(value);
    }

    void assign(std::size_t count, T value)
    {
        clear();
        resize(count, value);
    }

    void push_back(T value)
    {
        reserve(m_size + 1);
        ::new (static_cast< void* >(begin() + m_size++)) T(value);
    }

    /// Does not branch on `is_wanted`, which suits a filter that no processor
    /// could predict. It needs room for the item either way.
    void push_back_if(T value, bool is_wanted)
    {
        push_back(value);
        m_size -= !is_wanted;
    }

    template < class IsWanted > void keep_if(IsWanted is_wanted)
    {
        T* kept = begin();
        for (const T item : *this)
        {
            *kept = item;
            kept += is_wanted(item);
        }
        m_size = static_cast< std::size_t >(kept - begin());
    }

    void pop_back() { --m_size; }
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
