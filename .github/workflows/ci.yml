name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  checks:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 20
      - run: npm ci
      - run: npm run runtimes
      - run: npm run lint
      - run: npm run typecheck
      - run: npm run layers
      - name: dist/ is fresh
        run: npm run fresh
      - run: npm test

  action:
    strategy:
      fail-fast: false
      matrix:
        include:
          - { os: ubuntu-latest, suites: test/suites }
          - { os: macos-latest, suites: test/suites }
          - { os: windows-latest, suites: test/suites/portable.tesh }
    runs-on: ${{ matrix.os }}
    permissions:
      contents: read
      checks: write
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 24
      - name: Put tesh on the PATH, for the suites that call it
        run: npm install --global .
      - uses: ./
        with:
          suites: ${{ matrix.suites }}
          timeout: 30
          check-name: tesh (${{ matrix.os }})

      - name: A suite that must fail
        shell: bash
        run: printf '! timeout 30\n$ node -e "process.exit(3)"\n' >failing.tesh
      - id: failing
        uses: ./
        continue-on-error: true
        with:
          suites: failing.tesh
          annotations: none
          summary: false
          upload-artifact: false
      - if: steps.failing.outcome != 'failure' || steps.failing.outputs.exit-code != '43'
        run: exit 1
