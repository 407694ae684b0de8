name: Test

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

concurrency:
  group: test-${{ github.ref }}
  cancel-in-progress: true

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 150
    steps:
      - uses: actions/checkout@v4
      - uses: ./.github/set-up
      - run: cargo xtask test
      - uses: actions/upload-artifact@v4
        with:
          name: kilopascal
          path: target/package/*.tar.gz

  install:
    runs-on: ubuntu-latest
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v4
        with:
          # cargo cannot clone a shallow repository.
          fetch-depth: 0
      - uses: ./.github/set-up
      - run: cargo xtask try-install
