// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "model/lengths.hpp"

#include <limits>

namespace mader
{
namespace
{

template < typename T > class length_sum
{
public:
    length_sum(const instance& problem, const question& asked)
        : m_problem(problem)
        , m_asked(asked)
    {
    }

    void add(const counted_path& one, std::uint64_t uses)
    {
        const auto times = static_cast< T >(uses);
        for (const edge_id e : one.edges)
            std::visit(
                [&](const auto& lengths) {
                    add(lengths.empty() ? 1 : static_cast< T >(lengths[e]),
                        times);
                },
                m_problem.lengths);
        if (m_asked.vertex_lengths)
            for (const vertex v : one.vertices)
                add(length_as< T >(m_asked.vertex_lengths->of[v]), times);
    }

    std::optional< total_length > total() const
    {
        return m_fits ? std::optional< total_length >(m_total) : std::nullopt;
    }

private:
    void add(T length, T times)
    {
        m_fits = m_fits
            && length <= ((std::numeric_limits< T >::max)() - m_total) / times;
        if (m_fits)
            m_total += length * times;
    }

    const instance& m_problem;
    const question& m_asked;
    T m_total = 0;
    bool m_fits = true;
};

template < typename Add >
std::optional< total_length > add_up(
    const instance& problem, const question& asked, Add add_to)
{
    const auto finish = [&](auto sum)
    {
        add_to(sum);
        return sum.total();
    };
    return has_whole_lengths(problem, asked)
        ? finish(length_sum< std::int64_t >(problem, asked))
        : finish(length_sum< double >(problem, asked));
}

} // namespace

bool has_whole_lengths(const instance& problem, const question& asked)
{
    return std::holds_alternative< std::vector< std::int64_t > >(
               problem.lengths)
        && (!asked.vertex_lengths
            || std::holds_alternative< std::int64_t >(
                asked.vertex_lengths->usual));
}

std::optional< total_length > length_of(
    const instance& problem, const question& asked, const counted_path& one)
{
    return add_up(problem, asked, [&](auto& sum) { sum.add(one, 1); });
}

std::optional< total_length > length_of(
    const instance& problem, const answer& result)
{
    return add_up(problem, *result.asked,
        [&](auto& sum)
        {
            for (const counted_path& each : result.paths)
                sum.add(each, each.count);
        });
}

vertex_values< total_length > in_one_type(std::vector< total_length > lengths)
{
    total_length zero = std::int64_t { 0 };
    for (const total_length& each : lengths)
        if (std::holds_alternative< double >(each))
            zero = 0.0;
    if (std::holds_alternative< double >(zero))
        for (total_length& each : lengths)
            each = length_as< double >(each);
    return { zero, std::move(lengths) };
}

} // namespace mader
