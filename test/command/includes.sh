#!/bin/sh
# Each of the command's folders includes only itself and those before it, and
# none reaches into the library's detail.
cd libs/graph/tools || exit 1

allowed=
faults=$(
    for folder in model text formats output run; do
        allowed=${allowed:+$allowed|}$folder
        [ -d "$folder" ] || echo "$folder is missing"
        grep -rn '^#include "' "$folder" | grep -vE "#include \"($allowed)/[a-z_/]+\.hpp\""
    done
    grep -rnE '/detail/|detail::|_detail\b' .
)
[ -z "$faults" ] || { echo "$faults"; exit 1; }
