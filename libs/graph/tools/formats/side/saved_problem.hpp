// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_FORMATS_SIDE_SAVED_PROBLEM_HPP
#define MADER_FORMATS_SIDE_SAVED_PROBLEM_HPP

#include "formats/common/options.hpp"
#include "model/question.hpp"
#include "text/input.hpp"
#include "text/json.hpp"

// What a saved result says of the problem that it answers.

namespace mader
{

// Asks `options` for the labels, lengths and capacities that the result was
// made with. This needs no graph.
void read_saved_problem(const input& in, graph_options& options);

// Reads the values of a saved result that name or describe the graph's parts.
class saved_values
{
public:
    saved_values(const input& in, const instance& problem)
        : m_in(in)
        , m_problem(problem)
    {
    }

    // Fails if the keys belong to two problems.
    question read_question(json_value root) const;

    end_lists read_ends(json_value root) const;

    // An object whose keys are names.
    json_value with_distinct_keys(json_value object) const;

    std::vector< vertex > read_vertices(json_value list) const;
    std::vector< edge_id > read_edges(json_value list) const;
    std::int64_t read_count(json_value number, const char* what) const;

    // A value for each vertex, from an object that names the unusual ones.
    template < typename T, typename Read >
    std::vector< T > read_by_vertex(
        std::optional< json_value > object, T usual, Read read_value) const
    {
        std::vector< T > values(m_problem.vertices.size(), usual);
        if (object)
            for (const json_value each : with_distinct_keys(*object))
                values[find_vertex(each.key(), each.place())]
                    = read_value(each);
        return values;
    }

private:
    vertex find_vertex(std::string_view name, std::string_view place) const;
    void read_vertex_numbers(json_value root, question& asked) const;

    const input& m_in;
    const instance& m_problem;
};

} // namespace mader

#endif
