# shellcheck shell=bash
# Sourced by the other scripts, from the project's root: the packages they need, and a build folder.

library_packages=(g++ meson ninja-build pkg-config librange-v3-dev zlib1g-dev libexpat1-dev
    libutf8proc-dev libcli11-dev)
# shellcheck disable=SC2034
python_packages=(python3 python3-dev python3-numpy pybind11-dev)
# shellcheck disable=SC2034
test_packages=("${library_packages[@]}" "${python_packages[@]}" doctest-dev libboost-graph-dev
    libfmt-dev graphviz nauty cliquer metis mypy
    python3-{networkx,igraph,scipy,pandas,pytest,hypothesis,distributed})
# shellcheck disable=SC2034
lint_packages=(clang-16 clang-format-16 clang-tidy-16 libclang-rt-16-dev libc++-16-dev
    libc++abi-16-dev libigraph-dev libgraphblas-dev python3-flake8 shellcheck git)
# shellcheck disable=SC2034
packaging_packages=("${library_packages[@]}" "${python_packages[@]}" ccache cmake git xz-utils
    patchelf python3-{venv,pip,build,mesonpy})

# Compiles the library as a few large units, which is several times faster.
# shellcheck disable=SC2034
unity=(-Dunity=on -Dunity_size=60)

# Installs those of the Debian packages that are missing, after saying which.
need_packages() {
    if ! command -v dpkg-query >/dev/null; then
        echo "This is not Debian, so nothing is installed. The build needs: $*" >&2
        return
    fi
    local missing=() package
    for package in "$@"; do
        if [[ $(dpkg-query -W -f='${db:Status-Status}' "$package" 2>/dev/null) != installed ]]; then
            missing+=("$package")
        fi
    done
    ((${#missing[@]} > 0)) || return 0

    echo "Installing missing Debian packages: ${missing[*]}" >&2
    local as_root=()
    if ((EUID != 0)); then
        if ! command -v sudo >/dev/null; then
            echo "That needs root. As root, run: apt-get install ${missing[*]}" >&2
            return 1
        fi
        as_root=(sudo)
    fi
    "${as_root[@]}" apt-get update -qq
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
        apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null
}

# Sets up the build folder $1, or changes the options of an existing one.
configure() {
    local folder=$1 again=() log
    shift
    if [[ -f $folder/build.ninja ]]; then again=(--reconfigure); fi
    log=$(meson setup "${again[@]}" "$folder" "$@" 2>&1) || { echo "$log" >&2; return 1; }
}

# Sets up the folder $1 for Clang with the sanitizers $2. $3 is the optimisation level, $4 holds
# more flags for the compiler, and the rest are options for Meson.
configure_sanitized() {
    CXX="$(command -v ccache || true) clang++-16" configure "$1" "${unity[@]}" \
        -Dexamples=disabled -Dbuildtype=plain "-Db_sanitize=$2" -Db_lundef=false \
        "-Doptimization=$3" "-Dcpp_args=$4 -gline-tables-only -fno-sanitize-recover=all" "${@:5}"
}

# Meson uses ccache if it is there. This has ccache tell sources apart by their text alone, so that
# copies of the tree in any folder share their objects. It is only for builds without line tables.
share_objects() {
    export CCACHE_NODIRECT=1 CCACHE_PREFIX_CPP=$PWD/scripts/without_paths
}

# Builds with one job per core; Ninja's own default of two more only slows a small machine.
compile() {
    ninja -j "$(nproc)" -C "$@"
}
