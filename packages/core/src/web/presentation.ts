import { create } from 'content-disposition';
import type { Item } from '../calls/item.js';

/** How a browser is to take a file. */
interface PresentationOptions {
  readonly downloadName?: string;
  readonly contentType?: string;
}

/** One type and no list: of `image/png, text/html` a browser takes the last. */
const MEDIA_TYPE = /^[\w!#$&^.+-]+\/[\w!#$&^.+-]+ *(;[ -+\--~]*)?$/;

export function isMediaType(text: unknown): text is string {
  return typeof text === 'string' && MEDIA_TYPE.test(text);
}

export function checkPresentation(item: Item, { downloadName, contentType }: PresentationOptions): void {
  if (downloadName !== undefined && (typeof downloadName !== 'string' || downloadName === '')) {
    throw item.error('EINVAL', 'downloadName must be a string that is not empty');
  }
  if (contentType !== undefined && !isMediaType(contentType)) {
    throw item.error('EINVAL', 'contentType must be one media type, such as "text/csv; charset=utf-8"');
  }
}

/** A Content-Disposition in ASCII. The name loses what would make it a path, or make `exe` pass for `txt` on screen. */
export function dispositionOf(type: 'inline' | 'attachment', name: string): string {
  return create(name.toWellFormed().replace(/[/\\\p{Cc}\p{Bidi_Control}]/gu, '_'), { type });
}
