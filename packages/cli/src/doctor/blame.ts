import type { StorageError } from '@urlfs/core';
import type { Step } from './finding.js';
import type { Protocol } from './subject.js';

/** The step at which the first look failed. */
export interface Blame {
  readonly step: Step;
  /** The error proves that the server was reached. A key that cannot be read fails the login without that. */
  readonly answered: boolean;
  readonly advice?: string;
}

interface Circumstances {
  readonly protocol: Protocol;
  /** A session is open, or none is needed. */
  readonly inside: boolean;
  /** Something has accepted a connection. */
  readonly connected: boolean;
}

type Rule = readonly [error: RegExp, step: Step, answered: boolean, advice?: string];

const CERTIFICATE = "name the authority's certificate in the option caFile, or in NODE_EXTRA_CA_CERTS";
const WRONG_SERVICE = 'check that the scheme and the port belong together, and that the server is healthy';

/** Matched against `CODE: reason`, in order. An error that none matches proves nothing. */
const RULES: readonly Rule[] = [
  [/^EINVAL|^ENOTSUP: the SSH configuration/, 'url', false],
  [/^ECONNECTION.*(ENOTFOUND|EAI_AGAIN)/, 'address', false, "check the host's spelling, and this machine's DNS"],
  [/^ECONNECTION.*ECONNREFUSED/, 'address', false, 'nothing listens there; check the port, and that the server runs'],
  [/^ECONNECTION.*E(HOST|NET)(UNREACH|DOWN)/, 'address', false, "check this machine's network, routes and VPN"],
  [/^(EAUTH|ECONNECTION): the proxy/, 'address', false, 'check HTTP_PROXY, HTTPS_PROXY and NO_PROXY'],
  [/^EIO: the reply is not (valid HTTP|that of an S3)/, 'address', false, WRONG_SERVICE],
  [/^EIO.*\(HTTP 50[234]/, 'address', false, 'the server is down, or a proxy on the way cannot reach it'],
  [/^EIO: the bucket is served elsewhere/, 'address', false],
  [/^EHOSTKEY.*certificate has expired/, 'identity', true, "renew the certificate, or correct this machine's clock"],
  [/^EHOSTKEY.*does not match/, 'identity', true, 'use a host name that the certificate was issued for'],
  [/^EHOSTKEY: the server's certificate/, 'identity', true, CERTIFICATE],
  [/^EHOSTKEY/, 'identity', true, "ask the server's owner for the fingerprint before you trust this one"],
  [/^ECONNECTION: TLS failed|^EIO.*EPROTO|^ENOTSUP.*with TLS/, 'identity', true, WRONG_SERVICE],
  [/^EAUTH.*RequestTimeTooSkewed/, 'login', true, "correct this machine's clock"],
  [/^EAUTH.*InvalidAccessKeyId/, 'login', true, 'this store does not know the access key; check it and the endpoint'],
  [/^EAUTH.*SignatureDoesNotMatch/, 'login', true, 'check the secret key; in a URL, write its / as %2F'],
  [/^EAUTH: the (server|login was refused|password has expired)|^ECONNECTION: the login worked/, 'login', true],
  [/^EAUTH/, 'login', false],
  [/^ENOENT|^EACCES|^ENOTDIR|\(HTTP \d+/, 'path', true],
];

export function blameFor({ code, reason }: StorageError, { protocol, inside, connected }: Circumstances): Blame {
  if (inside) return { step: 'path', answered: true };
  const rule = RULES.find(([pattern]) => pattern.test(`${code}: ${reason}`));
  if (rule) return { step: rule[1], answered: rule[2] && protocol !== 'other', advice: rule[3] };
  if (code !== 'ECONNECTION' && code !== 'ETIMEDOUT') return { step: 'path', answered: false };
  const advice = connected
    ? `the connection was accepted, but no session came about; ${WRONG_SERVICE}`
    : 'no connection was accepted; check the host, the port and the firewalls on the way';
  return { step: 'address', answered: false, advice };
}
