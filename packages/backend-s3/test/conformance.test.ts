import { s3Backend } from '@urlfs/backend-s3';
import { describeBackend } from '@urlfs/testing';
import { useCeph } from './support.js';

const ceph = useCeph();

await describeBackend('s3:', { backend: s3Backend, root: () => ceph.server.url });
