// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_LENGTHS_LENGTH_CHECK_HPP
#define BOOST_GRAPH_MADER_DETAIL_LENGTHS_LENGTH_CHECK_HPP

#include <boost/graph/mader/detail/lengths/leaf_check.hpp>
#include <boost/optional/optional.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

// The verifier of a `length_proof`. It shares no code with the search, and
// trusts no word.

namespace boost
{
namespace detail
{
namespace mader
{

namespace length_check
{

/// The way from the root of a proof's tree to the node that is being read.
class branch_stack
{
public:
    branch_stack(const instance& problem, const arc_lengths& arcs)
        : m_arcs(arcs)
        , m_state { problem.block, {}, {}, 0 }
    {
        m_state.roles.assign(problem.block.size(), role::plain);
    }

    const branch_state& state() const { return m_state; }

    /// Enters the case in which a terminal's edge is not used.
    void read_branch(proof_reader& in)
    {
        const auto s = make_id< vertex_id >(in.below(m_state.block.size()));
        const auto v = make_id< vertex_id >(in.below(m_state.block.size()));
        if (!in.is_sound())
            return;
        const row next = m_arcs.graph.neighbours(s);
        in.require(m_state.block[s] != block_id::none
            && m_state.block[v] == block_id::none
            && std::find(next.begin(), next.end(), v) != next.end()
            && m_state.allows(s, v));
        m_branches.push_back({ s, v, m_state.roles[s], false });
        m_state.unused.insert({ s, v });
    }

    /// Goes from a leaf to the next case. Returns false if there is none.
    bool advance()
    {
        for (; !m_branches.empty() && m_branches.back().is_used;
             m_branches.pop_back())
        {
            const branch& b = m_branches.back();
            move_terminal(b, -1);
            m_state.roles[b.terminal] = b.old_role;
            m_state.roles[b.next] = role::plain;
        }
        if (m_branches.empty())
            return false;
        branch& b = m_branches.back();
        b.is_used = true;
        m_state.unused.erase({ b.terminal, b.next });
        move_terminal(b, 1);
        m_state.roles[b.terminal] = role::passed;
        m_state.roles[b.next] = role::forced;
        return true;
    }

private:
    using role = branch_state::role;

    struct branch
    {
        vertex_id terminal;
        vertex_id next;
        role old_role;
        bool is_used;
    };

    void move_terminal(const branch& b, int sign)
    {
        std::swap(m_state.block[b.terminal], m_state.block[b.next]);
        m_state.used_length
            += sign * wide_int(m_arcs.between(b.terminal, b.next));
    }

    const arc_lengths& m_arcs;
    branch_state m_state;
    std::vector< branch > m_branches;
};

} // namespace length_check

/// No packing of `path_count` paths is shorter than the result, which is at
/// most `too_long`. There is none if the proof is malformed or its prices are
/// not feasible. Each leaf takes O(m log n) time.
inline optional< units > proved_bound(const instance& problem,
    const arc_lengths& arcs, std::size_t path_count, const length_proof& proof)
{
    length_check::proof_reader in(proof);
    length_check::branch_stack branches(problem, arcs);
    wide_int least = too_long;
    in.require(in.word() == proof_word::format);
    while (in.is_sound())
    {
        const std::int64_t kind = in.below(3);
        if (kind == proof_word::branch)
        {
            branches.read_branch(in);
            continue;
        }
        wide_int bound = branches.state().used_length;
        if (kind == proof_word::leaf)
        {
            const length_check::leaf l(
                in, branches.state(), problem.block_count);
            in.require(in.is_sound() && l.is_feasible(arcs));
            bound += l.bound(path_count);
        }
        least = (std::min)(least, bound);
        if (!branches.advance())
            break;
    }
    if (!in.is_sound() || in.words_left() != 0)
        return none;
    return static_cast< units >(least);
}

} // namespace mader
} // namespace detail
} // namespace boost

#endif
