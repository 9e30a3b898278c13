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

has_jdk() { javac -version 2>&1 | grep -qE '^javac (1[7-9]|[2-9][0-9])'; }
needs_jdk() {
  [ -n "$(find source/assignment -iname '*.java')" ] || node --input-type=module -e '
    import { loadAssignment } from "interleave";
    process.exit(loadAssignment("./source/assignment").suite.languages?.includes("java") ? 0 : 1);'
}

# The default JDK of Ubuntu 22.04 is too old, and newer systems may not have 17.
if needs_jdk && ! has_jdk; then
  apt-get update
  apt-get install --yes openjdk-17-jdk-headless || apt-get install --yes default-jdk-headless
  has_jdk || { echo "This assignment needs a JDK, version 17 or later, and none could be installed." >&2; exit 1; }
fi

# A mistake in the assignment stops the build here, and not each student's submission later.
node node_modules/interleave/bin/interleave.js validate ./source/assignment
