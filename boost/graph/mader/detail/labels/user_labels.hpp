// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_LABELS_USER_LABELS_HPP
#define BOOST_GRAPH_MADER_DETAIL_LABELS_USER_LABELS_HPP

#include <boost/config.hpp> // Boost 1.74's exception.hpp needs it first
#include <boost/graph/exception.hpp>
#include <boost/graph/mader/detail/events/visitor_events.hpp>
#include <boost/graph/mader/detail/graph/export.hpp>
#include <boost/graph/mader/detail/labels/engine.hpp>
#include <boost/graph/mader/detail/solve.hpp>
#include <boost/graph/mader/detail/verify/claims.hpp>
#include <boost/graph/mader/edge_packing.hpp>
#include <boost/throw_exception.hpp>
#include <boost/type_traits/make_void.hpp>

#include <cstddef>
#include <functional>
#include <limits>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

/// Labels are compared as blocks are: with `==` if they have a hash, or else
/// with `<`.
template < class Label >
bool are_equal(const Label& a, const Label& b, std::true_type /* has_hash */)
{
    return a == b;
}
template < class Label >
bool are_equal(const Label& a, const Label& b, std::false_type)
{
    return !std::less< Label >()(a, b) && !std::less< Label >()(b, a);
}

BOOST_NORETURN BOOST_NOINLINE inline void reject_carry(
    const char* fault, step e, const char* outcome)
{
    BOOST_THROW_EXCEPTION(bad_graph(std::string("carry ") + fault
        + ": a label that crosses the edge from vertex "
        + std::to_string(number(e.source)) + " to vertex "
        + std::to_string(number(e.target)) + ' ' + outcome));
}

/// The type of an optional's value, or else the label's own.
template < class Label, class Enable = void > struct label_value
{
    using type = Label;
};
template < class Label >
struct label_value< Label,
    void_t< decltype(std::declval< Label >().has_value()),
        typename Label::value_type > >
{
    using type = typename Label::value_type;
};

/// Whether `x` survives its conversion to a `Number`. An unsigned integer is a
/// residue, so it may wrap round.
template < class Number, class Result >
bool fits_in(Result x, std::true_type /* both are numbers */)
{
    using limits = std::numeric_limits< Number >;
    if (std::is_same< Number, Result >::value
        || (std::is_integral< Result >::value && !limits::is_signed
            && !std::is_same< Number, bool >::value))
        return true;
    // Converting a real number that is out of range is undefined.
    using real = long double;
    if (std::is_floating_point< Result >::value
        && !(real(x) >= real(limits::lowest())
            && real(x) <= real((limits::max)())))
        return false;
    return static_cast< Result >(static_cast< Number >(x)) == x;
}
template < class Number, class Result >
bool fits_in(const Result&, std::false_type)
{
    return true;
}

/// A result that was cut to size could make a non-zero path look zero.
template < class Label, class Result > Label to_label(step e, Result&& x)
{
    using value = typename label_value< Label >::type;
    constexpr bool are_numbers = std::is_arithmetic< value >::value
        && std::is_arithmetic< std::decay_t< Result > >::value;
    if (!mader::fits_in< value >(
            x, std::integral_constant< bool, are_numbers >()))
        reject_carry("returns a number that the start map's type cannot hold",
            e, "needs a wider type");
    using converted = std::conditional_t< are_numbers, value, Result&& >;
    return static_cast< Label >(static_cast< converted >(x));
}

/// `edge` is the user's descriptor of `e`.
template < class Carry, class Edge, class Label >
auto call_carry(Carry& carry, step e, const Edge& edge, const Label& x,
    int /* first */) -> decltype(void(carry(edge, x)), Label(x))
{
    return mader::to_label< Label >(e, carry(edge, x));
}

/// The `carry` of an optional label may take its value instead. No edge then
/// changes an empty one, which anyone's certificate may hold.
template < class Carry, class Edge, class Label >
auto call_carry(Carry& carry, step e, const Edge& edge, const Label& x, long)
    -> decltype(void(carry(edge, *x)), Label(x))
{
    return x ? mader::to_label< Label >(e, carry(edge, *x)) : x;
}

/// The `carry` of odd paths.
struct flip_parity
{
    template < class Edge > int operator()(const Edge&, int x) const
    {
        return x ^ 1;
    }
};

/// Every call of `carry` is checked against its reverse. So what a run has seen
/// of an arc is part of a bijection, whatever `carry` does elsewhere.
template < class View, class StartMap, class Carry >
class user_labels final : public label_store
{
public:
    using label = value_of< StartMap >;

