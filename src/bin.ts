#!/usr/bin/env node
import { localBackend } from '@urlfs/backend-local';
import { main } from '@urlfs/cli';
import { createFileManager } from './create-file-manager.js';

process.exitCode = await main(process.argv.slice(2), (options) =>
  createFileManager({ ...options, backends: [localBackend({ blocking: true })] }),
);
