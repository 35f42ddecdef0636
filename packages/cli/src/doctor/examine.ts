import type { FileManager } from '@urlfs/core';
import { type Contact, makeContact } from './contact.js';
import { asValue, failed, type Findings, ok, skipped, warning } from './finding.js';
import { adviceFor, adviceForMissing, checkAccess, describePath, isMissingBucket } from './path.js';
import { Report } from './report.js';
import { checkServer } from './server.js';
import { type Subject, subjectOf } from './subject.js';
import { checkWrite } from './write.js';

/** Goes through the steps as far as it can get. Without `write` it changes nothing. */
export async function examine(
  files: FileManager,
  operand: string,
  { write, signal }: { write: boolean; signal: AbortSignal },
): Promise<Report> {
  const report = new Report();
  if (!write) report.add({ write: skipped('not checked without --write') });
  let subject: Subject;
  try {
    subject = subjectOf(files, operand, signal);
  } catch (error) {
    return report.add({ url: failed(asValue(error)) });
  }
  const { location } = subject;
  report.url = location.url;
  report.add({ url: ok(location.url) });

  const contact = await makeContact(subject);
  const { info, failure, capabilities } = contact;
  report.capabilities = capabilities;
  report.add(await checkServer(subject, contact));
  const missing =
    failure?.step === 'path' && failure.error.code === 'ENOENT' && !isMissingBucket(subject, failure.error);
  if (failure && !missing) return report.add(explain(subject, failure));

  if (info) report.add({ path: describePath(info), ...(await checkAccess(subject, info, capabilities?.list ?? true)) });
  else if (write) report.add({ path: warning('nothing is there yet, which is fine for a root') });
  else if (failure) report.add({ path: failed(failure.error, adviceForMissing(subject)) });
  if (!write) return report;
  const directory = !info || info.type === 'directory' ? location : (location.parent ?? location);
  return report.add({ write: await checkWrite(subject, directory) });
}

function explain(subject: Subject, { step, error, advice }: NonNullable<Contact['failure']>): Findings {
  return { [step]: failed(error, step === 'path' ? adviceFor(subject, error, 'look there') : advice) };
}
