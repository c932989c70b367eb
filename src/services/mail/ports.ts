export interface Mail {
  readonly to: string;
  readonly subject: string;
  /** Plain text, so nothing that a user or a merchant wrote can become markup. */
  readonly text: string;
}

export interface Mailer {
  /** Throws when the mail was not accepted, so that its job is tried again. */
  send(mail: Mail): Promise<void>;
}
