/** Provides the programs of Debian packages, and a place to run them. Server recipes know nothing else of the machine. */
export interface Launcher {
  /** Packages that conflict with each other belong in separate sandboxes. */
  open(packages: readonly string[]): Promise<Sandbox>;
}

export interface Sandbox {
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
   * Makes the directory that is to be served, and gives the path by which this process sees it. With `capacity`,
   * programs that `start` from now on find a file system of that many bytes there.
   */
  volume(path: string, capacity?: number): Promise<string>;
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
