import { StorageError } from '@urlfs/core';
import type { QualifiedTag } from 'sax';
import type { Reply } from '../network/message.js';

/** What a 207 reply says about one URL. */
export interface Outcome {
  /** As the server wrote it. */
  readonly href: string;
  /** That of the whole, or else the best among its properties. */
  readonly status: number;
  /** The text of each DAV: property that has one to give. A collection has `collection`. */
  readonly properties: ReadonlyMap<string, string>;
}

const DEEPEST = 32;
const RESPONSE = '/multistatus/response';
const PROPSTAT = `${RESPONSE}/propstat`;

/** Parses a 207 reply of at most `limit` bytes as it arrives. Only the five entities of XML itself are known. */
export async function* parseMultistatus(reply: Reply, limit: number): AsyncGenerator<Outcome, void> {
  try {
    const { default: sax } = await import('sax');
    const options = { xmlns: true, strictEntities: true };
    const parser = sax.parser(true, options);
    const collector = new Collector();
    parser.onopentag = (tag) => collector.open(tag as QualifiedTag);
    parser.onclosetag = () => collector.close();
    parser.ontext = parser.oncdata = (text) => collector.add(text);
    parser.ondoctype = () => refuse('it has a DOCTYPE');
    parser.onerror = ({ message }) => refuse(message.split('\n', 1).join());

    const decoder = new TextDecoder();
    let size = 0;
    for await (const chunk of reply.body) {
      if ((size += chunk.length) > limit) {
        const advice = reply.request.headers?.depth === '1' ? '; split the directory' : '';
        throw new StorageError('EFBIG', `the server's XML reply is longer than ${limit / 2 ** 20} MiB${advice}`);
      }
      parser.write(decoder.decode(chunk, { stream: true }));
      yield* collector.outcomes.splice(0);
    }
    parser.close();
    if (!collector.complete) refuse('it is empty');
  } finally {
    reply.close();
  }
}

class Collector {
  readonly outcomes: Outcome[] = [];
  complete = false;
  /** The path of each open element. Those of other namespaces are `*`. */
  readonly #paths: string[] = [];
  #text = '';
  #hrefs: string[] = [];
  #status: number | undefined;
  #properties = new Map<string, string>();
  #group = { status: NaN, properties: new Map<string, string>() };

  open({ uri, local }: QualifiedTag): void {
    const path = `${this.#paths.at(-1) ?? ''}/${uri === 'DAV:' ? local : '*'}`;
    if (this.#paths.length === 0 && path !== '/multistatus') refuse('it is not a multistatus');
    if (this.#paths.push(path) > DEEPEST) refuse(`it is nested more than ${DEEPEST} deep`);
    this.#text = '';
  }

  add(text: string): void {
    this.#text += text;
  }

  close(): void {
    const path = this.#paths.pop() ?? '';
    const text = this.#text.replace(/^[ \t\r\n]+/, '').trimEnd();
    if (path === `${RESPONSE}/href`) this.#hrefs.push(text);
    else if (path === `${RESPONSE}/status`) this.#status = statusIn(text);
    else if (path === `${PROPSTAT}/status`) this.#group.status = statusIn(text);
    else if (path === `${PROPSTAT}/prop/resourcetype/collection`) this.#group.properties.set('collection', '');
    else if (this.#paths.at(-1) === `${PROPSTAT}/prop`) this.#group.properties.set(path.replace(/.*\//, ''), text);
    else if (path === PROPSTAT) this.#endGroup();
    else if (path === RESPONSE) this.#endResponse();
    else if (path === '/multistatus') this.complete = true;
    this.#text = '';
  }

  #endGroup(): void {
    const { status, properties } = this.#group;
    if (Number.isNaN(status)) refuse('some properties have no status');
    if (status < 300) properties.forEach((value, name) => this.#properties.set(name, value));
    this.#status = Math.min(this.#status ?? Infinity, status);
    this.#group = { status: NaN, properties: new Map() };
  }

  #endResponse(): void {
    if (this.#hrefs.length === 0 || this.#status === undefined) refuse('a response lacks its href or its status');
    for (const href of this.#hrefs) this.outcomes.push({ href, status: this.#status, properties: this.#properties });
    this.#hrefs = [];
    this.#status = undefined;
    this.#properties = new Map();
  }
}

function statusIn(line: string): number {
  return Number(/^HTTP\/\S+ (\d{3})\b/.exec(line)?.[1] ?? refuse('a status is malformed'));
}

function refuse(reason: string): never {
  throw new StorageError('EFORMAT', `the server's XML reply is not usable: ${reason}`);
}
