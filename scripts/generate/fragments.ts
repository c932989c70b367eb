import {
  type GraphQLField,
  type GraphQLNamedType,
  type GraphQLObjectType,
  type GraphQLSchema,
  getNamedType,
  getNullableType,
  isAbstractType,
  isLeafType,
  isListType,
  isObjectType,
  isRequiredArgument,
} from 'graphql';

export type Field = GraphQLField<unknown, unknown>;

export const isPaged = (field: Field): boolean => field.args.some(({ name }) => name === 'first');
export const fieldsOf = (type: GraphQLNamedType | null | undefined): Field[] =>
  isObjectType(type) ? Object.values(type.getFields()) : [];
export const inBrackets = (items: string[]): string => (items.length > 0 ? `(${items.join(', ')})` : '');
export const callOf = ({ name, args }: Field): string =>
  name + inBrackets(args.map((arg) => `${arg.name}: $${arg.name}`));

const isList = (field: Field): boolean => isListType(getNullableType(field.type));
const targetOf = (field: Field): GraphQLNamedType => getNamedType(field.type);

/** What can be selected unasked: a nested page needs a query of its own. */
const plainFieldsOf = (type: GraphQLNamedType): Field[] =>
  fieldsOf(type).filter((field) => !isPaged(field) && !field.args.some(isRequiredArgument));

/** `Variant.product`: one object, which in turn lists this type. */
function isOwner(field: Field, type: GraphQLNamedType): boolean {
  return (
    !isList(field) && plainFieldsOf(targetOf(field)).some((back) => isList(back) && targetOf(back) === type)
  );
}

/** `Product.variants`: a list of a type that points back here. */
function isOwned(field: Field, type: GraphQLNamedType): boolean {
  return (
    isList(field) && plainFieldsOf(targetOf(field)).some((back) => !isList(back) && targetOf(back) === type)
  );
}

export interface Fragments {
  readonly texts: Map<string, string>;
  /** The selection set for a value of this type; empty for a scalar. */
  select(type: GraphQLNamedType): string;
  /** The same, without the lists that the type owns. */
  summarize(type: GraphQLNamedType): string;
}

/**
 * A fragment a type, with every plain field. Where two types point at each other, the owner's fragment has
 * the list, and the other type gets a summary of its owner wherever it is reached from somewhere else.
 */
export function fragmentsOf(schema: GraphQLSchema): Fragments {
  const texts = new Map<string, string>();

  function spread(name: string, type: GraphQLNamedType, selections: () => string[]): string {
    if (!texts.has(name)) {
      texts.set(name, '');
      texts.set(name, `fragment ${name} on ${type} { ${selections().join(' ')} }`);
    }
    return `...${name}`;
  }

  const selectField = (field: Field): string => `${callOf(field)} ${select(targetOf(field))}`.trim();

  function summary(type: GraphQLNamedType): string {
    const fields = plainFieldsOf(type);
    const name = fields.some((field) => isOwned(field, type)) ? `${type}Basics` : type.name;
    const own = fields.filter((field) => !isOwner(field, type) && !isOwned(field, type));
    return spread(name, type, () => own.map(selectField));
  }

  function whole(type: GraphQLNamedType): string {
    const owned = plainFieldsOf(type).filter((field) => isOwned(field, type));
    if (owned.length === 0) return summary(type);
    return spread(type.name, type, () => [
      summary(type),
      ...owned.map((field) => `${callOf(field)} { ${whole(targetOf(field))} }`),
    ]);
  }

  /** Through the interface, so that an error type of a newer server still has its code and message. */
  function userError(): string {
    const shared = schema.getType('UserError');
    if (!isAbstractType(shared) || !('getFields' in shared)) throw new Error('The schema has no UserError.');
    const details = (type: GraphQLObjectType): string[] => {
      const extra = fieldsOf(type).filter(({ name }) => !(name in shared.getFields()));
      return extra.length > 0 ? [`... on ${type} { ${extra.map(selectField).join(' ')} }`] : [];
    };
    return spread('UserError', shared, () => [
      '__typename',
      ...Object.keys(shared.getFields()),
      ...schema.getPossibleTypes(shared).flatMap(details),
    ]);
  }

  function select(type: GraphQLNamedType): string {
    if (isLeafType(type)) return '';
    if (isAbstractType(type)) {
      const members = schema.getPossibleTypes(type);
      const areErrors = members.every((member) =>
        member.getInterfaces().some(({ name }) => name === 'UserError'),
      );
      return `{ ${areErrors ? userError() : `__typename ${members.map(whole).join(' ')}`} }`;
    }
    const owners = plainFieldsOf(type).filter((field) => isOwner(field, type));
    return `{ ${[whole(type), ...owners.map((field) => `${callOf(field)} { ${summary(targetOf(field))} }`)].join(' ')} }`;
  }

  return { texts, select, summarize: (type) => `{ ${summary(type)} }` };
}
