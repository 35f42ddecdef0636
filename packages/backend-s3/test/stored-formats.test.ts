// What an interrupted upload leaves in a bucket. Every release must go on from it as it stands here.
import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { digest, MiB, noise } from '#support';
import { listing, type Reply, type Seen, startMock } from './mock.js';

const RECORD_KEY = '.urlfs-13440f6653fa1ef3.tmp';
const RECORD = String.raw`{"urlfs":1,"state":{"origin":"99bbc8b27016e117","offset":5242880,"token":"{\"id\":\"upload-1\",\"md5\":true,\"mark\":\"mark-1\"}","beat":3},"check":"294c2f1475d1c852"}`;
const MARK_KEY = '.urlfs-9e59128999443fcd.tmp';

const DATA = noise(6 * MiB);
const tagOf = (bytes: Uint8Array) => `"${createHash('md5').update(bytes).digest('hex')}"`;

/** A bucket that holds the record, and the first part of its upload. */
function interrupted({ operation, key, body }: Seen): Reply {
  const part = `<Part><PartNumber>1</PartNumber><Size>${5 * MiB}</Size><ETag>${tagOf(DATA.subarray(0, 5 * MiB))}</ETag></Part>`;
  const record = { headers: { etag: '"r"', 'content-length': String(RECORD.length) }, body: RECORD };
  switch (operation) {
    case 'HeadObject':
    case 'GetObject':
      return key === RECORD_KEY ? record : { status: 404 };
    case 'ListObjectsV2':
      return listing([]);
    case 'ListParts':
      return { body: `<ListPartsResult>${part}</ListPartsResult>` };
    case 'CompleteMultipartUpload':
      return { body: '<CompleteMultipartUploadResult><ETag>"whole-2"</ETag></CompleteMultipartUploadResult>' };
    default:
      return { headers: { etag: tagOf(body) } };
  }
}

test('an upload is continued from a record of format 1, and its mark is taken back', async () => {
  const { files, root, all } = await startMock(interrupted);
  const info = { type: 'file', size: DATA.length, version: 'v1' } as const;
  files.register({
    schemes: ['far'],
    open: () => ({
      stat: async () => info,
      read: async (_, { offset, length = Infinity }) => ({ info, chunks: [DATA.subarray(offset, offset + length)] }),
    }),
  });
  await files.copy('far://host/f', root.locate('f'), { resume: true });

  const uploadsIn = (operation: string) => all(operation).map(({ key, query }) => [key, query.get('uploadId')]);
  expect(all('UploadPart').map(({ body }) => digest(body))).toEqual([digest(DATA.subarray(5 * MiB))]);
  expect(uploadsIn('CompleteMultipartUpload')).toEqual([['f', 'upload-1']]);
  expect(uploadsIn('Unmark')).toEqual([[MARK_KEY, 'mark-1']]);
  expect(all('DeleteObject').map(({ key }) => key)).toEqual([RECORD_KEY]);
});
