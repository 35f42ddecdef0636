name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  ci:
    runs-on: ubuntu-24.04
    timeout-minutes: 45
    strategy:
      fail-fast: false
      matrix:
        node: [20, 24]
    steps:
      - uses: actions/checkout@v4
        with:
          # The install check clones this repository, which a shallow one does not always allow.
          fetch-depth: 0
          persist-credentials: false
      # The tests mount small file systems in user namespaces, also as `nobody`.
      - run: sudo sysctl -w kernel.apparmor_restrict_unprivileged_userns=0
      # The test servers are Debian 12's, and the private container engine needs a privileged root. --init reaps daemons.
      - name: .ci/run
        run: >
          docker run --rm --init --privileged --env CI=true
          --volume "$PWD:/checkout:ro" --volume /tmp --volume /var/tmp
          node:${{ matrix.node }}-bookworm
          bash -c 'cp -r /checkout /urlfs && /urlfs/.ci/run'
