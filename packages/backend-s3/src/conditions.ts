import { StorageError, type WriteRequest } from '@urlfs/core';
import type { Bucket } from './bucket.js';
import type { Deadline } from './client/transport.js';
import { codeOf, refusalOf } from './errors.js';
import { statObject } from './stat.js';

export type Condition = Pick<WriteRequest, 'exclusive' | 'ifMatch'>;

interface ConditionHeaders {
  IfNoneMatch?: string;
  IfMatch?: string;
}

export function isConditional({ exclusive, ifMatch }: Condition): boolean {
  return exclusive || ifMatch !== undefined;
}

/**
 * Sends the request that publishes an object, with its condition in the form that the store takes. On a custom
 * endpoint core has just checked the condition itself, so a store that refuses all conditions can do without.
 */
export async function publish<T>(
  bucket: Bucket,
  key: string,
  condition: Condition,
  call: Deadline,
  send: (headers: ConditionHeaders) => Promise<T>,
): Promise<T> {
  if (!isConditional(condition)) return send({});
  const { ifMatch } = condition;
  const tried = new Set<Bucket['conditions']>();
  for (let form = bucket.conditions; ;) {
    try {
      const result = await send(headersFor(condition, form));
      if (tried.size > 0) bucket.conditions = form;
      return result;
    } catch (error) {
      tried.add(form);
      const code = codeOf(error);
      const { status, name } = refusalOf(error) ?? {};
      const failed = status === 412 || name === 'PreconditionFailed' || (ifMatch !== undefined && name === 'NoSuchKey');
      const custom = await bucket.isCustom();
      if (custom && code === 'ENOTSUP') form = 'refused';
      // Ceph compares If-Match with the quotes still on. Only a refusal of the right version proves that.
      else if (custom && failed && ifMatch && (await statObject(bucket, key, call))?.version === ifMatch)
        form = 'unquoted';
      if (tried.has(form)) throw failed ? unmet(condition) : error;
    }
  }
}

/** Spares a long upload whose condition fails already. An account that may only write finds out at the end. */
export async function checkEarly(bucket: Bucket, key: string, condition: Condition, call: Deadline): Promise<void> {
  if (!isConditional(condition)) return;
  const met = await statObject(bucket, key, call).then(
    (old) => (condition.exclusive ? !old : old?.version === condition.ifMatch),
    () => true,
  );
  if (!met) throw unmet(condition);
}

function headersFor({ exclusive, ifMatch }: Condition, form: Bucket['conditions']): ConditionHeaders {
  if (form === 'refused') return {};
  if (exclusive) return { IfNoneMatch: '*' };
  return { IfMatch: form === 'unquoted' ? ifMatch : `"${ifMatch}"` };
}

function unmet({ exclusive }: Condition): StorageError {
  if (exclusive) return new StorageError('EEXIST');
  return new StorageError('ECHANGED', 'the file has another version now, or is gone; read it again and retry');
}
