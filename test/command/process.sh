#!/bin/sh
# What only a real process shows. Usage: process.sh MADER
set -u
mader=$1
star=test/command/data/star.dot
failures=0

# expect STATUS TEXT SCRIPT: the script, with mader as $0, gives this status and
# prints this text.
expect() {
    output=$(sh -c "$3" "$mader" 2>&1)
    status=$?
    case $status:$output in
    "$1":*"$2"*) ;;
    *)
        echo "FAILED: $3: status $status: $output"
        failures=$((failures + 1))
        ;;
    esac
}

expect 0 '1 disjoint path' "cat $star | \"\$0\" -"
expect 0 'Verified' "\"\$0\" $star --json | \"\$0\" $star --verify -"
expect 2 'mader --help' "\"\$0\""
expect 1 'cannot write the output' "\"\$0\" $star >&-"
expect 1 'not text' "\"\$0\" /dev/zero"

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
echo old >"$scratch/result"
expect 1 'File too large' "ulimit -f 0; \"\$0\" $star -o $scratch/result"
expect 0 'result old.' "echo \$(ls -A $scratch) \$(cat $scratch/result)."
expect 0 '1 disjoint path' "\"\$0\" $star -o /dev/stdout"
ln "$scratch/result" "$scratch/twin"
expect 1 'File too large' "ulimit -f 0; \"\$0\" $star -o $scratch/result"
expect 0 'old.' "echo \$(cat $scratch/twin)."

log=$scratch/log
ln -s /dev/stdout "$scratch/out"
ln -s /dev/fd/3 "$scratch/three"
for stream in "$scratch/out >>$log" "$scratch/three 3>>$log" "$log >>$log"; do
    expect 0 'old 1 disjoint path' \
        "echo old >$log; \"\$0\" $star -o $stream; echo \$(cat $log)"
done

if [ -e /dev/full ]; then
    for flag in --json --dot --help --max-paths=9; do
        expect 1 'No space left' "\"\$0\" $star $flag >/dev/full"
    done
else
    echo "Left out: failed writes, since there is no /dev/full"
fi

cap='ulimit -v 100000'
if sh -c "$cap && \"\$0\" --version" "$mader" >/dev/null 2>&1; then
    expect 1 'claims more vertices' "$cap; echo p edge 2000000000 0 | \"\$0\" -"
    expect 1 'not enough memory' "$cap; echo p edge 9000000 0 | \"\$0\" -"
    # A string that doubled would need 96 MiB for these 34 MB.
    { echo a b; yes "#$(printf '%0999d' 0)" | head -n 34000; } | gzip -1 >"$scratch/large"
    expect 0 '2 vertices, 1 edge' "$cap; \"\$0\" $scratch/large"
else
    echo "Left out: the memory cap, under which this build cannot start"
fi

if command -v dot >/dev/null; then
    expect 0 '>%a &amp;amp; \N<' \
        "printf '%s\n' '\"%a &amp; \\N\" b' | \"\$0\" - --dot | dot -Tsvg"
    expect 0 'cut vertex' "\"\$0\" $star --dot | dot -Tsvg"
else
    echo "Left out: the drawings, since Graphviz is not installed"
fi

[ "$failures" -eq 0 ]
