// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// Boost.Graph's own headers declare names in boost and boost::detail. None may
// hide or clash with what the library means, whichever comes first.

#ifdef LIBRARY_FIRST
#include "../network/every_function.hpp"
#endif

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/adjacency_matrix.hpp>
#include <boost/graph/astar_search.hpp>
#include <boost/graph/betweenness_centrality.hpp>
#include <boost/graph/boyer_myrvold_planar_test.hpp>
#include <boost/graph/boykov_kolmogorov_max_flow.hpp>
#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/copy.hpp>
#include <boost/graph/dijkstra_shortest_paths.hpp>
#include <boost/graph/filtered_graph.hpp>
#include <boost/graph/graph_utility.hpp>
#include <boost/graph/graphviz.hpp>
#include <boost/graph/grid_graph.hpp>
#include <boost/graph/isomorphism.hpp>
#include <boost/graph/labeled_graph.hpp>
#include <boost/graph/max_cardinality_matching.hpp>
#include <boost/graph/maximum_weighted_matching.hpp>
#include <boost/graph/push_relabel_max_flow.hpp>
#include <boost/graph/reverse_graph.hpp>
#include <boost/graph/subgraph.hpp>
#include <boost/graph/undirected_graph.hpp>
#include <boost/graph/vector_as_graph.hpp>

#include "../network/every_function.hpp"

/// Neither the graph nor the map has a namespace that leads to BGL's functions.
bool use_everything(
    const std::vector< std::vector< int > >& lists, const int* map)
{
    const auto g = boost::make_symmetric_graph(lists);
    return !mader_test::solve_every_problem(g, map).empty()
        && mader_test::verify_every_answer(g, map);
}
