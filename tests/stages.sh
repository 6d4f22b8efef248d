# shellcheck shell=bash
# What each stage of tests/run.sh needs and does. A stage that returns 77 is reported as skipped.

needs_product() { [[ ! $1 =~ ^(core|separate|sanitize|libcxx|lint|format|tidy)$ ]]; }

tools_for() {
  local native="compiler cmake ninja ccache json cli11 catch2" extra=""
  case $1 in
    chromium | firefox) extra=$1 ;;
    webkit) extra="WebKitWebDriver xvfb-run" ;;
    node) extra=scipy ;;
    print) extra="pdflatex chromium" ;;
    docs) extra=parallel ;;
    package) extra="git curl chromium" ;;
    libcxx) extra="git clang++-19 emscripten" ;;
    lint) extra="git shellcheck" ;;
    format) extra="git clang-format" ;;
    tidy) extra="git clang-tidy emscripten" ;;
    irace) extra=Rscript ;;
    slurm) extra="slurmctld slurmd sbatch ip" ;;
  esac
  if needs_product "$1"; then extra+=" emscripten"; fi
  echo "$native $extra"
}

# build_native FOLDER TARGET [CMAKE_OPTION...]
build_native() {
  cmake -S . -B "$1" -G Ninja --log-level=WARNING -DANTDRIFT_TESTS=ON -DANTDRIFT_UNITY=ON "${@:3}"
  nice cmake --build "$1" --target "$2" --parallel "$(cores)"
}

node_tests() {
  local limit=""
  if have timeout; then limit="timeout --foreground 2400"; fi
  $limit node --test --test-reporter=spec "$@"
}

# Other releases of LLVM lay code out differently and have other checks. Prints the tool's name.
llvm_14() {
  if have "$1-14"; then
    echo "$1-14"
  elif "$1" --version | grep -q 'version 14\.'; then
    echo "$1"
  else
    echo "$1 was skipped: the project's code is held to version 14, which is not installed." >&2
    return 77
  fi
}

# The project's files that match these patterns, committed or not.
project_files() {
  local file
  git ls-files --cached --others --exclude-standard "$@" | while read -r file; do
    if [[ -e $file ]]; then echo "$file"; fi
  done
}

stage_site() { ./build-wasm.sh; }

stage_command() { build_native build/native antdrift -DCMAKE_BUILD_TYPE=Release; }

stage_core() {
  build_native build/native antdrift_tests -DCMAKE_BUILD_TYPE=Release
  build/native/antdrift_tests
}

# The other stages join files into units, where one file's include hides another's missing one.
stage_separate() {
  build_native build/separate all -DANTDRIFT_UNITY=OFF \
    -DCMAKE_BUILD_TYPE=Debug -DCMAKE_CXX_FLAGS_DEBUG=-O0
}

stage_sanitize() {
  build_native build/sanitize antdrift_tests -DANTDRIFT_SANITIZE=ON \
    -DCMAKE_BUILD_TYPE=Debug -DCMAKE_CXX_FLAGS_DEBUG="-Og -g1"
  nice build/sanitize/antdrift_tests
}

