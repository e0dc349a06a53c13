// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "outside_program.hpp"
#include "peers.hpp"

#include <cmath>
#include <cstdlib>
#include <fstream>
#include <string>

namespace mader_bench
{
namespace
{

/// One integer flow per block, from its terminals to those of the later blocks.
/// Each vertex carries at most one unit in all, unless there are `limits`. The
/// format is CPLEX's LP. It seeks the most paths, or the least length of so
/// many `paths`.
void write_program(const workload& w, boost::optional< std::size_t > paths,
    const capacities& limits, std::ostream& out)
{
    const auto flows = static_cast< std::size_t >(
        *std::max_element(w.block.begin(), w.block.end()));
    std::string starts;
    std::string lengths;
    std::vector< std::string > load(w.size() + limits.of_edges.size());
    std::vector< std::string > balance(flows * w.size());
    std::size_t variables = 0;
    const auto add_arc
        = [&](std::size_t flow, std::size_t u, std::size_t v, std::size_t i)
    {
        const auto b = static_cast< int >(flow);
        if ((w.block[u] >= 0 && w.block[u] != b)
            || (w.block[v] >= 0 && w.block[v] <= b))
            return;
        const std::string x = " x" + std::to_string(variables++) + "\n";
        load[v] += " +" + x;
        if (!limits.of_edges.empty())
            load[w.size() + i] += " +" + x;
        if (paths)
            lengths += " +" + std::to_string(w.length_of(i)) + x;
        if (w.block[v] < 0)
            balance[flow * w.size() + v] += " +" + x;
        if (w.block[u] < 0)
            balance[flow * w.size() + u] += " -" + x;
        else
        {
            load[u] += " +" + x;
            starts += " -" + x;
        }
    };
    for (std::size_t flow = 0; flow < flows; ++flow)
        for (std::size_t i = 0; i < w.edges.size(); ++i)
        {
            const edge e = w.edges[i];
            add_arc(flow, e.first, e.second, i);
            add_arc(flow, e.second, e.first, i);
        }

    out << "Minimize\n obj:" << (paths ? lengths : starts) << "Subject To\n";
    if (paths)
        out << starts << " = -" << *paths << "\n";
    for (std::size_t i = 0; i != load.size(); ++i)
        if (!load[i].empty())
            out << load[i] << " <= "
                << (i >= w.size() ? limits.of_edges[i - w.size()]
                           : limits.of_vertices.empty() ? 1
                                                        : limits.of_vertices[i])
                << "\n";
    for (const std::string& terms : balance)
        if (!terms.empty())
            out << terms << " = 0\n";
    out << (limits.of_vertices.empty() ? "Binaries\n" : "Generals\n");
    for (std::size_t i = 0; i < variables; ++i)
        out << " x" << i << "\n";
    out << "End\n";
}

/// Runs `cbc`, and returns the first line of its solution. That is
/// empty if it ran out of time.
std::string run_cbc(const outside_files& files, double limit)
{
    const std::string command = "timeout --signal=KILL " + std::to_string(limit)
        + " cbc " + files.input() + " solve solution " + files.output();
    const int status
        = std::system(("(" + command + "; exit $?) >/dev/null 2>&1").c_str());
    std::string line = files.take_answer();
    if (WEXITSTATUS(status) == 128 + SIGKILL)
        return "";
    if (line.compare(0, 7, "Optimal") != 0)
        throw std::runtime_error(
            "cbc found no optimum; is it installed? " + line);
    return line;
}

timing time_cbc(const workload& w, boost::optional< std::size_t > paths,
    double limit, const capacities& limits = {})
{
    const outside_files files("lp");
    {
        std::ofstream out(files.input());
        write_program(w, paths, limits, out);
    }
    return time_once(
        [&]
        {
            const std::string line = run_cbc(files, limit);
            if (line.empty())
                std::raise(SIGALRM);
            return static_cast< std::size_t >(std::llround(
                std::abs(std::stod(line.substr(line.rfind(' '))))));
        });
}

} // namespace

timing cbc_integer_program(const workload& w, double limit)
{
    return time_cbc(w, boost::none, limit);
}

timing cbc_with_capacities(
    const workload& w, const capacities& limits, double limit)
{
    return time_cbc(w, boost::none, limit, limits);
}

timing cbc_least_length(const workload& w, std::size_t paths, double limit)
{
    return time_cbc(w, paths, limit);
}

} // namespace mader_bench
