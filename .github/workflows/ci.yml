name: CI

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:

permissions:
  contents: read

jobs:
  jsr-map:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0
      - uses: denoland/setup-deno@v2
        with:
          deno-version: 2.9.6
      - run: deno task test
      - run: deno publish --dry-run

  npm-map:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0
      - uses: actions/setup-node@v7
        with:
          node-version: 20
      - run: bash .ci/run
        env:
          # The runner's image has both browsers, and Ubuntu has no firefox-esr.
          CHROMIUM: google-chrome
          FIREFOX: firefox

  publish:
    if: startsWith(github.ref, 'refs/tags/v')
    needs: [jsr-map, npm-map]
    runs-on: ubuntu-latest
    permissions:
      contents: read
      id-token: write
    steps:
      - uses: actions/checkout@v7
      - uses: denoland/setup-deno@v2
        with:
          deno-version: 2.9.6
      - uses: actions/setup-node@v7
        with:
          # Trusted publishing needs Node 22.14 and npm 11.5.1, or later ones.
          node-version: 24
          package-manager-cache: false
      - name: The tag is the version
        run: test "$(deno run -A cli.ts --version)" = "ranger ${GITHUB_REF_NAME#v}"
      # JSR refuses the command line until it has the runtime that it imports.
      # `deno publish` skips a version that JSR has, so the job can run again.
      - name: Publish @ranger/runtime to JSR
        run: deno publish
        working-directory: runtime
      - name: Publish @ranger/cli to JSR
        run: deno publish
      - name: Publish @ranger/cli to npm
        run: |
          release="@ranger/cli@${GITHUB_REF_NAME#v}"
          if [ -n "$(npm view "$release" version 2>/dev/null)" ]; then
            echo "npm already has $release"
            exit 0
          fi
          # npm refuses a package whose repository is not the workflow's.
          npm pkg set repository.type=git "repository.url=git+$GITHUB_SERVER_URL/$GITHUB_REPOSITORY.git"
          npm publish --access public
