// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_PARITY_LABELS_HPP
#define BOOST_GRAPH_MADER_DETAIL_PARITY_LABELS_HPP

#include <boost/assert.hpp>
#include <boost/graph/mader/detail/parity/elements.hpp>

#include <array>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

namespace parity
{

/// Gabow and Stallmann's labels. They are given in the order of the queue, and
/// each defines a search path P(e) from its element to a singleton:
///
///     (none, none)     e
///     (back, none)     e, the twin of e, P(back)
///     (back, reverse)  e, P(reverse) before e and reversed, P(back)
///
/// After its first mention, a transform e is read as its first tip.
class search_labels
{
public:
    explicit search_labels(const element_table& elements)
        : m_elements(elements)
    {
    }

    void clear()
    {
        m_labels.assign(m_elements.size(), {});
        m_queue.clear();
        for (element_list& labelled : m_sides)
            labelled.clear();
    }

    /// Every labelled element, by rising serial number.
    const element_list& queue() const { return m_queue; }

    bool has(element_id x) const { return serial(x) != unlabelled; }
    std::uint32_t serial(element_id x) const { return m_labels[x].serial; }

    void add(element_id x, element_id back, element_id reverse)
    {
        m_labels.resize(m_elements.size());
        BOOST_ASSERT(!has(x));
        element_list& side = m_sides[m_elements.position_of(x).is_basic];
        m_labels[x] = { static_cast< std::uint32_t >(m_queue.size()),
            static_cast< std::uint32_t >(side.size()), back, reverse };
        m_queue.push_back(x);
        side.push_back(x);
    }

    /// Sorts labelled elements of one side by serial number. It is a bucket
    /// sort, so it costs no more than the scan of the matrix that found them.
    void sort(element_list& elements)
    {
        if (elements.size() < 2)
            return;
        const element_list& side
            = m_sides[m_elements.position_of(elements.front()).is_basic];
        if (m_buckets.size() < side.size())
            m_buckets.resize(side.size(), 0);
        for (const element_id x : elements)
            m_buckets[m_labels[x].rank] = 1;

        char* const buckets = m_buckets.data();
        std::size_t rank = 0;
        for (element_id& x : elements)
        {
            auto* const full = static_cast< char* >(
                std::memchr(buckets + rank, 1, side.size() - rank));
            *full = 0;
            rank = static_cast< std::size_t >(full - buckets);
            x = side[rank];
        }
    }

    /// Writes out P(e). Each piece yields an element of its own and none is
    /// moved afterwards, so the time is linear in the path. The path passes no
    /// line twice and every other line on it is basic, so that is O(n).
    void trace(element_id e, element_list& path)
    {
        path.clear();
        m_pieces.assign(1, { e, element_id::none, reading::forwards });
        while (!m_pieces.empty())
        {
            const piece next = m_pieces.back();
            m_pieces.pop_back();
            if (next.order == reading::alone)
                path.push_back(next.head);
            else
                split(next);
        }
    }

private:
    static constexpr std::uint32_t unlabelled = UINT32_MAX;

    struct label
    {
        std::uint32_t serial = unlabelled;
        /// Like the serial number, but within the element's side.
        std::uint32_t rank = 0;
        element_id back = element_id::none;
        element_id reverse = element_id::none;
    };

    enum class reading
    {
        alone,
        forwards,
        backwards
    };

    /// P(head) before `stop`, or else `head` alone.
    struct piece
    {
        element_id head;
        element_id stop;
        reading order;
    };

    static piece alone(element_id x)
    {
        return { x, element_id::none, reading::alone };
    }

    /// A stop is never inside a reversed part. It could still be labelled when
    /// it became a stop, and the blossom step that reverses a part leaves
    /// nothing there that can be. So it turns up as the twin of a head.
    void split(const piece& whole)
    {
        const label& l = m_labels[whole.head];
        const element_id own = m_elements.stands_for(whole.head);
        const piece rest = { l.back, whole.stop, whole.order };
        const bool is_forwards = whole.order == reading::forwards;

        if (l.reverse != element_id::none)
        {
            // For a transform, the 1986 paper cuts P(reverse) at the twin of
            // `own`. That twin is missing where a transform stands for it.
            push(is_forwards, alone(whole.head),
                { l.reverse, own,
                    is_forwards ? reading::backwards : reading::forwards },
                rest);
        }
        else if (l.back == element_id::none)
        {
            if (whole.stop != element_id::none)
                internal_error(
                    "a search path misses the element it should pass");
            m_pieces.push_back(alone(whole.head));
        }
        else if (twin_of(own) == whole.stop)
            m_pieces.push_back(alone(whole.head));
        else
            push(is_forwards, alone(whole.head), alone(twin_of(own)), rest);
    }

    /// What is pushed last is read first.
    void push(bool is_forwards, const piece& a, const piece& b, const piece& c)
    {
        m_pieces.push_back(is_forwards ? c : a);
        m_pieces.push_back(b);
        m_pieces.push_back(is_forwards ? a : c);
    }

    const element_table& m_elements;
    id_vector< element_id, label > m_labels;
    element_list m_queue;
    std::array< element_list, 2 > m_sides;
    /// All zero between calls.
    std::vector< char > m_buckets;
    std::vector< piece > m_pieces;
};

} // namespace parity

} // namespace mader
} // namespace detail
} // namespace boost

#endif
