import type { CopyError } from '../../domain/copy/errors.js';
import type { Result } from '../../domain/kernel/result.js';

export interface Message {
  readonly role: 'system' | 'user' | 'assistant';
  readonly content: string;
}

export interface ReplyFormat {
  readonly name: string;
  /** A JSON Schema. */
  readonly schema: Record<string, unknown>;
}

export interface LanguageModel {
  /** The whole reply, unchecked. */
  complete(messages: readonly Message[], format: ReplyFormat): Promise<Result<string, CopyError>>;
}
