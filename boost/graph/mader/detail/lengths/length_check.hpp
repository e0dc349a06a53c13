// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_LENGTHS_LENGTH_CHECK_HPP
#define BOOST_GRAPH_MADER_DETAIL_LENGTHS_LENGTH_CHECK_HPP

#include <boost/graph/mader/detail/lengths/length_proof.hpp>
#include <boost/optional/optional.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <numeric>
#include <set>
#include <utility>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

namespace length_check
{

/// After a fault it gives only zeros, which are in every range.
class proof_reader
{
public:
    explicit proof_reader(const length_proof& words)
        : m_words(words)
    {
    }

    bool is_sound() const { return m_is_sound; }
    std::size_t words_left() const { return m_words.size() - m_next; }
    void require(bool holds) { m_is_sound = m_is_sound && holds; }

    std::int64_t word()
    {
        require(words_left() != 0);
        return m_is_sound ? m_words[m_next++] : 0;
    }

    std::uint32_t below(std::size_t limit)
    {
        const std::int64_t x = word();
        require(x >= 0 && x < UINT32_MAX && std::uint64_t(x) < limit);
        return m_is_sound ? static_cast< std::uint32_t >(x) : 0;
    }

    wide_int price()
    {
        const std::int64_t x = word();
        if (x != proof_word::wide)
            return x;
        const wide_int high = digit();
        return high * proof_word::radix + digit();
    }

private:
    std::int64_t digit()
    {
        const std::int64_t x = word();
        require(-proof_word::radix < x && x < proof_word::radix);
        return m_is_sound ? x : 0;
    }

    const length_proof& m_words;
    std::size_t m_next = 0;
    bool m_is_sound = true;
};

/// What the branches above a node say of its packings.
struct branch_state
{
    enum class role : std::uint8_t
    {
        plain,
        /// A terminal that must be covered.
        forced,
        /// A former terminal, which has no edges.
        passed
    };

    id_vector< vertex_id, block_id > block;
    id_vector< vertex_id, role > roles;
    std::set< std::pair< vertex_id, vertex_id > > unused;
    wide_int used_length;

    bool allows(vertex_id v, vertex_id w) const
    {
        return roles[v] != role::passed && roles[w] != role::passed
            && unused.count({ v, w }) == 0 && unused.count({ w, v }) == 0;
    }
};

/// Nested sets of slots. Set 0 holds all, and has no price.
class nested_sets
{
public:
    explicit nested_sets(proof_reader& in)
        : m_sets(std::size_t(1) + in.below(in.words_left()))
    {
        for (std::size_t i = 1; i != m_sets.size(); ++i)
        {
            set& s = m_sets[i];
            s.parent = in.below(i);
            const wide_int price = in.price();
            s.total = m_sets[s.parent].total + price;
            in.require(price >= 0
                && s.total < wide_int(proof_word::radix) * proof_word::radix);
            if (!in.is_sound())
                s.total = 0;
        }
    }

    std::uint32_t read_member(proof_reader& in)
    {
        const std::uint32_t i = in.below(m_sets.size());
        ++m_sets[i].size;
        return i;
    }

    /// Call once, after all members. Returns the most that a matching can gain
    /// from the sets: each holds at most half as many edges as slots.
    wide_int close()
    {
        wide_int gain = 0;
        for (std::size_t i = m_sets.size() - 1; i != 0; --i)
        {
            set& parent = m_sets[m_sets[i].parent];
            parent.size += m_sets[i].size;
            gain += 2 * (m_sets[i].total - parent.total) * (m_sets[i].size / 2);
        }
        for (std::uint32_t i = 1; i != m_sets.size(); ++i)
        {
            const set& parent = m_sets[m_sets[i].parent];
            m_sets[i].head = m_sets[i].size > parent.size / 2 ? parent.head : i;
        }
        return gain;
    }

    /// The sum of the prices of the sets that hold both `a` and `b`.
    wide_int common_price(std::uint32_t a, std::uint32_t b) const
    {
        while (m_sets[a].head != m_sets[b].head)
        {
            std::uint32_t& deeper = m_sets[a].head > m_sets[b].head ? a : b;
            deeper = m_sets[m_sets[deeper].head].parent;
        }
        return m_sets[(std::min)(a, b)].total;
    }

private:
    struct set
    {
        /// With the prices of all that hold it.
        wide_int total = 0;
        std::uint32_t parent = 0;
        std::uint32_t size = 0;
        /// The top of its heavy path. Each other step up doubles the size.
        std::uint32_t head = 0;
    };

    std::vector< set > m_sets;
};

/// Labels, and a solution of the dual of their matching problem.
class leaf
{
public:
    leaf(
        proof_reader& words, const branch_state& state, std::size_t block_count)
        : m_state(state)
        , m_partner(read_couples(words, block_count))
        , m_sets(words)
    {
        for (const block_id b : state.block)
        {
            vertex v {};
            v.is_terminal = b != block_id::none;
            v.label = v.is_terminal ? number(b) : words.below(m_partner.size());
            for (int side = 0; side != (v.is_terminal ? 1 : 2); ++side)
            {
                v.set[side] = m_sets.read_member(words);
                v.price[side] = words.price();
            }
            m_vertices.add(v);
        }
        m_gain = m_sets.close();
    }

