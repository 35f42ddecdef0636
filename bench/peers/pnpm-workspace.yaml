# A workspace of its own keeps the peers out of the project's.
engineStrict: true
confirmModulesPurge: false
autoInstallPeers: false
allowBuilds:
  ssh2: true
  cpu-features: false
