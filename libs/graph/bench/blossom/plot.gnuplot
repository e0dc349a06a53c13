# Usage: gnuplot -c plot.gnuplot TIMES.tsv > times.svg
# Time against size. TIMES.tsv comes from `mader_bench --data`.
set terminal svg size 960,360 dynamic font "sans-serif,13" background "white"
set datafile separator tab
set logscale xy
set xrange [50000:1200000]
set yrange [0.5:20000]
set xtics ("60k" 60000, "250k" 250000, "1M" 1000000) nomirror
unset mxtics
set ytics nomirror
set grid ytics linecolor "#dddddd" linetype 1
set border 3
set key top left Left reverse samplen 2
set xlabel "vertices"
set ylabel "milliseconds"

tables = "lemon flow search"
array titles = ["Matching and T-paths", "Two blocks", "Four blocks"]
array rivals = ["LEMON MaxMatching", "best max-flow solver", "one breadth-first search"]
size(table) = strcol(1) eq table ? $3 : NaN

# A dot per graph, and a line through their geometric means.
set multiplot layout 1,3
do for [i = 1:3] {
    table = word(tables, i)
    unset logscale
    set xrange [*:*]
    set yrange [*:*]
    set table $means
    plot for [c = 4:5] "< grep ^".table." ".ARG1 using 3:(log(1000 * column(c))) smooth unique
    unset table
    set logscale xy
    set xrange [50000:1200000]
    set yrange [0.5:20000]
    set title titles[i]
    plot ARG1 using (size(table) * 1.04):(1000 * $5) pointtype 7 pointsize 0.4 linecolor "#e6a15c" notitle, \
        ARG1 using (size(table) / 1.04):(1000 * $4) pointtype 7 pointsize 0.4 linecolor "#7aa9d6" notitle, \
        $means index 1 using (real(word(strcol(1), 1))):(exp(real(word(strcol(1), 2)))) with lines linewidth 2.5 linecolor "#c65d00" title rivals[i], \
        $means index 0 using (real(word(strcol(1), 1))):(exp(real(word(strcol(1), 2)))) with lines linewidth 2.5 linecolor "#1b5e9e" title "mader\\_s\\_path\\_packing"
    unset ylabel
}
unset multiplot
