import { join } from 'node:path';
import { folderMailer } from './adapters/mail/folder-mailer.js';
import { smtpMailer } from './adapters/mail/smtp-mailer.js';
import { isProduction, type Settings } from './config.js';
import type { Mailer } from './services/mail/ports.js';
import type { Logger } from './services/pipeline/context.js';

/** Production never falls back to the folder, where nobody would read the mail and its tokens would lie about. */
export function chooseMailer(settings: Settings, log: Logger): Mailer | null {
  const { TILLWRIGHT_SMTP_URL: url, TILLWRIGHT_SHOP_NAME: name, TILLWRIGHT_MAIL_FROM: address } = settings;
  if (url) return smtpMailer(url, { name, address });
  if (!isProduction(settings)) return folderMailer(join(settings.TILLWRIGHT_DATA_DIR, 'mail'));
  log.warn({}, 'TILLWRIGHT_SMTP_URL is not set: no mail is sent, so passwords cannot be reset.');
  return null;
}
