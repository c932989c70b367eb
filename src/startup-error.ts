/** An expected reason why the program cannot start. Its message is one clear line, shown without a stack. */
export class StartupError extends Error {
  override readonly name = 'StartupError';
}
