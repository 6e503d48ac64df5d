name: Release

on:
  release:
    types: [released]

permissions:
  contents: write

jobs:
  move-major-tag:
    runs-on: ubuntu-latest
    env:
      TAG: ${{ github.event.release.tag_name }}
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 20
      - run: npm ci
      - run: npm run fresh
      - name: The tag is the bundle's version
        run: test "$TAG" = "v$(node dist/cli/index.js --version)"
      - name: Move v1 here
        run: |
          git tag --force "${TAG%%.*}"
          git push --force origin "refs/tags/${TAG%%.*}"