    user_labels(const View& view, StartMap start, Carry carry_label)
        : m_view(view)
        , m_start(std::move(start))
        , m_carry(std::move(carry_label))
        , m_edges(view)
    {
        m_problem.graph = m_edges.graph;
        m_problem.labels = this;
        m_problem.block.assign(view.size(), block_id::none);
        m_problem.block_count = 1;
        read_starts();
        // So far the first terminal's label is held.
        if (!m_cells.empty())
            try_every_edge(held());
    }

    const labelled_instance& problem() const { return m_problem; }
    const edge_table< View >& edges() const { return m_edges; }
    label& at(vertex_id v, block_id cell)
    {
        return m_cells[cells_per_vertex * number(v) + number(cell)];
    }

    void read_starts()
    {
        for (const vertex_id v : m_view.ids())
            if (m_view.contains(v))
                mader::if_terminal(m_start, m_view.descriptor(v),
                    [&](const label& value)
                    {
                        make_cells(value);
                        m_problem.block[v] = start_cell();
                        at(v, start_cell()) = value;
                    });
    }

    /// Returns a checked answer. `call` is on the same graph.
    template < class Call > labelled_solution solve(Call& call)
    {
        labelled_solution answer = mader::solve_labelled(
            m_problem, call.options, *call.make_bridge(&m_edges));
        // The check does not trust what the search has left in the cells.
        read_starts();
        mader::require_sound(m_problem, answer);
        return answer;
    }

    /// The vertices that have one label are gathered into one region.
    auto export_packing(labelled_solution answer)
    {
        using result = mader_edge_packing< typename View::vertex_type,
            typename View::edge_type, label >;
        block_numbering< label > numbering(m_view.size());
        placement& places = answer.proof.places;
        for (const vertex_id v : places.ids())
            if (mader::is_region(places[v]))
                places[v] = mader::region_of(
                    numbering(at(v, mader::block_of(places[v]))));
        return result(mader::export_paths(m_edges, std::move(answer.paths)),
            { answer.is_maximum,
                mader::export_certificate(
                    m_view, answer.proof, numbering.names()) });
    }

    /// Any label may name a region, even one that would mark no terminal.
    template < class Paths, class Certificate >
    auto verify(const Paths& paths, const Certificate& claimed)
    {
        typename edge_table< View >::bundle_index bundles;
        claim_check< View, true > claim(m_view,
            [&](const typename View::edge_type& e)
            { return m_edges.find(e, bundles); });
        return claim.verify(m_problem, paths, claimed,
            [this](const label& name, vertex_id v)
            {
                if (v == vertex_id::none)
                    return place::nowhere;
                make_cells(name);
                held() = name;
                return mader::region_of(keep(v, find_held(v)));
            });
    }

    block_id carry(step e, block_id cell) override
    {
        held() = across(e, at(e.source, cell));
        return find_held(e.target);
    }
    block_id carry_on(step e) override
    {
        held() = across(e, held());
        return find_held(e.target);
    }
    void put(vertex_id v, block_id cell) override { at(v, cell) = held(); }

private:
    static constexpr std::size_t cells_per_vertex = number(no_cell());

    /// A label need not have a default value, so any will do.
    void make_cells(const label& any)
    {
        if (m_cells.empty())
            m_cells.assign(cells_per_vertex * m_view.size() + 1, any);
    }

    label& held() { return m_cells.back(); }

    block_id find_held(vertex_id v)
    {
        for (const block_id cell : id_range< block_id >(cells_per_vertex))
            if (mader::are_equal(at(v, cell), held(), has_hash< label >()))
                return cell;
        return no_cell();
    }

    label once(step e, const label& x)
    {
        return mader::call_carry(m_carry, e, m_edges[e.arc], x, 0);
    }

    label across(step e, const label& x)
    {
        label y = once(e, x);
        if (!mader::are_equal(once(reversed(e), y), x, has_hash< label >()))
            reject_carry("is not undone by its reverse", e,
                "and back comes back changed");
        return y;
    }

    /// Finds the usual mistakes on edges that a search would not reach too.
    void try_every_edge(const label& x)
    {
        for (const edge_id e : m_edges.graph.edges())
            across(m_edges.graph.step_along(mader::upward(e)), x);
    }

    const View& m_view;
    StartMap m_start;
    Carry m_carry;
    labelled_instance m_problem;
    const edge_table< View > m_edges;
    /// The held label comes last. There are none until a terminal or a claimed
    /// region has a label.
    std::vector< label > m_cells;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
