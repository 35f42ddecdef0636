/** Provides the programs of Debian packages, and a place to run them. Server recipes know nothing else of the machine. */
export interface Launcher {
  readonly contained: boolean;
  /** What to check when a server does not start. */
  readonly advice: string;
  open(needs: Needs): Promise<Sandbox>;
}

/** What a container must know before it starts. */
export interface Needs {
  /** Packages that conflict with each other belong in separate sandboxes. */
  readonly packages: readonly string[];
  /** How many the recipe will take from `freePort`. The default is 1. */
  readonly ports?: number;
  /** Names in the sandbox's `directory`, of directories that this process must see as they change. */
  readonly shared?: readonly string[];
}

/** Paths are those that the programs see, with slashes on every system. Only `volume` and `expose` give this process's. */
export interface Sandbox {
  /** The container's ID, if it is one. */
  readonly container: string | undefined;
  /** Where a server listens so that this process reaches it at 127.0.0.1. */
  readonly listenAddress: string;
  /** An empty directory that the programs own. It goes when the sandbox closes. */
  readonly directory: string;
  /** The unprivileged account that the programs run as. */
  readonly user: { readonly name: string; readonly uid: number; readonly gid: number };
  /** Where a file of the packages is, given the path at which Debian installs it. `{arch}` stands for the multiarch name. */
  locate(path: string): string;
  /** A loopback port that nothing listens on, followed by `count - 1` more. */
  freePort(count?: number): Promise<number>;
  /** These two take a path relative to `directory`, make its parents, and give the absolute path. */
  writeFile(path: string, data: string | Uint8Array, mode?: number): Promise<string>;
  mkdir(path: string): Promise<string>;
  /**
   * Makes the directory that is to be served, a shared one or in one, and gives the path by which this process sees it. With `capacity`,
   * programs that `start` from now on find a file system of that many bytes there.
   */
  volume(path: string, capacity?: number): Promise<string>;
  /** Gives the path by which this process reads a text file. Outside the shared directories that may be a copy. */
  expose(file: string): Promise<string>;
  /** Runs a program to its end, and gives its output. */
  run(program: string, args: readonly string[]): Promise<string>;
  /** Starts a program that stays in the foreground, and waits until it accepts connections on `port`, if given. */
  start(program: string, args: readonly string[], options?: { port?: number }): Promise<Daemon>;
  close(): Promise<void>;
}

export interface Daemon {
  /** Kills the program and its children. */
  stop(): Promise<void>;
  /** Kills them, and starts the program again as before. */
  restart(): Promise<void>;
}

export function notInContainers(feature: string): Error {
  return new Error(
    `${feature} is not available with a server in a container. Set URLFS_SERVERS=unpacked, on Debian or Ubuntu.`,
  );
}
