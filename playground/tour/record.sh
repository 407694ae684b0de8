#!/bin/sh
# Records the tour's expected output from fpc, and has fpc run its suites on the solutions.
set -eu
cd "$(dirname "$0")"
for step in */; do
  build=$(mktemp -d)
  cp "$step"starter/* "$build"
  cp "$step"solution/* "$build"
  fpc -v0 -l- -Cr -Co "$build/main.pas" >/dev/null
  for input in "$step"checks/*.in; do
    if [ -e "$input" ]; then "$build/main" <"$input" >"${input%.in}.out"; fi
  done
  for suite in "$step"suites/*.pas; do
    [ -e "$suite" ] || continue
    cp "$suite" "$build"
    echo "uses consoletestrunner, $(basename "$suite" .pas); begin TTestRunner.Create(nil).Run end." >"$build/tests.pas"
    fpc -v0 -l- -Cr -Co "$build/tests.pas" >/dev/null
    "$build/tests" --all --format=plain --sparse --skiptiming
  done
  rm -r "$build"
done
