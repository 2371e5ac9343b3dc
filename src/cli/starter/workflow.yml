# Builds the PDFs on every push, and attaches those of the default branch to the release "pdfs".
# Whoever can read this repository can read the solutions, so keep it private during the course.
#
# Set the repository variable SHOWWORK_GIT to the Git address that you install showwork from, and
# SHOWWORK_REV to a commit there (Settings, Secrets and variables, Actions).
name: Publish
on: [push, workflow_dispatch]
permissions:
  contents: write
concurrency: publish-${{ github.ref }}
env:
  SHOWWORK_GIT: ${{ vars.SHOWWORK_GIT }}
  SHOWWORK_REV: ${{ vars.SHOWWORK_REV }}
jobs:
  publish:
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v4
      - id: cache
        uses: actions/cache@v4
        with:
          path: ~/.cargo/bin/showwork
          key: showwork-${{ vars.SHOWWORK_REV }}
      - name: Install showwork
        if: steps.cache.outputs.cache-hit != 'true'
        run: |
          rustup update stable
          cargo +stable install --locked showwork \
            --git "${SHOWWORK_GIT:?set this repository variable}" \
            --rev "${SHOWWORK_REV:?set this repository variable}"
      - name: Build
        run: showwork build --roster class.csv --view questions,answers,solutions --format pdf
      - uses: actions/upload-artifact@v4
        with:
          name: pdfs
          path: output
      - name: Attach the PDFs to the release
        if: github.ref_name == github.event.repository.default_branch
        env:
          GH_TOKEN: ${{ github.token }}
        run: |
          # A release has no folders, so output/term/a.pdf becomes term-a.pdf.
          mkdir "$RUNNER_TEMP/flat"
          find output -type f -printf '%P\n' | while read -r name; do
            cp "output/$name" "$RUNNER_TEMP/flat/${name//\//-}"
          done
          gh release view pdfs >/dev/null 2>&1 || gh release create pdfs --title PDFs --notes ''
          gh release upload pdfs "$RUNNER_TEMP"/flat/* --clobber
