import type { FileType } from '../backend/file-info.js';
import type { StoreEntry } from '../backend/store.js';
import { type Node, traverseInRuns } from '../directories/traverse.js';
import type { SyncPlan } from './plan.js';
import type { Facts } from './up-to-date.js';

/** A file or a link of the destination. There may be millions, so it is kept small. */
class Held implements Facts {
  readonly type: FileType;
  readonly size: number | undefined;
  readonly probableMD5: string | undefined;
  /** The source has it too. */
  wanted = false;
  readonly #time: number | undefined;

  constructor({ type, size, modified, probableMD5 }: StoreEntry) {
    this.type = type;
    this.size = size;
    this.probableMD5 = probableMD5 && detached(probableMD5);
    this.#time = modified?.getTime();
  }

  get modified(): Date | undefined {
    return this.#time === undefined ? undefined : new Date(this.#time);
  }
}

/** A directory of the destination, as it was before the sync. A store may have a file and a directory of one name. */
export class Inventory {
  readonly files = new Map<string, Held>();
  readonly directories = new Map<string, Inventory>();
  /** The names that the filter leaves out. They are never touched, and keep the directory. */
  readonly spared: string[] = [];
  /** Whether the filter takes the directory itself, and not only some of its contents. */
  readonly selected: boolean;
  /** The source has it too. */
  wanted = false;
  /** The names that the source has here and the destination lacks. */
  readonly arrivals: string[] = [];

  constructor(selected: boolean) {
    this.selected = selected;
  }

  get names(): string[] {
    return [...this.files.keys(), ...this.directories.keys(), ...this.spared];
  }

  get isEmpty(): boolean {
    return this.files.size + this.directories.size + this.spared.length === 0;
  }
}

/** Lists the whole destination. Names that start with a dot are spared if the source cannot show them. */
export async function takeInventory({ source, target, filter, report, concurrency }: SyncPlan): Promise<Inventory> {
  const { dotNames } = source.item.traits;
  const top = { inventory: new Inventory(filter.selected), filter };
  const open = [top];
  const supervisor = { forgiving: true, allows: () => true, excuse: report.excuse };
  const willEnter = (path: string): boolean => !!filter.at(path, true);
  for await (const run of traverseInRuns(target, { supervisor, concurrency, willEnter })) {
    for (const { kind, node } of run) {
      if (kind === 'left') open.pop();
      else note(node);
    }
  }
  return top.inventory;

  function note(node: Node): void {
    const { inventory, filter } = open.at(-1) ?? top;
    const name = detached(node.info.name);
    const directory = node.info.type === 'directory';
    const below = dotNames || !name.startsWith('.') ? filter.enter(name, directory) : undefined;
    if (!below) {
      inventory.spared.push(name);
      node.pruned = true;
    } else if (directory) {
      const child = new Inventory(below.selected);
      inventory.directories.set(name, child);
      open.push({ inventory: child, filter: below });
    } else {
      inventory.files.set(name, new Held(node.info));
    }
  }
}

/** A string that was cut from a server's reply would keep all of that reply in memory. */
function detached(text: string): string {
  return Buffer.from(text).toString();
}
