import { type GraphQLSchema, getNamedType, getOperationAST, OperationTypeNode, parse } from 'graphql';
import { maxPageSize } from '../../src/domain/values/page.js';
import { measure } from '../../src/http/limits/cost.js';
import { limits } from '../../src/http/limits/limits.js';
import { withFragments } from '../../src/sdk/documents.js';
import { callOf, type Field, fieldsOf, fragmentsOf, inBrackets, isPaged } from './fragments.js';

export interface Operation {
  readonly kind: OperationTypeNode;
  readonly field: Field;
  /** Its name in the document, such as `Checkout`. */
  readonly title: string;
  readonly text: string;
}

export interface Documents {
  readonly schema: GraphQLSchema;
  readonly fragments: ReadonlyMap<string, string>;
  readonly operations: readonly Operation[];
}

/** An operation for every root field, so that a new field needs no document written by hand. */
export function deriveDocuments(schema: GraphQLSchema): Documents {
  const { texts, select, summarize } = fragmentsOf(schema);
  const complete = (text: string): string => withFragments(text, Object.fromEntries(texts));

  // An optional argument further in, such as a price's `currency`, becomes a variable of the operation.
  const innerArguments = Object.values(schema.getTypeMap())
    .filter((type) => !Object.values(OperationTypeNode).some((kind) => schema.getRootType(kind) === type))
    .flatMap(fieldsOf)
    .flatMap((field) => field.args);

  function operation(kind: OperationTypeNode, field: Field, selection: string): Operation {
    const title = field.name.charAt(0).toUpperCase() + field.name.slice(1);
    const body = `{ ${`${callOf(field)} ${selection}`.trim()} }`;
    const variables = [...new Set(complete(body).match(/\$\w+/g))].map((variable) => {
      const argument = [...field.args, ...innerArguments].find(({ name }) => `$${name}` === variable);
      return `${variable}: ${argument?.type ?? 'Boolean = false'}`;
    });
    return { kind, field, title, text: `${kind} ${title}${inBrackets(variables)} ${body}` };
  }

  function isAffordable({ text }: Operation): boolean {
    const document = parse(complete(text));
    const definition = getOperationAST(document);
    return !!definition && measure(schema, document, definition, { first: maxPageSize }).cost <= limits.cost;
  }

  /** Whole nodes where the largest page is within the server's cost limit, and summaries where it is not. */
  function page(kind: OperationTypeNode, field: Field): Operation {
    const part = (name: string): Field => {
      const found = fieldsOf(getNamedType(field.type)).find((inner) => inner.name === name);
      if (!found) throw new Error(`${field.name} has no ${name}.`);
      return found;
    };
    const rest = `pageInfo ${select(getNamedType(part('pageInfo').type))} totalCount @include(if: $withTotalCount)`;
    const withNodes = (choose: typeof select): Operation =>
      operation(kind, field, `{ nodes ${choose(getNamedType(part('nodes').type))} ${rest} }`);
    return isAffordable(withNodes(select)) ? withNodes(select) : withNodes(summarize);
  }

  function result(field: Field): string {
    const outcome = (suffix: string, name: string): string => {
      const type = schema.getType(getNamedType(field.type).name.replace(/Result$/, suffix));
      const inner = fieldsOf(type).find((candidate) => candidate.name === name);
      if (!inner) throw new Error(`${field.name} does not answer with a Success or a Failure.`);
      return `... on ${type} { ${`${name} ${select(getNamedType(inner.type))}`.trim()} }`;
    };
    return `{ ${outcome('Success', 'value')} ${outcome('Failure', 'errors')} }`;
  }

  const operations = Object.values(OperationTypeNode).flatMap((kind) =>
    fieldsOf(schema.getRootType(kind)).map((field) => {
      if (isPaged(field)) return page(kind, field);
      return operation(kind, field, kind === 'mutation' ? result(field) : select(getNamedType(field.type)));
    }),
  );
  return { schema, fragments: texts, operations };
}
