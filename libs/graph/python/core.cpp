// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// The module mader._core: the network, with nodes, edges and blocks as numbers.
// The Python side checks every argument, and lets in one call at a time. Calls
// run without the interpreter's lock, so they take and return only C++ values.

#include <pybind11/functional.h>
#include <pybind11/stl.h>

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/mader/multiway_cut.hpp>
#include <boost/graph/mader/network.hpp>

#include <array>
#include <chrono>
#include <cmath>
#include <cstdint>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <tuple>
#include <vector>

namespace
{

namespace py = pybind11;
using std::size_t;
using std::vector;

using numbers = vector< size_t >;
using query = boost::mader_query< size_t >;
using unlocked = py::call_guard< py::gil_scoped_release >;

/// Edges, each as its source, its target and its number.
using steps = vector< std::array< size_t, 3 > >;
using items = std::pair< numbers, steps >;
using counted_paths = vector< std::pair< steps, std::uint64_t > >;

/// The cut, the regions, the block of the rest if any, and what is unplaced.
using certificate
    = std::tuple< items, std::map< int, items >, vector< int >, numbers >;

using namer = std::function< std::string(size_t) >;
using callback = std::function< void(
    size_t, size_t, size_t, std::uint64_t, steps, steps, steps) >;

/// The bundle of an edge is its number.
template < class Direction >
using graph = boost::adjacency_list< boost::vecS, boost::vecS, Direction,
    boost::no_property, size_t >;

template < class Edges, class Graph >
steps steps_of(const Edges& edges, const Graph& g)
{
    steps found;
    found.reserve(edges.size());
    for (const auto& e : edges)
        found.push_back({ source(e, g), target(e, g), g[e] });
    return found;
}

/// Stops a search at its time limit, and throws on Ctrl-C.
struct watch : boost::default_mader_visitor
{
    using clock = std::chrono::steady_clock;

    bool should_stop()
    {
        const double now
            = std::chrono::duration< double >(clock::now() - start).count();
        // Taking the lock may mean waiting for another thread, so it is rare.
        if (now > last_look + 0.05)
        {
            last_look = now;
            const py::gil_scoped_acquire lock;
            if (PyErr_CheckSignals() != 0)
                throw py::error_already_set();
        }
        return now >= time_limit;
    }

    double time_limit = HUGE_VAL;
    double last_look = 0;
    clock::time_point start = clock::now();
};

/// A type of its own, since augmentations are prepared only if they are wanted.
struct reporter : watch
{
    template < class Graph >
    void augment(const boost::mader_augmentation< Graph >& a, const Graph& g)
    {
        report(a.size, a.source, a.target, a.count, steps_of(a.added, g),
            steps_of(a.removed, g), steps_of(a.walk, g));
    }