    bool is_feasible(const measured_instance& problem) const
    {
        bool holds = true;
        for (const vertex_id v : m_vertices.ids())
        {
            const vertex& a = m_vertices[v];
            holds = holds && (a.is_terminal || fits(a, out, a, in, 0));
            problem.for_each_arc(v,
                [&](vertex_id w, units length)
                {
                    if (v < w && length < too_long
                        && !edge_fits(a, m_vertices[w], length)
                        && m_state.allows(v, w))
                        holds = false;
                });
        }
        return holds;
    }

    /// A packing covers both slots of each non-terminal, the forced terminals,
    /// and at best the cheapest of the others.
    wide_int bound(std::size_t path_count) const
    {
        wide_int sum = -m_gain;
        wide_int ends = 2 * wide_int(path_count);
        std::vector< wide_int > others;
        for (const vertex_id v : m_vertices.ids())
        {
            const vertex& a = m_vertices[v];
            if (a.is_terminal && m_state.roles[v] == branch_state::role::plain)
                others.push_back(a.price[out]);
            else
            {
                sum += a.price[out] + a.price[in];
                ends -= a.is_terminal ? 1 : 0;
            }
        }
        if (ends < 0 || ends > others.size())
            return too_long;
        const auto last = others.begin() + static_cast< std::ptrdiff_t >(ends);
        std::nth_element(others.begin(), last, others.end());
        sum = std::accumulate(others.begin(), last, sum);
        return sum > 0 ? (sum + 1) / 2 : wide_int(0);
    }

private:
    enum : int
    {
        out,
        in
    };

    struct vertex
    {
        wide_int price[2];
        std::uint32_t set[2];
        std::uint32_t label;
        bool is_terminal;
    };

    /// A block in no couple is its own partner.
    static std::vector< std::uint32_t > read_couples(
        proof_reader& words, std::size_t block_count)
    {
        std::vector< std::uint32_t > partner(
            (std::max)(block_count, std::size_t(1)));
        std::iota(partner.begin(), partner.end(), 0U);
        for (std::size_t left = words.below(partner.size()); left != 0; --left)
        {
            const std::uint32_t a = words.below(partner.size());
            const std::uint32_t b = words.below(partner.size());
            words.require(a != b && partner[a] == a && partner[b] == b);
            std::swap(partner[a], partner[b]);
        }
        return partner;
    }

    /// Whether the edge between two slots, if both exist, has no negative
    /// slack.
    bool fits(
        const vertex& a, int i, const vertex& b, int j, units length) const
    {
        if ((a.is_terminal && i == in) || (b.is_terminal && j == in))
            return true;
        const wide_int excess = a.price[i] + b.price[j] - 2 * wide_int(length);
        return excess <= 0
            || excess <= 2 * m_sets.common_price(a.set[i], b.set[j]);
    }

    bool edge_fits(const vertex& a, const vertex& b, units length) const
    {
        const bool crosses = a.label != b.label;
        const bool is_couple = crosses && m_partner[a.label] == b.label;
        const bool touches_couple = crosses
            && (m_partner[a.label] != a.label || m_partner[b.label] != b.label);
        return (is_couple || fits(a, out, b, in, length))
            && (is_couple || fits(a, in, b, out, length))
            && (!crosses || fits(a, out, b, out, length))
            && (!touches_couple || fits(a, in, b, in, length));
    }

    const branch_state& m_state;
    std::vector< std::uint32_t > m_partner;
    nested_sets m_sets;
    id_vector< vertex_id, vertex, std::vector< vertex > > m_vertices;
    wide_int m_gain = 0;
};

/// The way from the root of a proof's tree to the node that is being read.
class branch_stack
{
public:
    explicit branch_stack(const measured_instance& problem)
        : m_problem(problem)
        , m_state { problem.block, {}, {}, 0 }
    {
        m_state.roles.assign(problem.block.size(), role::plain);
    }

    const branch_state& state() const { return m_state; }

    /// Enters the case in which a terminal's edge is not used.
    void read_branch(proof_reader& in)
    {
        const auto s = vertex_id(in.below(m_state.block.size()));
        const auto v = vertex_id(in.below(m_state.block.size()));
        if (!in.is_sound())
            return;
        in.require(m_state.block[s] != block_id::none
            && m_state.block[v] == block_id::none
            && m_problem.between(s, v) != infinite_length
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
            += sign * wide_int(m_problem.between(b.terminal, b.next));
    }

    const measured_instance& m_problem;
    branch_state m_state;
    std::vector< branch > m_branches;
};

} // namespace length_check

/// No packing of `path_count` paths is shorter than the result, which is at
/// most `too_long`. There is none if the proof is malformed or its prices are
/// not feasible. Each leaf takes O(m log n) time.
inline optional< units > proved_bound(const measured_instance& problem,
    std::size_t path_count, const length_proof& proof)
{
    length_check::proof_reader in(proof);
    length_check::branch_stack branches(problem);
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
            in.require(in.is_sound() && l.is_feasible(problem));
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
