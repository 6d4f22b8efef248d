#!/usr/bin/env bash
set -euo pipefail

usage() {
  cat <<'USAGE'
Usage: tests/run.sh [--install] [STAGE...]
Runs the stages named, or the default ones. Leaves build/native/antdrift and dist/.

By default:
  core       the Catch2 tests
  separate   the native build file by file, as a plain `cmake` does it
  node       the command and the JavaScript API
  chromium   the site in Chromium
  docs       the examples in the docs
  lint       Biome, tsc, shellcheck, and the page against its oldest browsers
  format     clang-format
  tidy       clang-tidy

Named one by one, or together as `slow`:
  firefox    in Firefox, what can differ between browsers
  package    the npm and CMake packages, from outside the checkout
  sanitize   the Catch2 tests under ASan and UBSan
  libcxx     the module's C++ against the libc++ of Emscripten 4 and later

Only by name:
  webkit     the main flows in WebKit, the engine of Safari (Linux only)
  print      saved tables and figures, set with pdflatex
  irace      tuning a colony as docs/tuning.md describes
  slurm      the recipe in docs/clusters.md on a private one-node Slurm (needs root)

  --install  install missing tools with the system's package manager

Tests that need TSPLIB files look in TSPLIB_DIR, and are skipped without them.
USAGE
}

root=$(cd "$(dirname "$0")/.." && pwd)
# shellcheck source=scripts/tools.sh
source "$root/scripts/tools.sh"
# shellcheck source=tests/stages.sh
source "$root/tests/stages.sh"

install=false
stages=()
for argument in "$@"; do
  case $argument in
    --install) install=true ;;
    -h | --help) usage && exit ;;
    slow) stages+=(firefox package sanitize libcxx) ;;
    *)
      declare -F "stage_$argument" >/dev/null || fail "there is no stage \"$argument\". See --help." 2
      stages+=("$argument")
      ;;
  esac
done
((${#stages[@]})) || stages=(chromium tidy node lint core docs format separate)

logs=build/logs
skipped_status=77

# Stages run side by side, so each prints its output whole when it ends.
run_stage() {
  local name=$1 started=$SECONDS status=0 verdict=FAILED left_out
  echo "-- $name has started; its output goes to $logs/$name.log"
  # In the background, because `set -e` does not hold on the left of `||`.
  "stage_$name" >"$logs/$name.log" 2>&1 &
  wait $! || status=$?
  if ((status == 0)); then verdict=passed; fi
  if ((status == skipped_status)); then verdict=skipped; fi
  cat "$logs/$name.log"
  left_out=$(sed -n 's/^.* skipped \([1-9][0-9]*\)$/  (tests skipped: \1)/p' "$logs/$name.log")
  printf '%-9s %-7s %4d s%s\n' "$name" "$verdict" $((SECONDS - started)) "$left_out" |
    tee -a "$logs/summary"
}

# Takes the next stage that the other lane has not taken.
run_lane() {
  local name
  for name in "$@"; do
    if mkdir "$logs/$name.taken" 2>/dev/null; then run_stage "$name"; fi
  done
}

count() { grep -c " $1 " "$logs/summary" || true; }

finish() {
  printf '\n%s\n%d s in all\n' "$(cat "$logs/summary")" $SECONDS
  echo "stages: $(count passed) passed, $(count FAILED) failed, $(count skipped) skipped"
  exit $(($(count FAILED) > 0))
}

resolve_tsplib_dir
cd "$root"
tools=(node npm)
browsers=() others=() builds=""
for name in "${stages[@]}"; do
  read -ra needed <<<"$(tools_for "$name")"
  tools+=("${needed[@]}")
  case $name in
    chromium | firefox | webkit) browsers+=("$name") ;;
    *) others+=("$name") ;;
  esac
  if needs_product "$name"; then builds="site command"; fi
done
require_tools "$install" "${tools[@]}"
require_node_modules
rm -rf "$logs"
mkdir -p "$logs"
touch "$logs/summary"

for name in $builds; do run_stage "$name" & done
wait
if (($(count FAILED) > 0)); then finish; fi

# Browsers wait as much as they work, so the other stages fill the gaps.
run_lane ${browsers[@]+"${browsers[@]}"} ${others[@]+"${others[@]}"} &
run_lane ${others[@]+"${others[@]}"}
wait
finish
