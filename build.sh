#!/usr/bin/env bash
# Builds, serves, tests and releases Via Libera. Building needs only Go.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")"
# Set for every step, so that builds, tests and lint share their compiled packages.
export CGO_ENABLED=0 GOFLAGS="-trimpath ${GOFLAGS:-}"

readonly LINT_VERSION=v2.15.0
readonly RELEASE_TARGETS=(windows-amd64 darwin-arm64 darwin-amd64 linux-amd64 linux-arm64)
# What the desktop game needs to open a window on a machine without a screen.
readonly DESKTOP_PACKAGES=(xvfb xauth xdotool libgl1 libglx-mesa0 libgl1-mesa-dri libegl1 libgles2
  libx11-6 libxcursor1 libxext6 libxi6 libxinerama1 libxrandr2 libxrender1)

usage() {
  cat <<'END'
usage: ./build.sh [COMMAND]

  (none)       dist/vialibera, with the web build inside, and dist/web/
  serve [ARG]  build, then serve on 127.0.0.1:8080; ARGs go to "vialibera serve"
  web          dist/web/ only
  lint         golangci-lint and go vet, native and wasm
  test         lint, all tests, browser tests and the size of the download
  node-modules only install the npm packages that browser tests load
  screenshots  take the README's pictures again
  release      archives and checksums in dist/release/
END
}

step() { printf '==> %s\n' "$*" >&2; }
die() { printf 'build.sh: %s\n' "$*" >&2; exit 1; }
have() { command -v "$1" >/dev/null; }
pack() { go run ./internal/pack "$@"; }
compile() { go build -ldflags='-s -w' "$@"; }

build_web() {
  step "Building dist/web"
  # Built aside, so that a failure leaves the last good build in place.
  local draft=.cache/web.$$
  GOOS=js GOARCH=wasm compile -o "$draft/vialibera.wasm" .
  GOOS=js GOARCH=wasm compile -o "$draft/studio/studio.wasm" ./internal/studio/worker
  pack site web/static "$(go env GOROOT)/lib/wasm/wasm_exec.js" "$draft"
  mkdir -p dist
  rm -rf dist/web
  mv "$draft" dist/web
}

# Fills web/site, which the "site" build tag embeds.
compress_web() {
  rm -rf web/site
  pack gzip dist/web web/site
}

build() {
  build_web
  step "Building dist/vialibera"
  compress_web
  compile -tags site -o "dist/vialibera$(go env GOEXE)" .
}

lint() {
  local dir=$PWD/.cache/golangci-lint-$LINT_VERSION wasm_packages
  if [[ ! -x $dir/golangci-lint ]]; then
    step "Installing golangci-lint $LINT_VERSION"
    # Without inlining and debug data it compiles in three quarters of the time.
    GOBIN=$dir GOGC=400 go install -gcflags='all=-l -dwarf=false' -ldflags='-s -w' \
      "github.com/golangci/golangci-lint/v2/cmd/golangci-lint@$LINT_VERSION"
  fi
  step "Lint and vet: native"
  "$dir/golangci-lint" run --build-tags browser ./...
  go vet -tags browser ./...
  step "Lint and vet: wasm"
  wasm_packages=$(GOOS=js GOARCH=wasm go list -deps . ./internal/studio/worker | sed -n 's,^vialibera,.,p')
  # shellcheck disable=SC2086 # one word for each package
  GOOS=js GOARCH=wasm "$dir/golangci-lint" run $wasm_packages
  # shellcheck disable=SC2086
  GOOS=js GOARCH=wasm go vet $wasm_packages
}

# Sets CHROMIUM, which the browser tests read.
find_chromium() {
  local name
  for name in "${CHROMIUM:-}" chromium chromium-browser google-chrome \
    "/Applications/Chromium.app/Contents/MacOS/Chromium" \
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome"; do
    if have "$name"; then
      export CHROMIUM=$name
      return 0
    fi
  done
  return 1
}

