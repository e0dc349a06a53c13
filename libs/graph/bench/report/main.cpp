// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// Sums up the rows that the benchmarks print.
//
// Usage: mader_report (plot | summary | headline) < ROWS
// The plot is SVG, the summary is AsciiDoc, and the headline is plain text.

#include <algorithm>
#include <cmath>
#include <cstdio>
#include <functional>
#include <iostream>
#include <iterator>
#include <sstream>
#include <stdexcept>
#include <string>
#include <vector>

namespace
{

struct row
{
    std::string name;
    double ours;
    double theirs;
    bool we_timed_out;
    bool they_timed_out;

    double speed() const { return theirs / ours; }
};

/// The rows of one problem against one set of peers, or one yardstick.
struct comparison
{
    std::string problem;
    std::string against;
    bool has_peers;
    std::vector< row > rows;

    /// The rows that give a ratio, the worst first.
    std::vector< row > ranked() const
    {
        std::vector< row > some;
        std::copy_if(rows.begin(), rows.end(), std::back_inserter(some),
            [](const row& r) { return !r.they_timed_out; });
        std::sort(some.begin(), some.end(),
            [](const row& a, const row& b) { return a.speed() < b.speed(); });
        return some;
    }

    template < class Test > std::size_t count(Test test) const
    {
        return static_cast< std::size_t >(
            std::count_if(rows.begin(), rows.end(), test));
    }
};

/// In the order of their first rows.
std::vector< comparison > read_comparisons()
{
    std::vector< comparison > all;
    for (std::string line; std::getline(std::cin, line);)
    {
        std::istringstream fields(line);
        std::vector< std::string > cells;
        for (std::string cell; std::getline(fields, cell, '\t');)
            cells.push_back(cell);
        if (cells.size() != 10)
            throw std::runtime_error("this is no row: " + line);
        if (cells[0] == "problem")
            continue;
        auto known = std::find_if(all.begin(), all.end(),
            [&](const comparison& c)
            { return c.problem == cells[0] && c.against == cells[1]; });
        if (known == all.end())
            known = all.insert(
                known, { cells[0], cells[1], cells[9] != "-", {} });
        const auto timed_out
            = [&](std::size_t i) { return cells[i][0] == '>'; };
        const auto amount = [&](std::size_t i)
        { return std::stod(cells[i].substr(timed_out(i) ? 1 : 0)); };
        known->rows.push_back(
            { cells[2], amount(4), amount(5), timed_out(4), timed_out(5) });
    }
    if (all.empty())
        throw std::runtime_error("there are no rows");
    return all;
}

double geometric_mean(const std::vector< row >& rows)
{
    double logs = 0;
    for (const row& r : rows)
        logs += std::log(r.speed());
    return std::exp(logs / static_cast< double >(rows.size()));
}

double median(const std::vector< row >& ranked)
{
    return std::sqrt(ranked[(ranked.size() - 1) / 2].speed()
        * ranked[ranked.size() / 2].speed());
}

/// Two significant digits, or all those before the point.
std::string rounded(double x)
{
    char text[32];
    std::snprintf(text, sizeof text, x < 9.95 ? "%#.2g" : "%.0f", x);
    return text;
}

struct figures
{
    std::string mean = "-";
    std::string median = "-";
    std::string worst = "-";
    std::string worst_case;
    std::string lost;
    std::size_t peer_timeouts;
};

/// Our timeout counts at the limit, so it makes upper bounds of the ratios.
figures sum_up(const comparison& c)
{
    figures f;
    const std::vector< row > ranked = c.ranked();
    if (!ranked.empty())
    {
        const std::string bound
            = c.count([](const row& r)
                  { return r.we_timed_out && !r.they_timed_out; })
                != 0
            ? "≤"
            : "";
        f.mean = bound + rounded(geometric_mean(ranked));
        f.median = bound + rounded(median(ranked));
        f.worst = bound + rounded(ranked[0].speed());
        f.worst_case = " (" + ranked[0].name + ")";
    }
    f.lost = std::to_string(
        c.count([](const row& r) { return r.we_timed_out || r.speed() < 1; }));
    if (const std::size_t late = c.count(std::mem_fn(&row::we_timed_out)))
        f.lost += " (" + std::to_string(late) + " timed out)";
    f.peer_timeouts = c.count(std::mem_fn(&row::they_timed_out));
    return f;
}

bool starts_with_any(
    const std::string& text, std::initializer_list< const char* > starts)
{
    return std::any_of(starts.begin(), starts.end(),
        [&](const char* start) { return text.rfind(start, 0) == 0; });
}

void print_cost(const comparison& c)
{
    const std::vector< row > ranked = c.ranked();
    const std::size_t late = c.count(std::mem_fn(&row::we_timed_out));
    std::cout << "* " << c.problem << ':';
    if (!ranked.empty())
        std::cout << (late != 0 ? " ≥" : " ") << rounded(1 / median(ranked))
                  << " times " << c.against;
    if (ranked.size() > 1)
        std::cout << "; worst " << (ranked[0].we_timed_out ? "≥" : "")
                  << rounded(1 / ranked[0].speed()) << " (" << ranked[0].name
                  << ')';
    double longest = 0;
    for (const row& r : c.rows)
        longest = (std::max)(longest, r.ours);
    if (late != 0)
        std::cout << "; " << late << " of " << c.rows.size() << " timed out";
    else if (starts_with_any(c.problem, { "Scale" }))
        std::cout << "; up to "
                  << (longest < 1 ? rounded(1e3 * longest) + " µs"
                                  : rounded(longest / 1e3) + " s");
    std::cout << ".\n";
}

void print_summary(const std::vector< comparison >& all)
{
    std::cout
        << "[%autowidth,cols=\"2*,3*>,1,2*>\",options=\"header\"]\n|===\n"
           "|Problem |Peers |Cases |Mean |Median |Worst |Lost |Peer timeouts\n";
    for (const comparison& c : all)
        if (c.has_peers)
        {
            const figures f = sum_up(c);
            std::cout << '|' << c.problem << " |" << c.against << " |"
                      << c.rows.size() << " |" << f.mean << " |" << f.median
                      << " |" << f.worst << f.worst_case << " |" << f.lost
                      << " |" << f.peer_timeouts << '\n';
        }
    std::cout << "|===\n\nWithout a peer, the median cost is:\n\n";
    for (const comparison& c : all)
        if (starts_with_any(
                c.problem, { "Three or more", "Growth", "Scale", "Memory" }))
            print_cost(c);
}

void print_headline(const std::vector< comparison >& all)
{
    std::printf("%-21s %5s %6s %6s %8s  %s\n", "Times as fast", "Mean",
        "Median", "Worst", "Lost", "Peers");
    for (const comparison& c : all)
        for (const char* problem :
            { "Two blocks", "Matching", "T-paths", "Shortest, two blocks" })
            if (c.problem == problem)
            {
                const figures f = sum_up(c);
                std::printf("%-21s %5s %6s %6s %8s  %s\n", problem,
                    f.mean.c_str(), f.median.c_str(), f.worst.c_str(),
                    (f.lost + " of " + std::to_string(c.rows.size())).c_str(),
                    c.against.c_str());
            }
}

constexpr double left = 450;
constexpr double right = 900;
constexpr double top = 34;
constexpr double row_height = 24;
/// The axis, in powers of ten. A ratio beyond it is drawn at its end.
constexpr int lowest = -2;
constexpr int highest = 3;

double x_of(double ratio)
{
    const double share = (std::log10(ratio) - lowest) / (highest - lowest);
    return left + (right - left) * (std::max)(0.0, (std::min)(share, 1.0));
}

std::string escaped(const std::string& text)
{
    std::string xml;
    for (const char c : text)
        xml += c == '&' ? "&amp;" : c == '<' ? "&lt;" : std::string(1, c);
    return xml;
}

void draw_text(double x, double y, const char* anchor, const std::string& text)
{
    std::printf("<text x='%.0f' y='%.0f' text-anchor='%s'>%s</text>\n", x, y,
        anchor, escaped(text).c_str());
}

void draw_line(double x, double from, double to, const char* colour, int width)
{
    std::printf("<path d='M%.1f %.0fV%.0f' stroke='%s' stroke-width='%d'/>\n",
        x, from, to, colour, width);
}

void draw_axis(double bottom)
{
    draw_text((left + right) / 2, 18, "middle",
        "Times as fast as the best peer. Left of 1, we lose.");
    for (int power = lowest; power <= highest; ++power)
    {
        const double ratio = std::pow(10, power);
        std::ostringstream label;
        label << (power == highest ? "≥ " : "") << ratio;
        draw_line(x_of(ratio), top, bottom, power == 0 ? "#444" : "#ddd", 1);
        draw_text(x_of(ratio), bottom + 16, "middle", label.str());
    }
}

void draw_comparison(const comparison& c, double y)
{
    draw_text(left - 12, y + 4, "end", c.problem + ": " + c.against);
    const std::vector< row > ranked = c.ranked();
    for (std::size_t i = 0; i != ranked.size(); ++i)
    {
        const row& r = ranked[i];
        const char* const colour = r.speed() < 1 ? "#d55e00" : "#0072b2";
        // Three lanes keep near cases apart.
        const double lane = 4 * static_cast< double >(i % 3) - 4;
        std::printf("<circle cx='%.1f' cy='%.0f' r='3' stroke='%s' fill='%s' "
                    "opacity='0.7'><title>%s: %.2f</title></circle>\n",
            x_of(r.speed()), y + lane, colour, r.we_timed_out ? "none" : colour,
            escaped(r.name).c_str(), r.speed());
    }
    if (!ranked.empty())
        draw_line(x_of(median(ranked)), y - 9, y + 9, "black", 2);
}

void draw_plot(const std::vector< comparison >& all)
{
    const auto rows = std::count_if(
        all.begin(), all.end(), std::mem_fn(&comparison::has_peers));
    const double bottom = top + row_height * static_cast< double >(rows);
    std::printf("<svg xmlns='http://www.w3.org/2000/svg' width='%.0f' "
                "height='%.0f' font-family='sans-serif' font-size='12'>\n<rect "
                "width='100%%' height='100%%' fill='white'/>\n",
        right + 30, bottom + 26);
    draw_axis(bottom);
    double y = top - row_height / 2;
    for (const comparison& c : all)
        if (c.has_peers)
            draw_comparison(c, y += row_height);
    std::puts("</svg>");
}

} // namespace

int main(int argc, char** argv)
try
{
    const std::string form = argc == 2 ? argv[1] : "";
    if (form == "plot")
        draw_plot(read_comparisons());
    else if (form == "summary")
        print_summary(read_comparisons());
    else if (form == "headline")
        print_headline(read_comparisons());
    else
        throw std::runtime_error("choose plot, summary or headline");
}
catch (const std::exception& e)
{
    std::cerr << "mader_report: " << e.what() << '\n';
    return 1;
}
