// Headers hold ASCII, so other text travels in the encoded words of RFC 2047, as AWS defines it for metadata.

type Metadata = Readonly<Record<string, string>>;

const SURVIVES_AS_IT_IS = /^(?! |.* $|.*=\?)[ -~]*$/;
const ENCODED_WORD = /=\?utf-8\?([bq])\?([^?\s]*)\?=/gi;
const ENCODED_WORDS = new RegExp(`${ENCODED_WORD.source}(\\s*${ENCODED_WORD.source})*`, 'gi');

export function encodeMetadata(metadata: Metadata): Metadata {
  return mapValues(metadata, (value) =>
    SURVIVES_AS_IT_IS.test(value) ? value : `=?UTF-8?B?${Buffer.from(value).toString('base64')}?=`,
  );
}

export function decodeMetadata(metadata: Metadata): Metadata {
  return mapValues(metadata, (value) =>
    value.replace(ENCODED_WORDS, (words) => Buffer.concat([...words.matchAll(ENCODED_WORD)].map(bytesOf)).toString()),
  );
}

function bytesOf([, encoding = '', text = '']: RegExpMatchArray): Buffer {
  if (encoding.toLowerCase() === 'b') return Buffer.from(text, 'base64');
  const unescaped = text
    .replaceAll('_', ' ')
    .replace(/=([0-9a-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  return Buffer.from(unescaped, 'latin1');
}

function mapValues(metadata: Metadata, change: (value: string) => string): Metadata {
  return Object.fromEntries(Object.entries(metadata).map(([key, value]) => [key, change(value)]));
}
