import type { Context } from '../pipeline/context.js';
import type { UseCase } from '../pipeline/use-case.js';

/** With the queue's back-off, about half a day. */
const maxAttempts = 12;

/** A mail job's input names what the mail is about. It never holds an address or a token. */
export async function enqueueMail<Input>(
  { mailer, jobs }: Context,
  job: UseCase<Input>,
  input: NoInfer<Input>,
): Promise<void> {
  if (mailer) await jobs.enqueue(job, input, { maxAttempts });
}
