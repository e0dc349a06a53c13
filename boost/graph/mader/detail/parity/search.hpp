// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_PARITY_SEARCH_HPP
#define BOOST_GRAPH_MADER_DETAIL_PARITY_SEARCH_HPP

#include <boost/assert.hpp>
#include <boost/graph/mader/detail/parity/blossoms.hpp>
#include <boost/graph/mader/detail/parity/labels.hpp>
#include <boost/graph/mader/detail/parity/narrator.hpp>

#include <array>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

namespace parity
{

/// The search of Gabow and Stallmann, "An augmenting path algorithm for linear
/// matroid parity", Combinatorica 6 (1986), Figure 3.1. The orders in which it
/// visits and labels elements are what keeps its paths feasible.
///
/// A search takes O(mn) time. It scans each row and each column once. A blossom
/// step merges sets, so there are O(m) steps, and each makes a fixed number of
/// passes over two search paths, which is O(n).
template < class Matrix > class augmenting_search
{
public:
    augmenting_search(const component& part, Matrix& matrix,
        narrator< Matrix >& events, progress& run)
        : m_part(part)
        , m_matrix(matrix)
        , m_elements(matrix.elements())
        , m_events(events)
        , m_run(run)
        , m_labels(m_elements)
    {
    }

    /// Gives `base` one more line, and returns true. Returns false if it is
    /// maximum or the run is stopped. The matrix must be that of `base`.
    bool augment_or_maximum(feasible_base& base)
    {
        m_labels.clear();
        m_blossoms.reset(m_elements.size());
        for (const vertex_id t : m_part.terminals)
            if (base.has_singleton[t])
                label(m_elements.singleton_of(t), element_id::none);

        for (std::size_t next = 0;
             next < m_labels.queue().size() && !m_run.poll(); ++next)
        {
            const element_id e = m_labels.queue()[next];
            m_matrix.list_adjacent(e, m_adjacent);
            if (meet_labelled(e))
            {
                augment(base);
                return true;
            }
            for (const element_id f : m_adjacent)
                grow(e, f);
        }
        return false;
    }

    /// The terminals whose singletons the last augmentation took out.
    vertex_pair covered() const
    {
        return { m_part.original[m_elements.terminal_of(m_paths[1].back())],
            m_part.original[m_elements.terminal_of(m_paths[0].back())] };
    }

private:
    /// A position on each of the two paths.
    using path_positions = std::array< std::size_t, 2 >;

    void label(
        element_id x, element_id back, element_id reverse = element_id::none)
    {
        m_blossoms.drop_tips(x);
        m_labels.add(x, back, reverse);
    }

    /// Visits the adjacent elements that were labelled before `e`, oldest
    /// first. Returns true if the two paths then make an augmenting path.
    bool meet_labelled(element_id e)
    {
        m_earlier.clear();
        for (const element_id f : m_adjacent)
            if (m_labels.serial(f) < m_labels.serial(e)
                && !m_blossoms.together(e, f))
                m_earlier.push_back(f);
        m_labels.sort(m_earlier);

        for (const element_id f : m_earlier)
        {
            if (m_blossoms.together(e, f))
                continue;
            m_labels.trace(e, m_paths[0]);
            m_labels.trace(f, m_paths[1]);
            path_positions meeting
                = { { m_blossoms.first_meeting(m_paths[0], m_paths[1]), 0 } };
            if (meeting[0] == m_paths[0].size())
                return true;
            while (!m_blossoms.together(
                m_paths[0][meeting[0]], m_paths[1][meeting[1]]))
                ++meeting[1];

            const std::size_t first_label = m_labels.queue().size();
            const bool has_bud
                = m_paths[0][meeting[0]] == m_paths[1][meeting[1]];
            if (has_bud)
                blossom_at_bud(meeting);
            else
                blossom_into_older(meeting);
            m_events.blossom(has_bud ? mader_parity_blossom_kind::budding
                                     : mader_parity_blossom_kind::merging,
                e, f, m_labels.queue(), first_label);
        }
        return false;
    }

    /// Extends the search from `e` over the line of `f`, if that is untouched.
    void grow(element_id e, element_id f)
    {
        if (m_labels.has(f) || m_blossoms.in_blossom(f)
            || m_labels.has(twin_of(f)))
            return;
        if (m_matrix.between(e, twin_of(f)) != 0)
            degenerate_blossom(e, f);
        else
            label(twin_of(f), e);
    }

    /// Both twins of a line are adjacent to `e`, so neither can follow it
    /// alone.
    void degenerate_blossom(element_id e, element_id f)
    {
        const std::size_t first_label = m_labels.queue().size();
        label(add_transform(f, twin_of(f), e), e);
        m_events.blossom(mader_parity_blossom_kind::degenerate, e, f,
            m_labels.queue(), first_label);
    }

    /// The paths meet in one element, the bud, which stays outside the blossom.
    void blossom_at_bud(path_positions bud)
    {
        if (bud[0] == 0 || bud[1] == 0)
            internal_error("a blossom has no tip");
        const path_positions tips = { { bud[0] - 1, bud[1] - 1 } };
        label_paths(tips);
        label(add_transform(
                  m_paths[0][tips[0]], m_paths[1][tips[1]], m_paths[0][bud[0]]),
            m_paths[1].front(), m_paths[0].front());
        merge_paths(tips);
    }

    /// The paths meet in two elements of one blossom, which keeps its tips.
    void blossom_into_older(path_positions meeting)
    {
        label_paths(meeting);
        merge_paths(meeting);
    }

    /// The new transform shares a blossom with its tips.
    element_id add_transform(element_id t0, element_id t1, element_id bud)
    {
        BOOST_ASSERT(can_label(t0) && can_label(t1));
        const element_id x = m_matrix.add_transform(t0, t1, bud);
        m_blossoms.extend(m_elements.size());
        m_blossoms.merge(x, t0);
        m_blossoms.merge(x, t1);
        m_blossoms.join_tips(t0, t1);
        m_events.transform(x, t0, t1, bud);
        return x;
    }

    bool can_label(element_id x) const
    {
        return !m_labels.has(x)
            && (m_blossoms.is_tip(x) || !m_blossoms.in_blossom(x));
    }

    /// Labels what can be labelled before `ends`, by falling serial number of
    /// the predecessor. Along one path those numbers fall already, as a label
    /// points back to an older one. So merging two lists does, with no sort.
    void label_paths(path_positions ends)
    {
        for (std::size_t i = 0; i < 2; ++i)
        {
            m_waiting[i].clear();
            for (std::size_t at = ends[i]; at-- > 1;)
                if (can_label(m_paths[i][at]))
                    m_waiting[i].push_back({ m_paths[i][at],
                        m_labels.serial(m_paths[i][at - 1]) });
        }
        while (!m_waiting[0].empty() || !m_waiting[1].empty())
        {
            const std::size_t i = m_waiting[0].empty()
                || (!m_waiting[1].empty()
                    && m_waiting[0].back().serial < m_waiting[1].back().serial);
            const candidate next = m_waiting[i].back();
            m_waiting[i].pop_back();
            BOOST_ASSERT(m_waiting[i].empty()
                || m_waiting[i].back().serial < next.serial);
            label(next.element, m_paths[1 - i].front(), m_paths[i].front());
        }
    }

    /// Up to and including `ends`.
    void merge_paths(path_positions ends)
    {
        for (std::size_t i = 0; i < 2; ++i)
            for (std::size_t at = 0; at <= ends[i]; ++at)
                m_blossoms.merge(m_paths[0].front(), m_paths[i][at]);
    }

    /// Exchanges the lines and the two singletons of the augmenting path.
    void augment(feasible_base& base)
    {
        for (const element_list& path : m_paths)
            for (const element_id member : path)
            {
                const element_id x = m_elements.stands_for(member);
                if (m_elements.is_twin(x))
                    base.has_line[edge_of(x)]
                        = !m_elements.position_of(x).is_basic;
                else
                    base.has_singleton[m_elements.terminal_of(x)] = false;
            }
        m_events.exchange(m_paths[1], m_paths[0]);
    }

    /// An element to label, with the serial number of its predecessor.
    struct candidate
    {
        element_id element;
        std::uint32_t serial;
    };

    const component& m_part;
    Matrix& m_matrix;
    const element_table& m_elements;
    narrator< Matrix >& m_events;
    progress& m_run;
    search_labels m_labels;
    blossom_partition m_blossoms;
    element_list m_adjacent;
    element_list m_earlier;
    /// The search paths of the scanned element and of the one that it meets.
    std::array< element_list, 2 > m_paths;
    std::array< std::vector< candidate >, 2 > m_waiting;
};

} // namespace parity

} // namespace mader
} // namespace detail
} // namespace boost

#endif
