// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_MADER_DETAIL_CORE_MODEL_OBSERVER_HPP
#define BOOST_GRAPH_MADER_DETAIL_CORE_MODEL_OBSERVER_HPP

#include <boost/graph/mader/detail/core/model/compact_graph.hpp>
#include <boost/graph/mader/detail/core/model/ids.hpp>
#include <boost/graph/mader/visitor.hpp>

#include <cstddef>
#include <vector>

namespace boost
{
namespace detail
{
namespace mader
{

struct spanning_forest;

template < class T >
iterator_range< const T* > range_of(const std::vector< T >& items)
{
    return { items.data(), items.data() + items.size() };
}

/// Edges that enter and leave a packing.
template < class Step > struct basic_exchange
{
    std::vector< Step > added;
    std::vector< Step > removed;

    void clear()
    {
        added.clear();
        removed.clear();
    }

    BOOST_NOINLINE void append(const basic_exchange& more)
    {
        for (const Step e : more.added)
            added.push_back(e);
        for (const Step e : more.removed)
            removed.push_back(e);
    }
};

using exchange = basic_exchange< vertex_pair >;

/// The same, each for so many paths.
template < class Step > struct counted_exchange
{
    basic_exchange< Step > steps;
    std::vector< std::uint64_t > added_counts;
    std::vector< std::uint64_t > removed_counts;
};

/// The events that somebody listens to. No other is prepared or sent.
struct interests
{
    bool forest = false;
    bool phase = false;
    bool blossom = false;
    bool augment = false;
    bool stop = false;
    bool parity_component = false;
    bool parity_base = false;
    bool parity_dependence = false;
    bool parity_transform = false;
    bool parity_blossom = false;
    bool parity_exchange = false;
};

/// A visitor, as the engines see it: in ids, and behind one type, so that they
/// are compiled once for all graphs and visitors. This base listens to nothing.
class observer
{
public:
    explicit observer(interests wanted = {})
        : m_wanted(wanted)
    {
    }
    observer(const observer&) = delete;
    observer& operator=(const observer&) = delete;
    virtual ~observer() = default;

    const interests& wants() const { return m_wanted; }

    virtual void forest(const spanning_forest&) { }
    virtual void start_phase(const mader_phase&) { }
    virtual void finish_phase(const mader_phase&) { }
    virtual void blossom(vertex_pair /* bridge */,
        const std::vector< vertex_id >& /* arrivals */)
    {
    }
    virtual void augment(
        std::size_t /* size */, vertex_pair /* covered */, const exchange&)
    {
    }
    virtual bool should_stop() { return false; }

    virtual void parity_component(
        const mader_parity_component< compact_graph >&)
    {
    }
    virtual void parity_base(const std::vector< vertex_pair >& /* edges */,
        const std::vector< vertex_id >& /* singletons */)
    {
    }
    virtual void parity_dependence(
        mader_parity_elements< compact_graph > /* rows */,
        mader_parity_elements< compact_graph > /* columns */,
        const matrix_entries&)
    {
    }
    virtual void parity_transform(
        const mader_parity_transform< compact_graph >&)
    {
    }
    virtual void parity_blossom(const mader_parity_blossom< compact_graph >&) {
    }
    virtual void parity_exchange(const mader_parity_exchange< compact_graph >&)
    {
    }

private:
    interests m_wanted;
};

} // namespace mader
} // namespace detail
} // namespace boost

#endif