    callback report;
};

template < class Direction, class Length > class network
{
    using edge = typename graph< Direction >::edge_descriptor;

    struct claimed_path
    {
        const vector< edge >& edges() const { return along; }
        std::uint64_t count() const { return uses; }

        vector< edge > along;
        std::uint64_t uses;
    };

public:
    /// A map that is empty is not set.
    network(size_t size, const numbers& sources, const numbers& targets,
        const vector< Length >& lengths, const numbers& edge_capacities,
        const numbers& node_capacities)
        : m_graph(size)
        , m_edges(add_edges(sources, targets))
        , m_net(boost::make_mader_network< Length >(m_graph))
    {
        const auto index = get(boost::edge_bundle, m_graph);
        if (!lengths.empty())
            m_net.set_edge_lengths(
                boost::make_iterator_property_map(lengths.data(), index));
        if (!edge_capacities.empty())
            m_net.set_edge_capacities(boost::make_iterator_property_map(
                edge_capacities.data(), index));
        if (!node_capacities.empty())
            m_net.set_vertex_capacities(node_capacities.data());
    }

    void set_closed(const numbers& nodes, const numbers& edges, bool is_closed)
    {
        for (const size_t v : nodes)
            is_closed ? m_net.close_vertex(v) : m_net.reopen_vertex(v);
        for (const size_t i : edges)
            if (const edge e = m_edges[i];
                source(e, m_graph) != target(e, m_graph))
                is_closed ? m_net.close_edge(e) : m_net.reopen_edge(e);
    }

    auto solve(const query& q, double time_limit, const callback& report)
    {
        const watch timer { {}, time_limit };
        const auto found = report ? m_net.solve(q, reporter { timer, report })
                                  : m_net.solve(q, timer);
        counted_paths paths;
        for (const auto& path : found.distinct_paths())
            paths.emplace_back(steps_of(path.edges(), m_graph), path.count());

        const auto& proof = found.certificate();
        std::map< int, items > regions;
        for (const auto& region : proof.regions())
            regions[region.block].first.assign(
                region.vertices.begin(), region.vertices.end());
        for (const auto& [e, block] : proof.region_edges())
            regions[block].second.push_back(
                { source(e, m_graph), target(e, m_graph), m_graph[e] });
        return std::tuple(paths, found.is_maximum(), found.is_shortest(),
            found.length_proof(), items_of(found.bottleneck()),
            items_of(found.shared()),
            certificate({ proof.cut(), steps_of(proof.cut_edges(), m_graph) },
                regions,
                proof.rest() ? vector { *proof.rest() } : vector< int >(),
                proof.unplaced()));
    }

    items hitting_set(const query& q)
    {
        return items_of(m_net.hitting_set(q, m_net.solve(q, watch())));
    }

    auto multiway_cut(const vector< int >& blocks, const numbers& weights)
    {
        const auto cut = boost::multiway_cut(m_graph, blocks.data(),
            weights.data(), boost::mader_options(), watch());
        return std::tuple(*cut.vertices, cut.weight, cut.lower_bound);
    }

    auto all_pairs(const numbers& sites, const query& q)
    {
        return m_net.all_pairs(sites, q.disjoint, watch());
    }

    auto verify_nodes(
        const query& q, const vector< numbers >& paths, const namer& name)
    {
        const auto verdict = m_net.verify(q, paths);
        return std::pair(bool(verdict), verdict.message(name));
    }

    auto verify_edges(const query& q, const counted_paths& given,
        const std::optional< certificate >& of_size,
        const std::optional< boost::mader_length_proof >& of_length,
        const namer& name)
    {
        vector< claimed_path > paths;
        for (const auto& [path, count] : given)
            paths.push_back({ edges_of(path), count });
        auto verdict = of_length ? m_net.verify_shortest(q, paths, *of_length)
                                 : m_net.verify(q, paths);
        if (verdict && of_size)
            verdict = m_net.verify(q, paths, read(*of_size));
        return std::pair(bool(verdict), verdict.message(name));
    }

private:
    vector< edge > add_edges(const numbers& sources, const numbers& targets)
    {
        vector< edge > added(sources.size());
        for (size_t i = 0; i != sources.size(); ++i)
            added[i] = add_edge(sources[i], targets[i], i, m_graph).first;
        return added;
    }

    /// Each points as its step does. The verifier finds one that cannot.
    vector< edge > edges_of(const steps& given) const
    {
        vector< edge > edges;
        for (const auto& [u, v, i] : given)
            edges.emplace_back(u, v, m_edges[i].get_property());
        return edges;
    }

    items items_of(
        const boost::mader_vertices_and_edges< size_t, edge >& found) const
    {
        return { found.vertices, steps_of(found.edges, m_graph) };
    }

    auto read(const certificate& given) const
    {
        const auto& [cut, regions, rest, unplaced] = given;
        boost::mader_network_certificate< size_t, edge, int > proof;
        for (const size_t v : cut.first)
            proof.add_cut_vertex(v);
        for (const edge& e : edges_of(cut.second))
            proof.add_cut_edge(e);
        for (const auto& [block, region] : regions)
        {
            proof.add_region(block, region.first);
            for (const edge& e : edges_of(region.second))
                proof.add_region_edge(block, e);
        }
        for (const int block : rest)
            proof.set_rest(block);
        for (const size_t v : unplaced)
            proof.add_unplaced_vertex(v);
        return proof;
    }

    graph< Direction > m_graph;
    vector< edge > m_edges;
    decltype(boost::make_mader_network< Length >(m_graph)) m_net;
};

template < class Direction, class Length >
auto bind_network(py::module_& core, const char* name)
{
    using type = network< Direction, Length >;
    return py::class_< type >(core, name)
        .def(py::init< size_t, numbers, numbers, vector< Length >, numbers,
            numbers >())
        .def("set_closed", &type::set_closed)
        .def("solve", &type::solve, unlocked())
        .def("hitting_set", &type::hitting_set, unlocked())
        .def("all_pairs", &type::all_pairs, unlocked())
        .def("verify_nodes", &type::verify_nodes, unlocked())
        .def("verify_edges", &type::verify_edges, unlocked());
}

query make_query(const vector< std::pair< size_t, int > >& terminals,
    int disjoint, int goal, size_t min_paths, size_t max_paths)
{
    query q;
    for (const auto& [v, block] : terminals)
        q.add_terminal(v, block);
    q.disjoint = boost::mader_disjoint(disjoint);
    q.goal = boost::mader_goal(goal);
    q.min_paths = min_paths;
    q.max_paths = max_paths;
    return q;
}

} // namespace

PYBIND11_MODULE(_core, core)
{
    using boost::directedS;
    using boost::undirectedS;

    core.attr("UNLIMITED") = SIZE_MAX;
    py::register_local_exception< std::domain_error >(core, "Unbounded");
    py::register_local_exception< std::overflow_error >(
        core, "TooLarge", PyExc_ValueError);
    py::class_< query >(core, "Query").def(py::init(&make_query));
    bind_network< undirectedS, std::int64_t >(core, "Graph")
        .def("multiway_cut",
            &network< undirectedS, std::int64_t >::multiway_cut, unlocked());
    bind_network< undirectedS, double >(core, "FloatGraph");
    bind_network< directedS, std::int64_t >(core, "DiGraph");
    bind_network< directedS, double >(core, "FloatDiGraph");
}
