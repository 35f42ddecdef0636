# A workspace of its own keeps the peers out of the project's.
engineStrict: true
confirmModulesPurge: false
autoInstallPeers: false
allowBuilds:
  ssh2: true
  cpu-features: false
overrides:
  # Only the command of files-sdk uses it, and version 15 needs Node 22.
  files-sdk>commander: ^14.0.0
