import type { DocumentTypeDecoration } from '@graphql-typed-document-node/core';
import { type DocumentNode, print } from 'graphql';

/** What GraphQL Code Generator writes in either of its modes, or plain text. */
export type TypedDocument<Data, Variables> = DocumentTypeDecoration<Data, Variables> | string;

export function textOf(document: object | string): string {
  return typeof document === 'object' && isSyntaxTree(document) ? print(document) : String(document);
}

function isSyntaxTree(document: object): document is DocumentNode {
  return 'definitions' in document;
}

/** Errs on the side of no: the word in an argument's text only costs a retry. */
export function onlyReads(text: string): boolean {
  return !/\bmutation\b/.test(text);
}

/** An operation with the fragments that it needs, and those that they need. */
export function withFragments(text: string, fragments: Readonly<Record<string, string>>): string {
  const parts = new Set([text]);
  // The loop also reaches what it adds.
  for (const part of parts)
    for (const [, name = ''] of part.matchAll(/\.\.\.(\w+)/g)) parts.add(fragments[name] ?? '');
  return [...parts].join('\n');
}
