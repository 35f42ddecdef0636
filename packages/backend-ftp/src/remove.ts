import type { Wire } from './charset.js';
import { refusalToChange } from './diagnosis.js';
import { succeeded } from './errors.js';
import type { Session } from './session.js';

export async function deleteFile(session: Session, path: Wire): Promise<void> {
  const reply = await session.ask(`DELE ${path}`);
  if (!succeeded(reply)) throw await refusalToChange(session, path, reply, 'EACCES');
}

/** Core finds out whether the directory has contents. */
export async function removeDirectory(session: Session, path: Wire): Promise<void> {
  const reply = await session.ask(`RMD ${path}`);
  if (!succeeded(reply)) throw await refusalToChange(session, path, reply, undefined);
}
