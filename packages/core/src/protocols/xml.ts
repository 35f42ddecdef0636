import { StorageError } from '../errors/storage-error.js';

// WebDAV and S3 need elements, their namespaces and text. A general parser takes longer over a listing than all the rest of
// a sync that has nothing to do.

export interface XmlListener {
  /** `name` is without its prefix. */
  open(namespace: string, name: string): void;
  add(text: string): void;
  close(): void;
}

interface OpenElement {
  readonly tag: string;
  /** The namespace of each prefix that it declares. */
  readonly declared: ReadonlyMap<string, string> | undefined;
}

/** Text counts only once the next `<` has come, so that no entity is cut in two. */
const TOKEN =
  /([^<]+)(?=<)|<\/([^\s<>]+)\s*>|<([^\s<>/!?&="']+)((?:\s+[^\s<>/=]+\s*=\s*(?:"[^<"]*"|'[^<']*'))*)\s*(\/?)>|<!\[CDATA\[(.*?)\]\]>|<\?.*?\?>|<!--.*?-->|(<!DOCTYPE)/sy;
const ATTRIBUTE = /\s+([^\s=]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/gy;
const ENTITY = /&(?:(amp|lt|gt|quot|apos);|#(\d+|x[\da-fA-F]+);)?/g;
const SIGNS: Readonly<Record<string, string>> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
const DEEPEST = 32;
const LONGEST_MARKUP = 2 ** 20;

/** Reads one document as it arrives. It refuses a DOCTYPE, and knows only the five entities of XML itself. */
export class XmlParser {
  readonly #listener: XmlListener;
  readonly #open: OpenElement[] = [];
  #hasRoot = false;
  #unread = '';
  /** How much the last scan left unread. */
  #leftOver = 0;

  constructor(listener: XmlListener) {
    this.#listener = listener;
  }

  write(text: string): void {
    this.#unread += text;
    // A long token that comes in drips would otherwise be scanned anew for each.
    if (this.#unread.length >= 2 * this.#leftOver) this.#scan();
    if (this.#leftOver > LONGEST_MARKUP && this.#unread.startsWith('<')) refuseXml('a tag is malformed or too long');
  }

  end(): void {
    this.#scan();
    if (this.#open.length > 0 || this.#unread.trim() !== '') refuseXml('it is malformed or cut short');
    if (!this.#hasRoot) refuseXml('it is empty');
  }

  #scan(): void {
    let position = 0;
    for (;;) {
      TOKEN.lastIndex = position;
      const token = TOKEN.exec(this.#unread);
      if (!token) break;
      position = TOKEN.lastIndex;
      const { 1: text, 2: endTag, 3: tag, 4: attributes, 5: empty, 6: literal, 7: doctype } = token;
      if (tag) this.#enter(tag, attributes);
      if (endTag || empty) this.#leave(endTag ?? tag);
      else if (text) this.#add(unescaped(text));
      else if (literal) this.#add(literal);
      else if (doctype) refuseXml('it has a DOCTYPE');
    }
    this.#unread = this.#unread.slice(position);
    this.#leftOver = this.#unread.length;
  }

  #enter(tag: string, attributes: string | undefined): void {
    if (this.#hasRoot && this.#open.length === 0) refuseXml('it has a second root');
    this.#hasRoot = true;
    const declared = attributes ? namespacesIn(attributes) : undefined;
    if (this.#open.push({ tag, declared }) > DEEPEST) refuseXml(`it is nested more than ${DEEPEST} deep`);
    const colon = tag.indexOf(':');
    const prefix = tag.slice(0, Math.max(0, colon));
    const namespace = this.#open.findLast((element) => element.declared?.has(prefix))?.declared?.get(prefix) ?? '';
    if (prefix && !namespace) refuseXml('a prefix has no namespace');
    this.#listener.open(namespace, tag.slice(colon + 1));
  }

  #leave(tag: string | undefined): void {
    if (this.#open.pop()?.tag !== tag) refuseXml('its tags do not match');
    this.#listener.close();
  }

  #add(text: string): void {
    if (this.#open.length > 0) this.#listener.add(text);
    else if (text.trim() !== '') refuseXml('it has text outside its root');
  }
}

export function refuseXml(reason: string): never {
  throw new StorageError('EFORMAT', `the server's XML reply is not usable: ${reason}`);
}

function namespacesIn(attributes: string): Map<string, string> {
  const declared = new Map<string, string>();
  for (const { 1: name = '', 2: doubleQuoted, 3: singleQuoted = '' } of attributes.matchAll(ATTRIBUTE)) {
    if (/^xmlns(:|$)/.test(name)) declared.set(name.slice('xmlns:'.length), unescaped(doubleQuoted ?? singleQuoted));
  }
  return declared;
}

function unescaped(text: string): string {
  if (!text.includes('&')) return text;
  return text.replace(ENTITY, (_, name?: string, digits?: string) => {
    const code = Number(`0${digits}`);
    return SIGNS[name ?? ''] ?? (code <= 0x10ffff ? String.fromCodePoint(code) : refuseXml('an entity is unknown'));
  });
}
