# On a tag: the archives for Linux, Windows and macOS go into a release, and the page to GitHub Pages.
# The repository must have Pages set to "GitHub Actions", and let tags deploy to the environment github-pages.
name: release

on:
  push:
    tags: ["v*"]

permissions:
  contents: read

jobs:
  archive:
    strategy:
      matrix:
        include:
          # On Debian 12, so that the program runs with every C library from glibc 2.36 on.
          - { name: linux, runner: ubuntu-24.04, container: "rust:bookworm", script: build-archive }
          - { name: macos-arm, runner: macos-15, script: build-archive }
          - { name: macos-intel, runner: macos-15-intel, script: build-archive }
          - { name: windows, runner: ubuntu-24.04, script: build-windows }
    runs-on: ${{ matrix.runner }}
    container: ${{ matrix.container }}
    steps:
      - uses: actions/checkout@v4
        with: { persist-credentials: false }
      - run: rustup update stable && rustup default stable
      - if: matrix.name == 'windows'
        run: |
          rustup target add x86_64-pc-windows-gnu
          sudo apt-get update && sudo apt-get install -y gcc-mingw-w64-x86-64-win32 imagemagick zip
      - run: scripts/${{ matrix.script }}
      - uses: actions/upload-artifact@v4
        with:
          name: archive-${{ matrix.name }}
          path: |
            target/archives/*.zip
            target/archives/*.tar.gz
          if-no-files-found: error

  release:
    needs: archive
    runs-on: ubuntu-24.04
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with: { pattern: archive-*, merge-multiple: true, path: archives }
      - run: gh release create "$GITHUB_REF_NAME" archives/* --repo "$GITHUB_REPOSITORY" --generate-notes
        env:
          GH_TOKEN: ${{ github.token }}

  page:
    runs-on: ubuntu-24.04
    permissions:
      contents: read
      id-token: write
      pages: write
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - uses: actions/checkout@v4
        with: { persist-credentials: false }
      - run: |
          rustup update stable && rustup default stable && rustup target add wasm32-unknown-unknown
          sudo apt-get update && sudo apt-get install -y clang llvm wasi-libc
      - run: scripts/build-web
      - uses: actions/upload-pages-artifact@v3
        with: { path: target/page }
      - id: deploy
        uses: actions/deploy-pages@v4
