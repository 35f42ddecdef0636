// S3's XML has no mixed content and nothing of use in attributes. A general parser takes ten times as long over a
// listing, and longer to load than a small transfer takes.

export interface Element {
  /** Without a prefix. */
  readonly name: string;
  readonly children: Element[];
  text: string;
}

const TOKEN =
  /([^<]+)|<\/([^\s<>]+)\s*>|<([^\s<>/!?]+)(?:\s+[^\s<>/=]+\s*=\s*(?:"[^<"]*"|'[^<']*'))*\s*(\/?)>|<!\[CDATA\[(.*?)\]\]>|<\?.*?\?>|<!--.*?-->/gsy;
const ENTITIES: Readonly<Record<string, string>> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
const ESCAPES = new Map(Object.entries(ENTITIES).map(([name, sign]) => [sign, `&${name};`]));
const DEEPEST = 32;

/** Gives the root, or `undefined` for all but one whole document. One with a DOCTYPE is none. */
export function parseXML(xml: string): Element | undefined {
  const top: Element = { name: '', children: [], text: '' };
  const open: { tag: string; parent: Element }[] = [];
  let current = top;
  let parsed = 0;
  for (const token of xml.matchAll(TOKEN)) {
    const { 0: whole, 1: text, 2: end, 3: tag, 4: empty, 5: literal } = token;
    parsed += whole.length;
    if (tag !== undefined) {
      const element: Element = { name: tag.slice(tag.indexOf(':') + 1), children: [], text: '' };
      current.children.push(element);
      if (empty) continue;
      if (open.push({ tag, parent: current }) > DEEPEST) return undefined;
      current = element;
    } else if (end !== undefined) {
      const closed = open.pop();
      if (closed?.tag !== end) return undefined;
      current = closed.parent;
    } else {
      current.text += text === undefined ? (literal ?? '') : unescape(text);
    }
  }
  const complete = parsed === xml.length && current === top && top.children.length === 1 && top.text.trim() === '';
  return complete ? top.children[0] : undefined;
}

export function textOf(parent: Element | undefined, name: string): string | undefined {
  return parent?.children.find((child) => child.name === name)?.text;
}

/** An element with text in it. */
export function leaf(name: string, value: string | number | boolean | undefined): string {
  if (value === undefined) return '';
  const escaped = String(value).replace(/[&<>"']/g, (sign) => ESCAPES.get(sign) ?? sign);
  return `<${name}>${escaped}</${name}>`;
}

function unescape(text: string): string {
  if (!text.includes('&')) return text;
  return text.replace(/&(?:(amp|lt|gt|quot|apos)|#(\d+|x[\da-fA-F]+));/g, (whole, name?: string, digits?: string) => {
    if (name) return ENTITIES[name] ?? whole;
    const code = Number(`0${digits}`);
    return code <= 0x10ffff ? String.fromCodePoint(code) : whole;
  });
}
