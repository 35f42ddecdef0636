import { StorageError } from '@urlfs/core';
import { refuseXml, type XmlListener, XmlParser } from '@urlfs/core/internal';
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

const RESPONSE = '/multistatus/response';
const HREF = `${RESPONSE}/href`;
const STATUS = `${RESPONSE}/status`;
const PROPSTAT = `${RESPONSE}/propstat`;
const GROUP_STATUS = `${PROPSTAT}/status`;
const PROP = `${PROPSTAT}/prop`;
const COLLECTION = `${PROP}/resourcetype/collection`;

/** Parses a 207 reply of at most `limit` bytes as it arrives. */
export async function* parseMultistatus(reply: Reply, limit: number): AsyncGenerator<Outcome, void> {
  try {
    const collector = new Collector();
    const parser = new XmlParser(collector);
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
    parser.end();
    yield* collector.outcomes;
  } finally {
    reply.close();
  }
}

class Collector implements XmlListener {
  readonly outcomes: Outcome[] = [];
  /** The path of each open element. Those of other namespaces are `*`. */
  readonly #paths: string[] = [];
  #text = '';
  #hrefs: string[] = [];
  #status: number | undefined;
  #properties = new Map<string, string>();
  #group = { status: NaN, properties: new Map<string, string>() };

  open(namespace: string, name: string): void {
    const path = `${this.#paths.at(-1) ?? ''}/${namespace === 'DAV:' ? name : '*'}`;
    if (this.#paths.length === 0 && path !== '/multistatus') refuseXml('it is not a multistatus');
    this.#paths.push(path);
    this.#text = '';
  }

  add(text: string): void {
    this.#text += text;
  }

  close(): void {
    const path = this.#paths.pop() ?? '';
    const text = this.#text.replace(/^[ \t\r\n]+/, '').trimEnd();
    if (path === HREF) this.#hrefs.push(text);
    else if (path === STATUS) this.#status = statusIn(text);
    else if (path === GROUP_STATUS) this.#group.status = statusIn(text);
    else if (path === COLLECTION) this.#group.properties.set('collection', '');
    else if (this.#paths.at(-1) === PROP) this.#group.properties.set(path.slice(PROP.length + 1), text);
    else if (path === PROPSTAT) this.#endGroup();
    else if (path === RESPONSE) this.#endResponse();
    this.#text = '';
  }

  #endGroup(): void {
    const { status, properties } = this.#group;
    if (Number.isNaN(status)) refuseXml('some properties have no status');
    if (status < 300) properties.forEach((value, name) => this.#properties.set(name, value));
    this.#status = Math.min(this.#status ?? Infinity, status);
    this.#group = { status: NaN, properties: new Map() };
  }

  #endResponse(): void {
    if (this.#hrefs.length === 0 || this.#status === undefined) refuseXml('a response lacks its href or its status');
    for (const href of this.#hrefs) this.outcomes.push({ href, status: this.#status, properties: this.#properties });
    this.#hrefs = [];
    this.#status = undefined;
    this.#properties = new Map();
  }
}

function statusIn(line: string): number {
  return Number(/^HTTP\/\S+ (\d{3})\b/.exec(line)?.[1] ?? refuseXml('a status is malformed'));
}
