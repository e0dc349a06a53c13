// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_TEST_PARITY_AUDITOR_HPP
#define MADER_TEST_PARITY_AUDITOR_HPP

#include "elimination.hpp"
#include "support/problem.hpp"

#include <boost/graph/mader/visitor.hpp>

#include <algorithm>
#include <map>
#include <numeric>
#include <set>
#include <stdexcept>
#include <vector>

namespace mader_test
{

/// How often the searches took each kind of step.
struct census
{
    std::size_t matrices = 0;
    std::map< boost::mader_parity_blossom_kind, std::size_t > blossoms;
    std::size_t row_transforms = 0;
    std::size_t column_transforms = 0;
    std::size_t buds_that_are_transforms = 0;
    std::size_t transforms_on_augmenting_paths = 0;
};

/// Checks every step of the engine against the paper, from its events alone,
/// and throws at the first fault. Pass it in `std::ref`.
class auditor : public boost::default_mader_visitor
{
    using element = boost::mader_parity_element< graph >;
    using kind = boost::mader_parity_element_kind;
    using line = std::pair< std::size_t, std::size_t >;

public:
    auditor(const problem& p, census& seen)
        : m_problem(p)
        , m_seen(seen)
    {
    }

    /// The number of paths that all the bases stand for.
    std::size_t paths() const { return m_paths; }

    void parity_component(
        const boost::mader_parity_component< graph >& part, const graph&)
    {
        m_vertices.assign(part.vertices.begin(), part.vertices.end());
        m_q = part.field_order;
        m_theta.clear();
        for (std::size_t i = 0; i < part.terminals.size(); ++i)
            m_theta[part.terminals.begin()[i]] = part.theta.begin()[i];
        for (const auto& s : m_theta)
            for (const auto& t : m_theta)
                check(s.second < m_q
                        && (s.second == t.second)
                            == (m_problem.block[s.first]
                                == m_problem.block[t.first]),
                    "theta tells the blocks apart");

        m_dimension = 0;
        for (const std::size_t v : m_vertices)
            m_axis[v] = std::exchange(
                m_dimension, m_dimension + 2 - m_theta.count(v));
        m_augmentations = 0;
    }

    void parity_base(
        const boost::mader_parity_base< graph >& base, const graph& g)
    {
        std::set< line > lines;
        for (const auto& e : base.edges)
            lines.insert(line_of(source(e, g), target(e, g)));
        const std::set< std::size_t > singletons(
            base.singletons.begin(), base.singletons.end());
        if (m_augmentations > 0)
            check(lines == m_lines && singletons == m_singletons,
                "the exchange leads to the new base");
        m_lines = lines;
        m_singletons = singletons;

        const std::size_t n = m_vertices.size();
        const std::size_t k = m_theta.size();
        check(count_paths() == m_augmentations, "each exchange gains a path");
        check(
            base.edges.size() == n - k + m_augmentations, "|E[B]| = n - k + p");
        check(m_augmentations <= k / 2, "at most k / 2 augmentations");
    }

    void parity_dependence(
        const boost::mader_dependence_matrix< graph >& d, const graph&)
    {
        ++m_seen.matrices;
        m_rows.assign(d.rows().begin(), d.rows().end());
        m_columns.assign(d.columns().begin(), d.columns().end());
        check_sides();

        matrix a(m_dimension,
            std::vector< std::uint64_t >(m_dimension + m_rows.size()));
        for (std::size_t c = 0; c < m_dimension; ++c)
            write_vector(m_columns[c], a, c);
        for (std::size_t r = 0; r < m_rows.size(); ++r)
            write_vector(m_rows[r], a, m_dimension + r);
        eliminate(a, m_q);

        m_entries.assign(m_rows.size(), {});
        for (std::size_t r = 0; r < m_rows.size(); ++r)
            for (std::size_t c = 0; c < m_dimension; ++c)
            {
                m_entries[r].push_back(a[c][m_dimension + r]);
                check(d(r, c) == m_entries[r][c],
                    "the matrix is that of elimination");
            }
    }

    /// Extends the auditor's own matrix, against which later steps are checked.
    void parity_transform(
        const boost::mader_parity_transform< graph >& t, const graph&)
    {
        const std::uint64_t a = entry(t.first_tip, t.bud);
        const std::uint64_t b = entry(t.second_tip, t.bud);
        check(a != 0 && b != 0, "the tips are adjacent to the bud");
        check(
            t.element.is_basic != t.bud.is_basic, "a transform faces its bud");
        const std::size_t t0 = index_of(t.first_tip);
        const std::size_t t1 = index_of(t.second_tip);
        const auto combine = [&](std::uint64_t x0, std::uint64_t x1)
        { return (a * x1 + (m_q - b) * x0) % m_q; };

        if (t.element.is_basic)
        {
            ++m_seen.column_transforms;
            for (auto& r : m_entries)
                r.push_back(combine(r[t0], r[t1]));
        }
        else
        {
            ++m_seen.row_transforms;
            m_entries.emplace_back();
            for (std::size_t c = 0; c < m_columns.size(); ++c)
                m_entries.back().push_back(
                    combine(m_entries[t0][c], m_entries[t1][c]));
        }
        m_seen.buds_that_are_transforms += t.bud.kind == kind::transform;

        auto& side = t.element.is_basic ? m_columns : m_rows;
        side.push_back(t.element);
        check(count(side, kind::transform) < 2 * count(side, kind::circle_twin),
            "a side has fewer transforms than twins");
    }

