import punycode from 'punycode/punycode.js';
import type { ValidationError } from '../kernel/errors.js';
import { convert } from '../kernel/parse.js';
import { failure, type Result, success } from '../kernel/result.js';
import { contactErrors } from './contact-errors.js';
import { line, type TextSchema } from './text.js';

const maxLength = 254;
const maxMailboxLength = 64;

// Unquoted mailboxes only, so no space, comma or bracket reaches a header. `=?` would open an encoded word there.
const mailboxWord = /^(?!.*=\?)[\p{L}\p{M}\p{N}!#$%&'*+/=?^_`{|}~-]+$/u;
const domainCharacters = /^[a-z0-9.\-\P{ASCII}]+$/u;
const hostName = /^(?:(?!-)[a-z0-9-]{1,63}(?<!-)\.)+[a-z][a-z0-9-]{1,62}(?<!-)$/;

/** One spelling for each address: lower case, with the domain in Unicode rather than punycode. */
export const Email: TextSchema = convert(line(maxLength), readEmail);

function readEmail(text: string): Result<string, ValidationError> {
  const at = text.lastIndexOf('@');
  if (at < 0) return failure(contactErrors.emailMustContainAt());
  const mailbox = text.slice(0, at).toLowerCase().normalize();
  const host = toHostName(text.slice(at + 1));
  if (!host || !isMailbox(mailbox) || `${mailbox}@${host}`.length > maxLength)
    return failure(contactErrors.emailInvalid());
  const domain = punycode.toUnicode(host);
  return toHostName(domain) === host
    ? success(`${mailbox}@${domain}`)
    : failure(contactErrors.emailInvalid());
}

function isMailbox(mailbox: string): boolean {
  return mailbox.length <= maxMailboxLength && mailbox.split('.').every((word) => mailboxWord.test(word));
}

/** The domain as DNS knows it. `URL` applies the IDNA mapping, in Node and in browsers alike. */
function toHostName(domain: string): string | undefined {
  const url = `http://${domain}`;
  if (!domainCharacters.test(domain.toLowerCase()) || !URL.canParse(url)) return undefined;
  const { hostname } = new URL(url);
  return hostName.test(hostname) ? hostname : undefined;
}
