// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_FORMATS_COMMON_EDGE_NUMBERS_HPP
#define MADER_FORMATS_COMMON_EDGE_NUMBERS_HPP

#include "formats/common/arcs.hpp"
#include "formats/common/edge_column.hpp"

#include <optional>
#include <string>
#include <vector>

namespace mader
{

// Gives a graph the labels, lengths and capacities that the options ask for, if
// any, and sees to it that two listings of one edge agree on them.
class edge_numbers
{
public:
    // `graph` has taken the edges of `source`.
    edge_numbers(instance& graph, const draft& source, const input& in,
        const graph_options& options);

    // Marks the later edge of each opposite pair. Fails if a pair disagrees.
    std::vector< bool > find_repeats(direction_set ways) const;

    // Drops the marked edges, with their numbers. Returns how many.
    std::size_t drop_edges(const std::vector< bool >& marks);

    // For opposite edges that stay two, though the user may think of them as
    // one.
    void note_disagreement(direction_set ways) const;

private:
    void note_doubtful_labels() const;
    pairing pair_up(direction_set ways) const;
    std::uint64_t label_or_length(edge_id e) const;
    const edge_column& column_in_conflict(edge_id earlier, edge_id later) const;
    std::string describe_conflict(edge_id earlier, edge_id later) const;

    instance& m_graph;
    const input& m_in;
    bool m_is_symmetric;
    std::optional< edge_column > m_column; // of the labels or the lengths
    std::optional< edge_column > m_capacities;
};

} // namespace mader

#endif
