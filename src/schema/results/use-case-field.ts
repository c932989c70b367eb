import type { GraphQLField } from 'graphql';
import type { UseCase } from '../../services/pipeline/use-case.js';

declare module 'graphql' {
  interface GraphQLFieldExtensions<_TSource, _TContext, _TArgs> {
    readonly useCase?: UseCase;
  }
}

export interface UseCaseField {
  readonly description: string;
  readonly extensions: GraphQLField<unknown, unknown>['extensions'];
}

/** Ties a field to its use case, and says in its description who may call it. */
export function useCaseField(useCase: UseCase, description: string): UseCaseField {
  return {
    description: `${description}\n\nAllowed: ${useCase.access.description}.`,
    extensions: { useCase },
  };
}
