# Builds the app on the current Electron for all three systems, and runs each package's self-test.
name: Packages

on:
  push:
    branches: [main]
    tags: ['v*']
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  package:
    strategy:
      fail-fast: false
      matrix:
        include:
          - { os: ubuntu-24.04, unpacked: release/linux-unpacked, targets: tar.gz AppImage deb }
          - { os: windows-latest, unpacked: release/win-unpacked }
          - { os: macos-latest, unpacked: release/mac-arm64 }
          - { os: macos-15-intel, unpacked: release/mac }
    runs-on: ${{ matrix.os }}
    timeout-minutes: 40
    defaults:
      run:
        shell: bash
    env:
      # The packages are not signed.
      CSC_IDENTITY_AUTO_DISCOVERY: false
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
          cache: npm
      - name: Let Chromium start its sandbox
        if: runner.os == 'Linux'
        run: sudo sysctl -w kernel.apparmor_restrict_unprivileged_userns=0
      - run: npm ci --ignore-scripts
      - run: npm run package -- ${{ matrix.targets }}
      - run: npm run check:app-package -- ${{ matrix.unpacked }}
      - name: Test on the current Electron
        if: runner.os == 'Linux'
        run: npm test
      - uses: actions/upload-artifact@v4
        with:
          name: nvsd-${{ runner.os }}-${{ runner.arch }}
          path: |
            release/*.exe
            release/*.dmg
            release/*.AppImage
            release/*.deb
            release/*.tar.gz
          if-no-files-found: error
