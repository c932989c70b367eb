import { GraphQLError } from 'graphql';
import { isAsyncIterable, type Plugin } from 'graphql-yoga';
import { errorCode } from '../../error-code.js';
import type { Logger } from '../../services/pipeline/context.js';

const queryCanceled = '57014';

function isTimeout({ originalError }: GraphQLError): boolean {
  return errorCode(originalError) === queryCanceled;
}

/** A statement that the database cut short has met a limit, so it is not masked like a fault. */
export function useStatementTimeRefusal(limit: number, log: Logger): Plugin {
  function refusalOf({ path }: GraphQLError): GraphQLError {
    log.warn({ path }, 'statement timed out');
    return new GraphQLError(`The database took more than ${limit} ms. Ask for less, or try again.`, {
      path,
      extensions: { code: 'STATEMENT_TIMEOUT', limit },
    });
  }

  return {
    onExecute: () => ({
      onExecuteDone({ result, setResult }) {
        if (isAsyncIterable(result) || !result.errors) return;
        setResult({
          ...result,
          errors: result.errors.map((error) => (isTimeout(error) ? refusalOf(error) : error)),
        });
      },
    }),
  };
}
