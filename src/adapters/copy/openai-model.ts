import * as z from 'zod';
import { type CopyError, copyErrors } from '../../domain/copy/errors.js';
import { failure, type Result, success } from '../../domain/kernel/result.js';
import type { LanguageModel } from '../../services/copy/ports.js';
import type { Logger } from '../../services/pipeline/context.js';

export interface ModelOptions {
  readonly enabled: boolean;
  readonly apiKey: string | undefined;
  readonly baseUrl: string | undefined;
  readonly model: string;
  /** For one request, its body included. */
  readonly timeoutMs: number;
}

const maxReplyTokens = 4_000;

/** The SDK's types promise this, but a server that only claims to be compatible can send anything. */
const Choice = z.object({
  finish_reason: z.string().nullish(),
  message: z.object({ content: z.string().nullish(), refusal: z.string().nullish() }),
});
const Completion = z.object({ choices: z.tuple([Choice], Choice) });

function textOf({ finish_reason, message }: z.output<typeof Choice>): Result<string, CopyError> {
  if (message.refusal || finish_reason === 'content_filter') return failure(copyErrors.aiRefused());
  return finish_reason === 'length' ? failure(copyErrors.aiReplyCutOff()) : success(message.content ?? '');
}

/** OpenAI's chat completions, or any service that speaks them. */
export function openAiModel(
  { enabled, apiKey, baseUrl, model, timeoutMs }: ModelOptions,
  log: Logger,
): LanguageModel {
  return {
    async complete(messages, format) {
      if (!enabled) return failure(copyErrors.aiDisabled());
      if (!apiKey) return failure(copyErrors.aiKeyMissing());

      const { default: OpenAI } = await import('openai');
      // The nulls keep the SDK from reading OPENAI_* variables meant for another program.
      const client = new OpenAI({
        apiKey,
        baseURL: baseUrl ?? null,
        organization: null,
        project: null,
        maxRetries: 0,
        logLevel: 'off',
      });
      const signal = AbortSignal.timeout(timeoutMs);
      try {
        const completion = await client.chat.completions.create(
          {
            model,
            messages: [...messages],
            max_completion_tokens: maxReplyTokens,
            response_format: { type: 'json_schema', json_schema: { ...format, strict: true } },
          },
          { signal },
        );
        return textOf(Completion.parse(completion).choices[0]);
      } catch (fault) {
        // A provider's message can quote the key or the prompt.
        const { status, code } = fault instanceof OpenAI.APIError ? fault : {};
        log.warn({ status, code, timedOut: signal.aborted }, 'the language model failed');
        if (signal.aborted) return failure(copyErrors.aiTimedOut());
        return failure(status === 429 ? copyErrors.aiBusy() : copyErrors.aiFailed());
      }
    },
  };
}
