name: Test

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    name: Node ${{ matrix.node }}, Quarto ${{ matrix.quarto }}
    runs-on: ubuntu-latest
    timeout-minutes: 60
    strategy:
      fail-fast: false
      matrix:
        include:
          - { node: 20, quarto: 1.7.34 }
          - { node: 24, quarto: release }
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: ${{ matrix.node }}
          cache: npm
      - uses: quarto-dev/quarto-actions/setup@v2
        with:
          version: ${{ matrix.quarto }}
      # With no pandoc on PATH, the native engine is the one that Quarto brings.
      - run: sudo apt-get update && sudo apt-get install --yes graphicsmagick
      - run: quarto --version
      - run: npm ci
      - run: npm run check
      - run: npm run test:all
      - run: npm run test:install

  # Most tests call a POSIX shell, so Windows runs those that are about files, commands and engines.
  systems:
    name: ${{ matrix.os }}
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    strategy:
      fail-fast: false
      matrix:
        os: [windows-latest, macos-latest]
    steps:
      - run: git config --global core.autocrlf false
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
          cache: npm
      - uses: quarto-dev/quarto-actions/setup@v2
      - run: npm ci
      - run: node dist/cli/main.js build --check
      - run: npx vitest run --mode all test/kit/systems.test.ts test/filters/include-code test/filters/margins
      - run: npm test
        if: runner.os == 'macOS'
