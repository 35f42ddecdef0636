import { join } from 'node:path/posix';
import { notInContainers, type Sandbox } from '../launch/launcher.js';
import { openSSH } from './openssh.js';
import { proftpdSftp } from './proftpd-sftp.js';
import { type Details, type DiskOptions, launch, type TestServer } from './server.js';
import { generateKey, type KeyType, startAgent, type TestKey } from './ssh-keys.js';

export interface SftpServerOptions extends DiskOptions {
  /** The default is OpenSSH, with key login. ProFTPD's `mod_sftp` has password login. */
  server?: 'openssh' | 'proftpd';
  /** OpenSSH only: requests to refuse, named as `sftp-server -Q requests` names them. */
  deny?: readonly string[];
}

export interface SftpServer extends TestServer {
  /** Where `url` points on this machine's disk. It is also the login directory. */
  readonly directory: string;
  readonly username: string;
  /** ProFTPD only. */
  readonly password: string | undefined;
  /** An Ed25519 key without a passphrase. OpenSSH accepts it. */
  readonly identityFile: string;
  /** The keys that the server started with. `url` pins the first. */
  readonly hostKeys: readonly TestKey[];
  /** A known_hosts file with those keys. */
  readonly knownHosts: string;
  /** The paths of OpenSSH's client programs. With a server in a container, reading one throws. */
  readonly programs: { readonly scp: string; readonly keygen: string };
  /** Makes another key that OpenSSH accepts. */
  authorizeKey(options?: { type?: KeyType; passphrase?: string }): Promise<TestKey>;
  /** Starts an ssh-agent that holds these keys, and gives its socket. It ends with the server. Not in a container. */
  startAgent(identityFiles: readonly string[]): Promise<string>;
  /** Ends all sessions, and serves the same files on the same port again. */
  restart(options?: { newHostKeys?: boolean }): Promise<void>;
}

/** What a server is to serve, and to whom. */
export interface SftpSite {
  readonly port: number;
  readonly username: string;
  readonly directory: string;
  readonly hostKeyFiles: readonly string[];
  readonly authorizedKeys: string;
  readonly deny: readonly string[];
}

export interface SftpRecipe {
  readonly name: string;
  readonly packages: readonly string[];
  /** Without it, the login is by key. */
  readonly password?: string;
  /** Writes the configuration, and gives the command that runs the server in the foreground. */
  configure(sandbox: Sandbox, site: SftpSite): Promise<{ program: string; args: string[] }>;
}

const HOST_KEY_TYPES: readonly KeyType[] = ['ed25519', 'ecdsa'];

/** Starts a real SFTP server. Its `url` leaves the user's own SSH configuration, keys and agent alone. */
export function startSftp({ server = 'openssh', ...options }: SftpServerOptions = {}): Promise<SftpServer> {
  const recipe = server === 'openssh' ? openSSH : proftpdSftp;
  return launch(recipe.name, { packages: recipe.packages, shared: ['files'] }, (sandbox) =>
    serve(sandbox, recipe, options),
  );
}

async function serve(
  sandbox: Sandbox,
  recipe: SftpRecipe,
  { deny = [], capacity }: SftpServerOptions,
): Promise<Details<SftpServer>> {
  const port = await sandbox.freePort();
  const directory = await sandbox.mkdir('files');
  const makeHostKeys = (): Promise<TestKey[]> =>
    Promise.all(HOST_KEY_TYPES.map((type) => generateKey(sandbox, `host_${type}`, type)));
  const hostKeys = await makeHostKeys();
  const hostKeyFiles = HOST_KEY_TYPES.map((type) => join(sandbox.directory, `host_${type}`));
  const knownLines = hostKeys.map(({ publicKey }) => `[127.0.0.1]:${port} ${publicKey}\n`);

  const authorizedKeys = await sandbox.writeFile('authorized_keys', '');
  let keys = 0;
  let authorized = '';
  const authorizeKey: SftpServer['authorizeKey'] = async ({ type = 'ed25519', passphrase } = {}) => {
    const key = await generateKey(sandbox, `id_${keys++}`, type, passphrase);
    await sandbox.writeFile('authorized_keys', (authorized += `${key.publicKey}\n`));
    return key;
  };
  const identityFile = (await authorizeKey()).file;

  const { password } = recipe;
  const username = 'tester';
  const site = { port, username, directory, hostKeyFiles, authorizedKeys, deny };
  const { program, args } = await recipe.configure(sandbox, site);
  const volume = await sandbox.volume('files', capacity);
  const daemon = await sandbox.start(program, args, { port });

  const login = password === undefined ? username : `${username}:${password}`;
  const identity = password === undefined ? `identityFile=${encodePath(identityFile)}&` : '';
  const query = `${identity}hostKey=${hostKeys[0]?.fingerprint}&sshConfig=none&agent=none`;
  return {
    url: `sftp://${login}@127.0.0.1:${port}${encodePath(directory)}?${query}`,
    port,
    directory: volume,
    username,
    password,
    identityFile,
    hostKeys,
    knownHosts: await sandbox.expose(await sandbox.writeFile('known_hosts', knownLines.join(''))),
    programs: clientPrograms(sandbox),
    authorizeKey,
    startAgent: (identityFiles) => startAgent(sandbox, join(sandbox.directory, `agent_${keys++}`), identityFiles),
    async restart({ newHostKeys = false } = {}) {
      await daemon.stop();
      if (newHostKeys) {
        await sandbox.run('rm', hostKeyFiles);
        await makeHostKeys();
      }
      await daemon.restart();
    },
  };
}

function clientPrograms(sandbox: Sandbox): SftpServer['programs'] {
  const locate = (name: string): string => {
    if (sandbox.container) throw notInContainers('`programs`');
    return sandbox.locate(`/usr/bin/${name}`);
  };
  return {
    get scp() {
      return locate('scp');
    },
    get keygen() {
      return locate('ssh-keygen');
    },
  };
}

function encodePath(path: string): string {
  return path.split('/').map(encodeURIComponent).join('/');
}
