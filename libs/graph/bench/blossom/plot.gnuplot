# Usage: gnuplot -c plot.gnuplot TIMES.tsv > times.svg
# Time against size. TIMES.tsv comes from `mader_bench --data`.
set terminal svg size 960,360 dynamic font "sans-serif,13" background "white"
set datafile separator tab
set logscale xy
set xrange [50000:1200000]
set yrange [0.5:500000]
set xtics ("60k" 60000, "250k" 250000, "1M" 1000000) nomirror
unset mxtics
set ytics nomirror
set grid ytics linecolor "#dddddd" linetype 1
set border 3
set key top left Left reverse samplen 2
set xlabel "vertices"
set ylabel "milliseconds"

array tables = ["lemon", "flow", "search"]
array titles = ["Matching and T-paths", "Two blocks", "Four blocks"]
array rivals = ["LEMON MaxMatching", "best max-flow solver", "one breadth-first search"]

# A row has a table's name, a graph's name, the size, our time and the rival's.
rows(i) = sprintf("< grep ^%s %s", tables[i], ARG1)
means(i) = rows(i)." | awk -F'\t' -v OFS='\t' '{ n[$3]++; a[$3] += log($4); b[$3] += log($5) } \
    END { for (s in n) print s, exp(a[s] / n[s]), exp(b[s] / n[s]) }' | sort -n"

set multiplot layout 1,3
do for [i = 1:3] {
    set title titles[i]
    plot rows(i) using ($3 * 1.04):(1000 * $5) pointtype 7 pointsize 0.4 linecolor "#e6a15c" notitle, \
        rows(i) using ($3 / 1.04):(1000 * $4) pointtype 7 pointsize 0.4 linecolor "#7aa9d6" notitle, \
        means(i) using 1:(1000 * $3) with lines linewidth 2.5 linecolor "#c65d00" title rivals[i], \
        means(i) using 1:(1000 * $2) with lines linewidth 2.5 linecolor "#1b5e9e" title "this library"
    unset ylabel
}
unset multiplot