    void parity_blossom(
        const boost::mader_parity_blossom< graph >& step, const graph&)
    {
        ++m_seen.blossoms[step.kind];
        check(entry(step.scanned, step.adjacent) != 0,
            "a blossom closes on adjacent elements");
        const bool ends_in_transform = !step.labelled.empty()
            && step.labelled.back().kind == kind::transform;
        check(ends_in_transform
                == (step.kind != boost::mader_parity_blossom_kind::merging),
            "a new bud brings a transform, which is labelled last");
    }

    void parity_exchange(
        const boost::mader_parity_exchange< graph >& change, const graph&)
    {
        ++m_augmentations;
        ++m_paths;
        const std::vector< element > path(
            change.path.begin(), change.path.end());
        for (const element& end : { path.front(), path.back() })
            check(end.kind == kind::singleton && m_singletons.erase(end.source),
                "an augmenting path joins two singletons of the base");
        for (std::size_t i = 1; i + 1 < path.size(); i += 2)
        {
            const line l = line_of(path[i].source, path[i].target);
            check(l == line_of(path[i + 1].source, path[i + 1].target),
                "an augmenting path takes whole lines");
            check(path[i].is_basic == (i % 4 == 3), "the lines alternate");
            check(path[i].is_basic ? m_lines.erase(l) == 1
                                   : m_lines.insert(l).second,
                "no line is taken twice");
        }
        m_seen.transforms_on_augmenting_paths += count(path, kind::transform);
    }

private:
    static void check(bool holds, const char* claim)
    {
        if (!holds)
            throw std::logic_error(std::string("it is not so that ") + claim);
    }

    static line line_of(std::size_t u, std::size_t v)
    {
        return std::minmax(u, v);
    }

    static std::size_t count(const std::vector< element >& elements, kind k)
    {
        return static_cast< std::size_t >(std::count_if(elements.begin(),
            elements.end(), [&](const element& x) { return x.kind == k; }));
    }

    std::size_t index_of(const element& x) const
    {
        const auto& side = x.is_basic ? m_columns : m_rows;
        const auto at = std::find(side.begin(), side.end(), x);
        check(at != side.end(), "every element has been introduced");
        return static_cast< std::size_t >(at - side.begin());
    }

    std::uint64_t entry(const element& x, const element& y) const
    {
        check(x.is_basic != y.is_basic, "adjacent elements face each other");
        return x.is_basic ? m_entries[index_of(y)][index_of(x)]
                          : m_entries[index_of(x)][index_of(y)];
    }

    /// The columns are B, and the rows are the rest of L.
    void check_sides() const
    {
        std::set< line > lines;
        for (const auto& e : m_problem.edges)
            if (e.first != e.second
                && std::binary_search(
                    m_vertices.begin(), m_vertices.end(), e.first))
                lines.insert(line_of(e.first, e.second));
        check(m_columns.size() == m_dimension
                && m_rows.size() == 2 * (lines.size() - m_lines.size()),
            "the matrix has the right shape");
        for (const auto* side : { &m_rows, &m_columns })
            for (const element& x : *side)
            {
                const bool in_base = x.kind == kind::singleton
                    ? m_singletons.count(x.source)
                    : m_lines.count(line_of(x.source, x.target));
                check(in_base == x.is_basic && in_base == (side == &m_columns),
                    "the columns are the base");
            }
    }

    /// Writes the vector of `x`, as the paper defines it, into a column.
    void write_vector(const element& x, matrix& a, std::size_t c) const
    {
        const auto write_twin = [&](std::size_t v, std::uint64_t mu)
        {
            if (x.kind != kind::bullet_twin)
                a[m_axis.at(v)][c] = mu;
            else if (m_theta.count(v))
                a[m_axis.at(v)][c] = mu * m_theta.at(v) % m_q;
            else
                a[m_axis.at(v) + 1][c] = mu;
        };
        write_twin(x.source, 1);
        if (x.kind != kind::singleton)
            write_twin(x.target, m_q - 1);
    }

    /// Checks conditions (a) to (e) of Lemmas 3 and 4, and counts the trees
    /// with two terminals.
    std::size_t count_paths() const
    {
        std::vector< std::size_t > tree(m_problem.size());
        std::iota(tree.begin(), tree.end(), std::size_t(0));
        for (const line& l : m_lines)
        {
            const std::size_t from = tree[l.first];
            const std::size_t to = tree[l.second];
            check(from != to, "G[B] is a forest");
            std::replace(tree.begin(), tree.end(), from, to);
        }

        std::map< std::size_t, std::set< int > > blocks;
        std::map< std::size_t, std::size_t > weight;
        for (const auto& t : m_theta)
        {
            check(blocks[tree[t.first]].insert(m_problem.block[t.first]).second,
                "a tree meets a block at most once");
            weight[tree[t.first]] += 1 + m_singletons.count(t.first);
        }
        for (const std::size_t v : m_vertices)
            check(weight[tree[v]] == 2,
                "a tree has two terminals, or one with its singleton");
        return m_theta.size() - blocks.size();
    }

    const problem& m_problem;
    census& m_seen;
    std::size_t m_paths = 0;

    std::vector< std::size_t > m_vertices;
    std::uint64_t m_q = 0;
    std::map< std::size_t, std::uint64_t > m_theta;
    /// Each vertex's first coordinate in W.
    std::map< std::size_t, std::size_t > m_axis;
    std::size_t m_dimension = 0;
    std::size_t m_augmentations = 0;

    std::set< line > m_lines;
    std::set< std::size_t > m_singletons;
    std::vector< element > m_rows;
    std::vector< element > m_columns;
    matrix m_entries;
};

} // namespace mader_test

#endif
