import {
  type GraphQLField,
  type GraphQLNamedType,
  getNamedType,
  isLeafType,
  isObjectType,
  isRequiredArgument,
} from 'graphql';

/** Every field of a type and of what it holds, short of going round in a circle or into a further list's pages. */
export function defaultSelection(type: GraphQLNamedType, above: readonly GraphQLNamedType[] = []): string {
  if (isLeafType(type)) return '';
  if (!isObjectType(type)) return errorSelection;

  const isWanted = ({ name, args, type: fieldType }: GraphQLField<unknown, unknown>): boolean => {
    const inner = getNamedType(fieldType);
    const isCircle = inner === type || above.includes(inner);
    return (
      name !== 'edges' && !isCircle && !inner.name.endsWith('Connection') && !args.some(isRequiredArgument)
    );
  };
  const fields = Object.values(type.getFields()).filter(isWanted);
  return `{ ${fields.map((field) => `${field.name} ${defaultSelection(getNamedType(field.type), [...above, type])}`).join(' ')} }`;
}

/** The schema's only unions and interfaces inside a value are errors. */
export const errorSelection = '{ __typename ... on UserError { code message path } }';
