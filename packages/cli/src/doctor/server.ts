import { StorageError } from '@urlfs/core';
import type { Contact } from './contact.js';
import { asValue, type Finding, type Findings, ok, skipped, warning } from './finding.js';
import { isMissingBucket } from './path.js';
import type { Subject } from './subject.js';

/** What the first look proves about the address, the server's identity and the login. */
export async function checkServer(subject: Subject, contact: Contact): Promise<Findings> {
  if (subject.protocol === 'local' || subject.protocol === 'other') {
    const finding = skipped(subject.protocol === 'local' ? 'there is no server' : 'not known for this scheme');
    return { address: finding, identity: finding, login: finding };
  }
  const { failure, peer } = contact;
  if (failure && !failure.answered) return {};
  const address = ok(peer ? `answered at ${peer}` : 'the server answered');
  if (failure?.step === 'identity') return { address };
  const identity = checkIdentity(subject, contact);
  if (failure?.step === 'login') return { address, identity };
  return { address, identity, login: await checkLogin(subject, contact) };
}

function checkIdentity({ protocol, scheme, settings }: Subject, { capabilities }: Contact): Finding {
  if (protocol === 'sftp') {
    return settings.get('verifyHostKey') === 'false'
      ? warning(
          'the host key is not checked, so anyone can pose as the server',
          'use hostKey in place of verifyHostKey',
        )
      : ok('the host key is trusted');
  }
  // Only AWS itself, which is always reached by TLS, guarantees conditions.
  const aws = capabilities?.createOnly === 'guaranteed' ? 'https' : undefined;
  const carrier = protocol === 's3' ? (settings.get('endpoint')?.split(':')[0]?.toLowerCase() ?? aws) : scheme;
  if (carrier === undefined) return skipped('the URL has no endpoint that tells whether TLS is used');
  if (carrier === 'http' || carrier === 'ftp') {
    const better = carrier === 'ftp' ? 'ftpes: or ftps:' : 'https:';
    return warning(`${carrier}: is not encrypted`, `use ${better} unless you trust the network`);
  }
  return protocol !== 'ftp' && process.env.NODE_TLS_REJECT_UNAUTHORIZED === '0'
    ? warning('the certificate is not checked', 'unset NODE_TLS_REJECT_UNAUTHORIZED')
    : ok('the TLS certificate is trusted');
}

async function checkLogin(subject: Subject, { failure }: Contact): Promise<Finding> {
  if (subject.protocol === 'sftp' || subject.protocol === 'ftp') return ok('the server accepted the login');
  // A request is refused, or a bucket found missing, also before anyone has looked at the credentials.
  if (failure && (failure.error.code !== 'ENOENT' || isMissingBucket(subject, failure.error))) {
    return skipped('the answer does not tell whether the login is good');
  }
  return subject.protocol === 's3' ? ok('the store accepted the signed request') : checkWebLogin(subject);
}

/** A web server that needs no login lets any password pass, so only its refusal of a stranger proves one. */
async function checkWebLogin({ files, operand, signal }: Subject): Promise<Finding> {
  const url = new URL(operand);
  if (url.username === '' && url.password === '') return skipped('the URL has no login, and the server asked for none');
  url.username = url.password = '';
  const answer = await files.stat(url, { signal }).catch(asValue);
  return answer instanceof StorageError && (answer.code === 'EAUTH' || answer.code === 'EACCES')
    ? ok('the server accepted the login')
    : skipped('the server did not ask for the login, so it is untested');
}
