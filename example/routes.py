# Copyright 2026 The mader_s_path_packing authors.
# Distributed under the Boost Software License, Version 1.0. (See accompanying
# file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

"""Usage: routes.py PICTURE. Draws three routes across a river."""

import random
import sys

# tag::routes[]
import matplotlib.pyplot as plt
import networkx as nx

import mader
# end::routes[]

# Streets of random lengths, and a river with two bridges.
G = nx.grid_2d_graph(12, 6)
G.remove_edges_from(((5, y), (6, y)) for y in [0, 2, 3, 5])
rng = random.Random(1)
nx.set_edge_attributes(G, {e: 1 + rng.random() for e in G.edges}, "length")
pos = {v: v for v in G}

# tag::routes[]

s, t = (1, 2), (10, 3)
routes = mader.least_shared_paths(G, s, t, k=3, weight="length")

plt.figure(figsize=(7, 3.3))
nx.draw(G, pos, node_size=8, node_color="silver", edge_color="silver")
for i, edges in enumerate(routes.edge_paths):
    nx.draw_networkx_edges(G, pos, edges, edge_color=f"C{i}", width=8 - 3 * i)
nx.draw_networkx_nodes(G, pos, [s, t], 150, "black")
nx.draw_networkx_nodes(G, pos, routes.shared.nodes, 150, "red")
# end::routes[]
plt.savefig(sys.argv[1])
