// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef MADER_BENCH_COMMON_RATIOS_HPP
#define MADER_BENCH_COMMON_RATIOS_HPP

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <fstream>
#include <stdexcept>
#include <string>
#include <vector>

namespace mader_bench
{

/// These two need at least one ratio.
inline double geometric_mean(const std::vector< double >& ratios)
{
    double logs = 0;
    for (const double ratio : ratios)
        logs += std::log(ratio);
    return std::exp(logs / static_cast< double >(ratios.size()));
}

inline double median(std::vector< double > ratios)
{
    std::sort(ratios.begin(), ratios.end());
    return (ratios[(ratios.size() - 1) / 2] + ratios[ratios.size() / 2]) / 2;
}

/// Adds a case to the file that $MADER_RATIOS names, if any, for `mader_plot`.
/// `ratio` is the best peer's time over ours, or less if the peer `gave_up`.
inline void plot(const std::string& race, const std::string& name, double ratio,
    bool gave_up = false)
{
    const char* const file = std::getenv("MADER_RATIOS");
    if (file != nullptr
        && !(std::ofstream(file, std::ios::app)
            << race << '\t' << name << '\t' << ratio << '\t' << gave_up
            << '\n'))
        throw std::runtime_error(std::string("cannot write ") + file);
}

} // namespace mader_bench

#endif
