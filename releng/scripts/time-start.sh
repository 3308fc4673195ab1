#!/bin/bash
# Times later starts of a command and of the workbench, from the process's start to its answer: the median of RUNS.
# Usage: time-start.sh [LAUNCHER [RUNS]]. The workbench needs a display; xvfb-run gives one.
set -eu
root=$(cd "$(dirname "$0")/../.." && pwd)
launcher=${1:-$root/claybench}
runs=${2:-7}
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
export CLAYBENCH_USER=$work/user CLAYBENCH_WORKSPACE=$work/workspace LC_NUMERIC=C
cp "$root/examples/vasby.clay" "$work"
TIMEFORMAT=%2R

command_once() {
  time "$launcher" run "$work/vasby.clay" >/dev/null 2>&1
}

window_once() {
  CLAYBENCH_OPTS=-Dclaybench.exitWhenReady=true "$launcher" "$work/vasby.clay" 2>/dev/null |
    { time grep -q '^ready' && cat >/dev/null; }
}

measure() {
  first=$("$2" 2>&1)
  for _ in $(seq "$runs"); do "$2" 2>&1; done | sort -n >"$work/times"
  echo "$1: first $first s; later $(sed -n "$(((runs + 1) / 2))p" "$work/times") s" \
    "($(head -n 1 "$work/times") to $(tail -n 1 "$work/times"))"
}

CLAYBENCH_USER=$work/build "$launcher" --version
measure 'claybench run examples/vasby.clay' command_once
measure 'claybench examples/vasby.clay' window_once
