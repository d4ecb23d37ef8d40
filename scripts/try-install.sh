#!/usr/bin/env bash
# Installs the package outside the checkout, from a tarball and from the last commit, and converts with each.
set -euo pipefail
project=$(cd "$(dirname "$0")/.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

try() {
  mkdir "$scratch/$1"
  cd "$scratch/$1"
  echo '{ "private": true }' > package.json
  npm install --no-audit --no-fund --loglevel=error "$2"
  for job in invoice poster letter; do
    for format in pdf png; do npx --no pinfeed "$project/samples/$job.prn" --strict -o "$job.$format"; done
    head -c 5 "$job.pdf" | grep -q '%PDF-'
    head -c 4 "$job.png" | grep -aq PNG
  done
  npx --no pinfeed "$project/samples" --archive --quiet --jobs 2 -o archive
  node --input-type=module -e "import { models } from 'pinfeed'; process.exit(models().length > 0 ? 0 : 1)"
  echo "the install from $1 converts"
}

(cd "$project" && npm pack --loglevel=error --pack-destination "$scratch" > /dev/null)
try tarball "$scratch"/pinfeed-*.tgz
try git "git+file://$project"
