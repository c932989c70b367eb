import { Lexer, Source, TokenKind } from 'graphql';
import type { Plugin } from 'graphql-yoga';
import { limits, pastLimit } from './limits.js';

const nesting: Partial<Record<TokenKind, number>> = {
  [TokenKind.BRACE_L]: 1,
  [TokenKind.BRACKET_L]: 1,
  [TokenKind.BRACE_R]: -1,
  [TokenKind.BRACKET_R]: -1,
};

/** The parser recurses, so nesting has to be counted before it runs. */
function checkTokens(source: string | Source): void {
  const lexer = new Lexer(typeof source === 'string' ? new Source(source) : source);
  for (let tokens = 1, open = 0; lexer.advance().kind !== TokenKind.EOF; tokens++) {
    open += nesting[lexer.token.kind] ?? 0;
    if (tokens > limits.tokens) throw pastLimit('TOO_MANY_TOKENS', limits.tokens, 'tokens');
    if (open > limits.brackets) throw pastLimit('QUERY_TOO_DEEP', limits.brackets, 'nested brackets');
  }
}

export const useTextLimits: Plugin = {
  onParse({ params: { source }, parseFn, setParseFn }) {
    // Thrown here, a long text does not become a key of the parse cache.
    if ((source.body ?? source).length > limits.queryCharacters)
      throw pastLimit(
        'QUERY_TOO_LONG',
        limits.queryCharacters,
        'characters of query; put long values in variables',
      );

    setParseFn((text, options) => {
      checkTokens(text);
      return parseFn(text, options);
    });
  },
};
