// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_OPTIONS_HPP
#define BOOST_GRAPH_MADER_OPTIONS_HPP

#include <cstddef>
#include <cstdint>
#include <stdexcept>
#include <string>

namespace boost
{

enum class mader_engine
{
    /// The blossom search: O(k m alpha) time, O(n + m) memory.
    blossom,
    /// Iwata and Kinoshita's algorithm: O(m n k) time, O(m n) memory.
    matroid_parity
};

/// What paths may share, where no capacity says otherwise.
enum class mader_disjoint
{
    /// No vertex.
    vertex,
    /// Their ends. An edge between two terminals carries one path.
    open,
    /// Any vertex, but no edge.
    edge
};

/// Which packing to choose, among those with the most paths.
enum class mader_goal
{
    /// Any.
    most,
    /// A short one, with a bound on the least length. It is the shortest if
    /// there are two blocks.
    near_shortest,
    /// The shortest, with a proof.
    shortest
};

struct mader_options
{
    mader_engine engine = mader_engine::blossom;

    /// Stop as soon as the packing has this many paths.
    std::size_t max_paths = SIZE_MAX;

    /// The most bytes that the matrices of the parity engine, or of
    /// `s_path_delta_matroid`, may take. It also limits the copies of vertices
    /// that the shortest packing needs under capacities.
    std::size_t memory_limit = std::size_t(1) << 31;

    /// If false, no shortcut runs: each path comes from a phase of the search,
    /// as it is found. That is slower, and easier for a visitor to follow.
    bool greedy_start = true;
};

/// The matrices would need more than `mader_options::memory_limit`.
class mader_memory_limit_exceeded : public std::length_error
{
public:
    /// The last two say what needs the memory, and what a caller can use
    /// instead.
    mader_memory_limit_exceeded(std::uintmax_t need, std::uintmax_t limit,
        const char* user = "the matroid parity engine",
        const char* instead = "the default engine (blossom)")
        : std::length_error(user + (" needs " + std::to_string(need))
            + " bytes, and the memory limit is " + std::to_string(limit)
            + " bytes; use " + instead
            + ", which needs only linear memory, or raise the limit")
        , m_need(need)
        , m_limit(limit)
    {
    }

    std::uintmax_t need() const noexcept { return m_need; }
    std::uintmax_t limit() const noexcept { return m_limit; }

private:
    std::uintmax_t m_need;
    std::uintmax_t m_limit;
};

} // namespace boost

#endif
