// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_BENCH_BLOSSOM_CORPUS_HPP
#define MADER_BENCH_BLOSSOM_CORPUS_HPP

#include "../common/workload.hpp"

#include <formats/graph_file.hpp>
#include <formats/side/vertex_files.hpp>

#include <algorithm>
#include <filesystem>
#include <fstream>
#include <sstream>
#include <string>
#include <vector>

namespace mader_bench
{

/// The graph files NAME.gr of a folder, or none if it is absent.
inline std::vector< std::filesystem::path > corpus_files(
    const std::string& folder)
{
    std::vector< std::filesystem::path > files;
    if (std::filesystem::is_directory(folder))
        for (const auto& entry : std::filesystem::directory_iterator(folder))
            if (entry.path().extension() == ".gr")
                files.push_back(entry.path());
    std::sort(files.begin(), files.end());
    return files;
}

inline std::string file_text(const std::filesystem::path& file)
{
    std::ostringstream text;
    if (!(text << std::ifstream(file).rdbuf()))
        throw std::runtime_error("cannot read " + file.string());
    return text.str();
}

/// The blocks come from NAME.`blocks`.terminals. With "each", the graph's own
/// terminals are a block each.
inline workload read_workload(std::filesystem::path file,
    const std::string& blocks, bool has_lengths = false)
{
    mader::graph_options options;
    options.arcs = mader::arc_reading::parallel;
    if (has_lengths)
        options.length_attribute = "weight";
    mader::instance in
        = mader::read_graph({ file.string(), file_text(file) }, options);
    workload w(file.stem().string() + " " + blocks, 0);
    if (blocks != "each")
    {
        file.replace_extension(blocks + ".terminals");
        mader::read_terminals({ file.string(), file_text(file) }, in);
    }
    w.block = in.terminals.block_of;
    for (const mader::edge e : in.edges)
        w.add_edge(e.source, e.target);
    if (has_lengths)
        w.length = std::get< std::vector< std::int64_t > >(in.lengths);
    return w;
}

} // namespace mader_bench

#endif
