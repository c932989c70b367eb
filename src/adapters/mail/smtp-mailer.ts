import type { Mailer } from '../../services/mail/ports.js';

export interface Sender {
  readonly name: string;
  readonly address: string;
}

/** The library would wait ten minutes for a silent server, and hold up other jobs and a shutdown. */
const timeouts = { connectionTimeout: 10_000, greetingTimeout: 10_000, socketTimeout: 30_000 };

export function smtpMailer(url: string, from: Sender): Mailer {
  return {
    async send({ to, subject, text }) {
      const { createTransport } = await import('nodemailer');
      await createTransport({ url, ...timeouts }).sendMail({
        from,
        to: { name: '', address: to },
        subject,
        text,
      });
    },
  };
}
