# shellcheck shell=bash
# Sourced by the other scripts, which then run from the top of the checkout.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

cores=$(getconf _NPROCESSORS_ONLN)

# What every build needs, and then the arguments.
need() {
    scripts/install-packages g++ make cmake libboost-graph-dev \
        libboost-program-options-dev libboost-iostreams-dev libicu-dev \
        libexpat1-dev nlohmann-json3-dev zlib1g-dev libbz2-dev "$@"
}

# Usage: build FOLDER [cmake --build options]
build() {
    cmake --build "$1" --parallel "$cores" "${@:2}"
}
