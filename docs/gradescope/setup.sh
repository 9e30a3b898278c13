#!/usr/bin/env bash
# Gradescope runs this once, as root, when it builds the autograder. See docs/gradescope.md.
set -euo pipefail
cd "${AUTOGRADER:-/autograder}"

# Ubuntu's own Node is too old.
if ! node -e 'const [major, minor] = process.versions.node.split("."); process.exit(major * 100 + +minor < 2019 ? 1 : 0)' 2>/dev/null; then
  apt-get update
  apt-get install --yes curl ca-certificates
  releases=https://nodejs.org/dist/latest-v24.x
  checksum=$(curl -fsSL $releases/SHASUMS256.txt | grep ' node-.*-linux-x64\.tar\.gz$')
  archive=${checksum##* }
  curl -fsSLO "$releases/$archive"
  sha256sum --check <<<"$checksum"
  tar --extract --file "$archive" --directory /usr/local --strip-components 1 --no-same-owner
  rm "$archive"
  hash -r
fi

npm install --prefix . --ignore-scripts --no-audit --no-fund ./source/interleave-*.tgz

# A mistake in the assignment stops the build here, and not each student's submission later.
node node_modules/interleave/bin/interleave.js validate ./source/assignment