stage_node() { node_tests tests/command/*.test.mjs tests/api/*.test.mjs; }

stage_chromium() { ANTDRIFT_BROWSER=chromium node_tests tests/browser/*.test.mjs; }

# Only the tests marked inEveryBrowser. Node 20 counts the others as skipped, which would hide a
# real skip.
stage_firefox() {
  ANTDRIFT_BROWSER=firefox node_tests --test-only tests/browser/*.test.mjs |
    awk '/only. option not set/ { others++; next } / skipped [0-9]+$/ { $NF -= others } 1'
}

stage_webkit() {
  xvfb-run --auto-servernum node --test --test-reporter=spec tests/webkit/*.test.mjs
}

stage_print() { node_tests tests/print/*.test.mjs; }

stage_docs() { node_tests tests/docs/*.test.mjs; }

stage_package() { node_tests tests/package/*.test.mjs; }

stage_irace() {
  if ! Rscript -e 'library(irace)' >/dev/null; then
    echo "This stage needs R's irace package: r-cran-irace in Debian."
    return 77
  fi
  node_tests tests/irace/*.test.mjs
}

stage_slurm() { tests/cluster/with-slurm.sh node --test --test-reporter=spec tests/cluster/*.test.mjs; }

stage_lint() {
  local status=0 project
  node_modules/.bin/biome ci --error-on-warnings --colors=off --max-diagnostics=50 || status=1
  for project in $(project_files tsconfig.json '*/tsconfig.json'); do
    node_modules/.bin/tsc -p "$project" || status=1
  done
  project_files '*.sh' .ci/run | xargs shellcheck -x || status=1
  node scripts/check-browsers.mjs || status=1
  node_tests tests/lint/*.test.mjs || status=1
  return $status
}

stage_format() {
  local formatter
  formatter=$(llvm_14 clang-format) || return
  project_files '*.cpp' '*.hpp' | xargs "$formatter" --dry-run -Werror
}

# write_units FOLDER PATTERN: joins the matching sources into a few units in FOLDER/units, since
# most of a checker's time goes on library headers. FOLDER/include holds nlohmann/json alone.
write_units() {
  local file unit
  rm -rf "$1"
  mkdir -p "$1/units" "$1/include"
  for file in $(project_files "$2"); do
    case $file in
      src/*) unit=$(cut -d/ -f1,2 <<<"$file") ;;
      *_test.cpp) unit=catch2-tests ;;
      *) unit=${file%.cpp} ;;
    esac
    echo "#include \"$PWD/$file\"" >>"$1/units/${unit//\//-}.cpp"
  done
  ln -s "$(find_header nlohmann)" "$1/include/nlohmann"
}

# Checks the module's sources against libc++ as Emscripten 4 and later set it up, where no iterator
# is a pointer.
stage_libcxx() {
  local headers
  if ! have clang++-19 || ! have apt-get; then
    echo "This stage needs Debian's clang-19 and libc++-19-dev."
    return 77
  fi
  headers=$(libcxx_headers)
  write_units build/libcxx 'src/*.cpp'
  rm build/libcxx/units/src-cli.cpp
  printf '%s\n' build/libcxx/units/*.cpp | nice xargs -n 1 -P "$(cores)" clang++-19 -std=c++20 \
    -fsyntax-only -Wall -Wextra -Werror --target=wasm32-unknown-emscripten -msimd128 \
    --sysroot="$(em-config CACHE)/sysroot" -nostdinc++ -isystem "$headers" \
    -isystem "$(em-config CACHE)/sysroot/include/compat" -isystem build/libcxx/include -Isrc \
    -D_LIBCPP_HAS_MUSL_LIBC -D_LIBCPP_REMOVE_TRANSITIVE_INCLUDES -DJSON_NO_IO \
    -D_LIBCPP_ABI_USE_WRAP_ITER_IN_STD_ARRAY -D_LIBCPP_ABI_USE_WRAP_ITER_IN_STD_STRING_VIEW
}

stage_tidy() {
  local tidy unit
  tidy=$(llvm_14 clang-tidy) || return
  write_units build/tidy '*.cpp'

  local flags="-std=c++20 -Wall -Wextra -I$PWD/src -I$PWD/tests -isystem build/tidy/include"
  flags+=" -DANTDRIFT_VERSION='\"\"' -DANTDRIFT_TESTS_DIR='\"\"'"
  local wasm_flags
  wasm_flags="--target=wasm32-unknown-emscripten --sysroot=$(em-config CACHE)/sysroot"
  wasm_flags+=" -isystem $(em-config CACHE)/sysroot/include/c++/v1"
  wasm_flags+=" -isystem $(em-config CACHE)/sysroot/include/compat -msimd128"
  for unit in build/tidy/units/*.cpp; do
    echo "$unit -- $flags$(if [[ $unit == */src-wasm.cpp ]]; then echo " $wasm_flags"; fi)"
  done | nice xargs -L 1 -P "$(cores)" "$tidy" --quiet 2>&1 | sed '/ warnings* generated\.$/d'
}
