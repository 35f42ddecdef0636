import type { Guarantee, Store } from '@urlfs/core';
import type { Outlined } from '@urlfs/core/internal';
import { Bucket } from './bucket.js';
import type { Budget } from './budget.js';
import { copyObject } from './copy.js';
import { classify } from './errors.js';
import { placement } from './headers.js';
import { list } from './lister.js';
import { hasOwnSignature, type Settings } from './options.js';
import { outlineOf, type S3Outline } from './outline.js';
import { keyOf, prefixOf } from './paths.js';
import { openReader } from './reader.js';
import { removeDirectory, removeTree } from './remove.js';
import { signedURL } from './signed-url.js';
import { stat } from './stat.js';
import { leading, listUploads, OpenUpload } from './uploads.js';
import { openWriter } from './writer.js';

export function s3Store(settings: Settings, budget: Budget): Store {
  const bucket = new Bucket(settings);
  /** This bucket, and those that were copied from. Each may be in a region of its own. */
  const buckets = new Map([[settings.bucket, bucket]]);
  const bucketNamed = (name: string): Bucket => {
    const known = buckets.get(name) ?? new Bucket({ ...settings, bucket: name });
    buckets.set(name, known);
    return known;
  };

  const storeWith = (conditions: Guarantee): Outlined<S3Outline> & Pick<Store, 'listDeep' | 'signedURL'> => ({
    traits: { ...outlineOf(settings).traits, createOnly: conditions, ifMatch: conditions },
    stat: (path, call) => stat(bucket, path, call),
    read: (path, range, call) => openReader(bucket, path, range, call),
    list: (path, call) => list(bucket, path, { deep: false }, call),
    listDeep: bucket.isDirectoryBucket ? undefined : (path, call) => list(bucket, path, { deep: true }, call),
    write: (path, request, call) => openWriter(bucket, budget, path, request, call),
    resume: (path, from, request, call) => openWriter(bucket, budget, path, request, call, from),
    listParts: (path, token, call) => OpenUpload.named(bucket, path, token).parts(call).then(leading),
    listUploads: (path, call) => listUploads(bucket, path, call),
    abortUpload: (path, token, call) => OpenUpload.named(bucket, path, token).abort(call),
    copy: (source, path, condition, call) =>
      copyObject({ source, from: bucketNamed(source.host), to: bucket, key: keyOf(path), condition }, call),
    async delete(path, call) {
      await bucket.send('DeleteObject', { Key: keyOf(path) }, call);
    },
    async mkdir(path, _, call) {
      // A policy may demand encryption of every object, but an archive class would only make a marker dearer.
      const marker = { ...placement(settings), StorageClass: undefined, Key: prefixOf(path), ContentLength: 0 };
      await bucket.send('PutObject', marker, call);
    },
    rmdir: (path, call) => removeDirectory(bucket, path, call),
    deleteTree: (path, call) => removeTree(bucket, path, call),
    signedURL: hasOwnSignature(settings) ? undefined : (path, request, call) => signedURL(bucket, path, request, call),
    negotiate: async () => ((await bucket.isCustom()) ? elsewhere : onAWS),
    classify: (error) => classify(error, settings.bucket),
    async close() {
      await Promise.all([...buckets.values()].map((bucket) => bucket.close()));
    },
  });
  // Other stores ignore some conditions without a word, as Ceph does when it completes an upload in parts.
  const [onAWS, elsewhere] = [storeWith('guaranteed'), storeWith('best-effort')];
  return onAWS;
}
