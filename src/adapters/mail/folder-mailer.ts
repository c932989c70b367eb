import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { newId } from '../../domain/values/id.js';
import type { Mailer } from '../../services/mail/ports.js';

/** For development: a file a mail, in order of time, and not encoded, so that a link can be copied from it. */
export function folderMailer(folder: string): Mailer {
  return {
    async send({ to, subject, text }) {
      const headers = `To: ${to}\nSubject: ${subject}\nContent-Type: text/plain; charset=utf-8`;
      await mkdir(folder, { recursive: true, mode: 0o700 });
      await writeFile(join(folder, `${newId()}.eml`), `${headers}\n\n${text}`, { mode: 0o600 });
    },
  };
}
