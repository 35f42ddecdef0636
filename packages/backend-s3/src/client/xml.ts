import { XmlParser } from '@urlfs/core/internal';

export interface Element {
  /** Without a prefix. */
  readonly name: string;
  readonly children: Element[];
  text: string;
}

const ESCAPES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&apos;',
};

/** Gives the root, or `undefined` for all but one whole document. */
export function parseXML(xml: string): Element | undefined {
  const top: Element = { name: '', children: [], text: '' };
  const open: Element[] = [];
  let current = top;
  const parser = new XmlParser({
    open(_namespace, name) {
      open.push(current);
      current.children.push((current = { name, children: [], text: '' }));
    },
    add: (text) => (current.text += text),
    close: () => (current = open.pop() ?? top),
  });
  try {
    parser.write(xml);
    parser.end();
    return top.children[0];
  } catch {
    return undefined;
  }
}

export function textOf(parent: Element | undefined, name: string): string | undefined {
  return parent?.children.find((child) => child.name === name)?.text;
}

/** An element with text in it. */
export function leaf(name: string, value: string | number | boolean | undefined): string {
  if (value === undefined) return '';
  const escaped = String(value).replace(/[&<>"']/g, (sign) => ESCAPES[sign] ?? sign);
  return `<${name}>${escaped}</${name}>`;
}
