// Copyright 2026 The mader_s_path_packing authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// Draws our ratio to the best peer on every case, as SVG.
//
// Usage: mader_plot < RATIOS
// The benchmarks write those to the file that MADER_RATIOS names.

#include "../common/ratios.hpp"

#include <algorithm>
#include <cmath>
#include <cstdio>
#include <iostream>
#include <sstream>
#include <string>
#include <vector>

namespace
{

struct dot
{
    std::string name;
    double ratio = 0;
    bool gave_up = false;
};

struct race
{
    std::string title;
    std::vector< dot > dots;
};

constexpr double left = 370;
constexpr double right = 860;
constexpr double top = 34;
constexpr double row_height = 24;
/// The axis, in powers of ten. A ratio beyond it is drawn at its end.
constexpr int lowest = -2;
constexpr int highest = 3;

/// In the order of their first cases.
std::vector< race > read_races()
{
    std::vector< race > races;
    for (std::string line, title; std::getline(std::cin, line);)
    {
        std::istringstream fields(line);
        dot d;
        std::getline(std::getline(fields, title, '\t'), d.name, '\t');
        if (!(fields >> d.ratio >> d.gave_up) || d.ratio <= 0)
            throw std::runtime_error("this is no ratio: " + line);
        auto known = std::find_if(races.begin(), races.end(),
            [&](const race& r) { return r.title == title; });
        if (known == races.end())
            known = races.insert(known, { title, {} });
        known->dots.push_back(d);
    }
    if (races.empty())
        throw std::runtime_error("there are no ratios");
    return races;
}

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

void draw_race(const race& r, double y)
{
    draw_text(left - 12, y + 4, "end", r.title);
    std::vector< double > ratios;
    for (const dot& d : r.dots)
    {
        const char* const colour = d.ratio < 1 ? "#d55e00" : "#0072b2";
        // Three lanes keep near cases apart.
        const double lane = 4 * static_cast< double >(ratios.size() % 3) - 4;
        std::printf("<circle cx='%.1f' cy='%.0f' r='3' stroke='%s' fill='%s' "
                    "opacity='0.7'><title>%s: %.2f</title></circle>\n",
            x_of(d.ratio), y + lane, colour, d.gave_up ? "none" : colour,
            escaped(d.name).c_str(), d.ratio);
        ratios.push_back(d.ratio);
    }
    draw_line(x_of(mader_bench::median(ratios)), y - 9, y + 9, "black", 2);
}

} // namespace

int main()
try
{
    const std::vector< race > races = read_races();
    const double bottom
        = top + row_height * static_cast< double >(races.size());
    std::printf("<svg xmlns='http://www.w3.org/2000/svg' width='%.0f' "
                "height='%.0f' font-family='sans-serif' font-size='12'>\n<rect "
                "width='100%%' height='100%%' fill='white'/>\n",
        right + 30, bottom + 26);
    draw_axis(bottom);
    double y = top - row_height / 2;
    for (const race& r : races)
        draw_race(r, y += row_height);
    std::puts("</svg>");
}
catch (const std::exception& e)
{
    std::cerr << "mader_plot: " << e.what() << '\n';
    return 1;
}
