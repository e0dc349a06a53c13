// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_RUN_ARGUMENTS_HPP
#define MADER_RUN_ARGUMENTS_HPP

#include "formats/common/options.hpp"
#include "run/solve.hpp"
#include "text/input.hpp"

#include <optional>
#include <string>
#include <vector>

namespace mader
{

// A fault in the command line.
using usage_error = error_of< struct request >;

enum class output_format
{
    summary,
    json,
    dot,
    csv,
    tsv
};

// What the command line asks for. The file name "-" is standard input.
struct request
{
    std::string reply; // to --help or --version, and then there is no more

    std::string graph_file;
    optional_text terminals_file, pairs_file, close_file;
    optional_text capacities_file, vertex_lengths_file;
    optional_text start_file, cover_file, weights_file;
    optional_text saved_file; // to verify instead of solving
    optional_text output_file; // in place of standard output

    graph_options graph;
    text_list from; // vertices, in place of the terminals
    text_list to;
    bool all_pairs = false;
    bool states_disjoint = false; // so a flow problem implies no other kind
    question asked; // without the numbers of the vertices
    std::optional< std::int64_t > capacity;
    bool multiway_cut = false;
    std::optional< double > time_limit; // in seconds, for each question
    solve_options solving; // load_question() adds what comes from files
    output_format output = output_format::summary;

    char separator() const { return output == output_format::csv ? ',' : '\t'; }
};

// `arguments` leaves out the program's name.
request parse_arguments(const text_list& arguments);

} // namespace mader

#endif
