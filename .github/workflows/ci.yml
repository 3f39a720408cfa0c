name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  ci:
    # Docker answers on this runner, so the tests take their PostgreSQL from Testcontainers.
    runs-on: ubuntu-24.04
    timeout-minutes: 30
    env:
      # Ubuntu's own Chromium is a snap, which has a temporary folder to itself. The runner's Chrome is a plain program.
      TEST_CHROMIUM: /usr/bin/google-chrome
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          global-json-file: global.json
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - uses: mamba-org/setup-micromamba@v2
        with:
          init-shell: none
      - run: scripts/install-test-tools
      # Ubuntu's profile keeps slapd out of the temporary folders in which the tests configure it.
      - name: Free slapd from AppArmor
        run: |
          if sudo grep --quiet slapd /sys/kernel/security/apparmor/profiles; then
            sudo apparmor_parser --remove /etc/apparmor.d/usr.sbin.slapd
          fi
      - run: .ci/run
