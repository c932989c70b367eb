import {
  type DocumentNode,
  type FieldNode,
  type GraphQLField,
  type GraphQLNamedType,
  type GraphQLSchema,
  getNamedType,
  getNullableType,
  isListType,
  Kind,
  type OperationDefinitionNode,
  SchemaMetaFieldDef,
  type SelectionSetNode,
  TypeMetaFieldDef,
  valueFromASTUntyped,
} from 'graphql';
import { defaultPageSize, maxPageSize } from '../../domain/values/page.js';

type Field = GraphQLField<unknown, unknown>;
type Variables = Readonly<Record<string, unknown>>;

const pageCost = 200;
const pageItemCost = 10;
/** Lists without pages count at a usual length, except one inside itself, which only multiplies the answer. */
const assumedLength = { list: 10, innerList: 3, listInItself: 1_000 };

interface Place {
  readonly type: GraphQLNamedType | null | undefined;
  /** The lists without pages on the way here. */
  readonly lists: readonly Field[];
  /** Set directly under a field that takes a page size. */
  readonly pageSize?: number;
}

export interface Measure {
  readonly cost: number;
  readonly rootFields: number;
}

function definitionOf({ type }: Place, name: string): Field | undefined {
  if (name === '__schema') return SchemaMetaFieldDef;
  if (name === '__type') return TypeMetaFieldDef;
  return type && 'getInterfaces' in type ? type.getFields()[name] : undefined;
}

/** A size that is out of range counts as the nearest valid one: the use case refuses it more clearly. */
function pageSizeOf(node: FieldNode, variables: Variables): number {
  const sizes = (node.arguments ?? [])
    .filter(({ name }) => name.value === 'first' || name.value === 'last')
    .flatMap(({ value }) => valueFromASTUntyped(value, variables) ?? [])
    .map((size) => (typeof size === 'number' ? size : maxPageSize));
  return sizes.length > 0 ? Math.min(maxPageSize, Math.max(0, ...sizes)) : defaultPageSize;
}

function lengthOf(list: Field, { lists }: Place): number {
  if (lists.includes(list)) return assumedLength.listInItself;
  return lists.length > 0 ? assumedLength.innerList : assumedLength.list;
}

function withDefaults({ variableDefinitions = [] }: OperationDefinitionNode, given: Variables): Variables {
  const variables = { ...given };
  for (const { variable, defaultValue } of variableDefinitions)
    if (defaultValue && variables[variable.name.value] === undefined)
      variables[variable.name.value] = valueFromASTUntyped(defaultValue);
  return variables;
}

/** Estimates how many values the answer holds. The document has passed the shape limits, so the walk is short. */
export function measure(
  schema: GraphQLSchema,
  document: DocumentNode,
  operation: OperationDefinitionNode,
  given: Variables,
): Measure {
  const variables = withDefaults(operation, given);
  const fragments = document.definitions.filter((definition) => definition.kind === Kind.FRAGMENT_DEFINITION);

  function sum(set: SelectionSetNode, place: Place, weigh: typeof costOf): number {
    let total = 0;
    for (const node of set.selections) {
      if (node.kind === Kind.FIELD) {
        total += weigh(node, place);
        continue;
      }
      const fragment =
        node.kind === Kind.INLINE_FRAGMENT
          ? node
          : fragments.find(({ name }) => name.value === node.name.value);
      const type = fragment?.typeCondition ? schema.getType(fragment.typeCondition.name.value) : place.type;
      if (fragment) total += sum(fragment.selectionSet, { ...place, type }, weigh);
    }
    return total;
  }

  function costOf(node: FieldNode, place: Place): number {
    const { selectionSet } = node;
    const field = selectionSet && definitionOf(place, node.name.value);
    if (!selectionSet || !field) return 1;
    const inside = (changes: Partial<Place> = {}): number =>
      sum(selectionSet, { type: getNamedType(field.type), lists: place.lists, ...changes }, costOf);

    const pageSize = field.args.some(({ name }) => name === 'first')
      ? pageSizeOf(node, variables)
      : undefined;
    if (!isListType(getNullableType(field.type)))
      return pageSize === undefined
        ? 1 + inside()
        : pageCost + pageSize * pageItemCost + inside({ pageSize });
    const length = pageSize ?? place.pageSize;
    if (length !== undefined) return 1 + length * inside();
    return 1 + lengthOf(field, place) * inside({ lists: [...place.lists, field] });
  }

  const root: Place = { type: schema.getRootType(operation.operation), lists: [] };
  return {
    cost: sum(operation.selectionSet, root, costOf),
    rootFields: sum(operation.selectionSet, root, () => 1),
  };
}
