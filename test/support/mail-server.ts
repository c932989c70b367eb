import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { SMTPServer } from 'smtp-server';
import { afterAll, vi } from 'vitest';

const servers = [];
afterAll(() => Promise.all(servers.map((server) => new Promise((done) => server.close(done)))));

const fromQuoted = (quoted: string) =>
  decodeURIComponent(
    quoted
      .replace(/=\r\n/g, '')
      .replace(/%/g, '%25')
      .replace(/=([0-9A-F]{2})/g, '%$1'),
  );
const fromBase64 = (encoded: string) => Buffer.from(encoded, 'base64').toString();

function decode(raw: string) {
  const end = raw.indexOf('\r\n\r\n');
  const [headers, body] = [raw.slice(0, end).replace(/\r\n\s/g, ' '), raw.slice(end + 4)];
  const subject = (/^Subject: (.*)$/m.exec(headers)?.[1] ?? '')
    .replace(/\?= =\?/g, '?==?')
    .replace(/=\?UTF-8\?([QB])\?(.*?)\?=/g, (_word, kind, word) =>
      kind === 'B' ? fromBase64(word) : fromQuoted(word.replace(/_/g, ' ')),
    );
  const encoding = /^Content-Transfer-Encoding: (.*)$/m.exec(headers)?.[1];
  const decoder = { base64: fromBase64, 'quoted-printable': fromQuoted }[encoding] ?? String;
  return { headers, subject, text: decoder(body).replace(/\r\n/g, '\n') };
}

/** A local SMTP server that keeps what it is sent. Set `refusals` to have it turn away that many mails first. */
export async function startMailServer() {
  const unread = [];
  const server = new SMTPServer({
    disabledCommands: ['STARTTLS'],
    allowInsecureAuth: true,
    disableReverseLookup: true,
    onAuth: ({ username, password }, _session, done) =>
      password === 'p@ss' ? done(null, { user: username }) : done(new Error('Wrong password.')),
    async onData(stream, { envelope }, done) {
      const mail = {
        to: envelope.rcptTo.map(({ address }) => address).join(),
        ...decode(await text(stream)),
      };
      if (inbox.refusals-- > 0) return done(Object.assign(new Error('Try later.'), { responseCode: 451 }));
      unread.push(mail);
      done();
    },
  });
  servers.push(server);
  await once(server.listen(0, '127.0.0.1'), 'listening');

  const inbox = {
    url: `smtp://shop:p%40ss@127.0.0.1:${server.server.address().port}`,
    refusals: 0,
    unread,
    /** Waits for a mail, and takes it out. */
    take: (to: string, subject: RegExp) =>
      vi.waitUntil(
        () => {
          const index = unread.findIndex((mail) => mail.to === to && subject.test(mail.subject));
          return index >= 0 && unread.splice(index, 1)[0];
        },
        { timeout: 15_000 },
      ),
  };
  return inbox;
}
