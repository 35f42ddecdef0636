import { memoryBackend } from '@urlfs/backend-memory';
import { describeBackend } from '@urlfs/testing';

await describeBackend('mem:', { backend: memoryBackend, root: () => 'mem://store/base' });
