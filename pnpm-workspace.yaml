packages:
  - packages/*
engineStrict: true
confirmModulesPurge: false
allowBuilds:
  ssh2: true
  cpu-features: false
  esbuild: false
  protobufjs: false
