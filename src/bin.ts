#!/usr/bin/env node
import { main } from '@urlfs/cli';
import { createFileManager, localBackend } from './index.js';

process.exitCode = await main(process.argv.slice(2), () =>
  createFileManager({ backends: [localBackend({ blocking: true })] }),
);
