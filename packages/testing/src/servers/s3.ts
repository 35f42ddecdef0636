import { randomBytes, randomUUID } from 'node:crypto';
import type { Daemon, Sandbox } from '../launch/launcher.js';
import { cephConfig, type Cluster } from './ceph-config.js';
import { type Certificate, makeCertificate } from './certificate.js';
import { launch, type TestServer } from './server.js';

export interface S3ServerOptions {
  /**
   * The bytes that the store can hold, in memory that it takes only as it fills. The default is 8 GiB.
   * A full Ceph stops answering writes; for a refusal, use an account with a quota.
   */
  capacity?: number;
  /** Serves `https:`, with a certificate of an authority that the URLs name in `caFile`. */
  tls?: boolean;
}

export interface S3Account {
  readonly credentials: { readonly accessKeyId: string; readonly secretAccessKey: string };
  /** Makes a bucket that the account owns, and gives its URL with the credentials and the endpoint. */
  createBucket(name: string): Promise<string>;
  /** Limits the bytes in all of its buckets from now on. `Infinity` lifts the limit. */
  setQuota(bytes: number): Promise<void>;
}

export interface S3Server extends TestServer, S3Account {
  /** Such as `http://127.0.0.1:12345`. */
  readonly endpoint: string;
  /** The bucket that `url` names. */
  readonly bucket: string;
  /** Makes another account. `quota` limits the bytes in all of its buckets. */
  createAccount(options?: { quota?: number }): Promise<S3Account>;
  /** Kills the gateway alone, and starts it again. Objects and open uploads stay. */
  restart(): Promise<void>;
}

interface Gateway {
  readonly config: string[];
  readonly endpoint: string;
  readonly certificate: Certificate | undefined;
}

const PACKAGES = ['radosgw', 'ceph-mon', 'ceph-osd', 'curl', 'openssl'];
const BUCKET = 'bucket';

/** Starts Ceph's S3 gateway, on a cluster of one monitor and one storage daemon, with one empty bucket. */
export function startS3({ capacity = 8 * 2 ** 30, tls = false }: S3ServerOptions = {}): Promise<S3Server> {
  return launch('the Ceph S3 gateway', { packages: PACKAGES, ports: 2 }, async (sandbox) => {
    const port = await sandbox.freePort();
    const endpoint = `${tls ? 'https' : 'http'}://127.0.0.1:${port}`;
    const certificate = tls ? await makeCertificate(sandbox) : undefined;
    const { config, daemon } = await startCluster(sandbox, { gatewayPort: port, capacity, certificate });
    const gateway = { config, endpoint, certificate };
    const createAccount: S3Server['createAccount'] = (options) => addAccount(sandbox, gateway, options?.quota);
    const account = await createAccount();
    const url = await account.createBucket(BUCKET);
    return { ...account, url, port, endpoint, bucket: BUCKET, createAccount, restart: () => daemon.restart() };
  });
}

/** Gives the arguments that point Ceph's programs at the cluster, and the gateway's process. */
async function startCluster(
  sandbox: Sandbox,
  wanted: Omit<Cluster, 'clusterId' | 'monitorPort'>,
): Promise<{ config: string[]; daemon: Daemon }> {
  const [clusterId, osdId, monitorPort] = [randomUUID(), randomUUID(), await sandbox.freePort()];
  const text = cephConfig(sandbox, { ...wanted, clusterId, monitorPort });
  const config = ['-c', await sandbox.writeFile('ceph.conf', text)];
  for (const name of ['mon', 'osd', 'rgw', 'run']) await sandbox.mkdir(name);

  const monitor = ['--addv', 'a', `[v2:127.0.0.1:${monitorPort}]`];
  await sandbox.run('monmaptool', [...config, '--create', '--fsid', clusterId, ...monitor, 'monmap']);
  await sandbox.run('ceph-mon', [...config, '-i', 'a', '--mkfs', '--monmap', 'monmap']);
  await sandbox.start('ceph-mon', [...config, '-i', 'a', '-f'], { port: monitorPort });

  // The bindings of the `ceph` command are built for Debian's own Python.
  const python = sandbox.locate('/usr/bin/python3');
  await sandbox.run(python, [sandbox.locate('/usr/bin/ceph'), ...config, 'osd', 'new', osdId]);
  await sandbox.run('ceph-osd', [...config, '-i', '0', '--mkfs', '--osd-uuid', osdId]);
  await sandbox.start('ceph-osd', [...config, '-i', '0', '-f']);
  const daemon = await sandbox.start('radosgw', [...config, '-n', 'client.rgw', '-f'], { port: wanted.gatewayPort });
  return { config, daemon };
}

async function addAccount(sandbox: Sandbox, gateway: Gateway, quota?: number): Promise<S3Account> {
  const { config, endpoint, certificate } = gateway;
  const accessKeyId = randomBytes(10).toString('hex').toUpperCase();
  const secretAccessKey = randomBytes(20).toString('hex');
  const admin = (...args: string[]): Promise<string> =>
    sandbox.run('radosgw-admin', [...config, ...args, `--uid=${accessKeyId}`]);

  await admin('user', 'create', '--display-name=test', `--access-key=${accessKeyId}`, `--secret=${secretAccessKey}`);
  const setQuota = async (bytes: number): Promise<void> => {
    if (bytes !== Infinity) await admin('quota', 'set', '--quota-scope=user', `--max-size=${bytes}`);
    await admin('quota', bytes === Infinity ? 'disable' : 'enable', '--quota-scope=user');
  };
  if (quota !== undefined) await setQuota(quota);

  const login = `${accessKeyId}:${secretAccessKey}`;
  const signed = ['--aws-sigv4', 'aws:amz:us-east-1:s3', '-u', login, '-H', 'x-amz-content-sha256: UNSIGNED-PAYLOAD'];
  const trust = certificate ? ['--cacert', certificate.authorityFile] : [];
  const query = `endpoint=${endpoint}${certificate ? `&caFile=${encodeURIComponent(certificate.caFile)}` : ''}`;
  return {
    credentials: { accessKeyId, secretAccessKey },
    setQuota,
    async createBucket(name) {
      await sandbox.run('curl', ['-sSf', ...signed, ...trust, '-X', 'PUT', `${endpoint}/${name}`]);
      return `s3://${login}@${name}/?${query}`;
    },
  };
}