# Installs what the browser and desktop tests lack, if this is root with apt.
install_test_tools() {
  [[ $EUID == 0 ]] && have apt-get || return 0
  local package missing=()
  find_chromium || missing+=(chromium)
  have npm || missing+=(npm)
  for package in "${DESKTOP_PACKAGES[@]}"; do
    [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) == installed ]] || missing+=("$package")
  done
  [[ ${#missing[@]} -gt 0 ]] || return 0
  step "Installing ${missing[*]}"
  apt-get update -qq || step "The package lists could not be updated"
  DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends "${missing[@]}" >/dev/null ||
    step "The installation failed"
}

# Installs the npm packages that browser tests load, as the lock file pins them.
install_node_modules() {
  local lock=web/testdata/npm/package-lock.json
  [[ -d .cache/node_modules ]] && cmp -s "$lock" .cache/node_modules/.installed && return 0
  have npm || return 1
  step "Installing the browser tests' npm packages"
  mkdir -p .cache
  cp web/testdata/npm/package.json "$lock" .cache/
  (cd .cache && npm ci --ignore-scripts --no-audit --no-fund --loglevel=error) && cp "$lock" .cache/node_modules/.installed
}

skipped() {
  [[ ${CI:-} != true ]] || die "with CI=true nothing may be skipped: $*"
  step "SKIPPED $*"
}

run_tests() {
  install_test_tools &
  local installing=$! weighing
  build
  # Brotli's top level takes over a minute on one core, so it gets what the other steps leave idle.
  nice go run ./internal/pack weigh dist/web &
  weighing=$!
  lint
  wait "$installing"
  step "Tests"
  go test ./...
  if find_chromium; then
    install_node_modules || skipped "the browser tests that need npm packages (install npm, and let it reach its registry)"
    step "Browser tests"
    # They read dist/, which Go's test cache knows nothing about.
    go test -tags browser -count=1 ./web/...
  else
    skipped "the browser tests (install Chromium, or set CHROMIUM to its path)"
  fi
  step "Size of the download"
  wait "$weighing"
  have Xvfb || skipped "the desktop window test (install Xvfb)"
}

screenshots() {
  install_test_tools
  find_chromium || die "screenshots need Chromium: install it, or set CHROMIUM to its path"
  build
  step "Screenshots"
  go test -tags browser -count=1 ./web -run TestScreenshots -args -update
}

# archive DIR EXTENSION moves DIR, with the documents, into an archive in dist/release.
archive() {
  local document
  for document in README* LICENSE* NOTICE* docs; do
    if [[ -e $document ]]; then cp -R "$document" "$1/"; fi
  done
  pack archive "$1" "$1.$2"
  rm -rf "$1"
}

release() {
  local target dir
  build_web
  step "Compressing with brotli, which takes a minute or two"
  compress_web
  pack brotli dist/web web/site
  rm -rf dist/release
  for target in "${RELEASE_TARGETS[@]}"; do
    step "Building $target"
    dir=dist/release/vialibera-$target
    if [[ $target == windows-* ]]; then
      GOOS=windows GOARCH=${target#*-} compile -tags site -o "$dir/vialibera.exe" .
      archive "$dir" zip
    else
      GOOS=${target%-*} GOARCH=${target#*-} compile -tags site -o "$dir/vialibera" .
      archive "$dir" tar.gz
    fi
  done
  # The .gz and .br files go along, for web servers that can send them as they are.
  dir=dist/release/vialibera-web
  cp -R dist/web "$dir"
  cp -R web/site/. "$dir"
  archive "$dir" zip
  pack sums dist/release
  cat dist/release/SHA256SUMS
}

have go || die "Go is not installed: see https://go.dev/dl/"
case ${1:-} in
  "") build ;;
  serve) build; exec dist/vialibera serve --addr 127.0.0.1:8080 "${@:2}" ;;
  web) build_web ;;
  lint) lint ;;
  node-modules) install_node_modules || die "the npm packages could not be installed" ;;
  test) run_tests ;;
  screenshots) screenshots ;;
  release) release ;;
  help | -h | --help) usage ;;
  *) usage >&2; exit 2 ;;
esac
