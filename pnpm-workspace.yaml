packages:
  - packages/*
  - tools
# The dependencies of tools/package.json.
publicHoistPattern:
  - '@arethetypeswrong/core'
  - '@eslint/js'
  - '@microsoft/api-extractor'
  - '@opentelemetry/api'
  - '@opentelemetry/sdk-trace-base'
  - '@types/sax'
  - '@types/ssh2'
  - '@types/yauzl'
  - eslint
  - fast-check
  - knip
  - prettier
  - publint
  - readable-stream
  - reflect-metadata
  - testcontainers
  - typescript-eslint
  - vitest
  - yauzl
# Vitest has this as an optional peer. With two versions there would be two Vitests, which do not see each other's tests.
overrides:
  '@opentelemetry/api': ~1.9.0
engineStrict: true
confirmModulesPurge: false
allowBuilds:
  ssh2: true
  cpu-features: false
  esbuild: false
  protobufjs: false
