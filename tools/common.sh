# shellcheck shell=bash
# Sourced by the scripts beside it: builds the product and the tools, and sets $classpath.
cd "$(dirname "${BASH_SOURCE[0]}")/.." || exit
[[ -n ${NO_BUILD:-} ]] || mvn --batch-mode --quiet -Ptools -DskipTests package >&2
classpath="target/bench-classes:target/test-classes:target/classes:$(cat target/test.classpath)"
export classpath
