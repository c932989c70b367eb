export type DeepReadonly<T> = T extends readonly (infer Item)[]
  ? readonly DeepReadonly<Item>[]
  : T extends Date | { with: unknown }
    ? T
    : T extends ReadonlyMap<infer Key, infer Value>
      ? ReadonlyMap<Key, DeepReadonly<Value>>
      : T extends ReadonlySet<infer Item>
        ? ReadonlySet<DeepReadonly<Item>>
        : T extends object
          ? { readonly [Key in keyof T]: DeepReadonly<T[Key]> }
          : T;

function refuseChange(): never {
  throw new TypeError('A record is read-only.');
}

function refusing(methods: readonly string[]): PropertyDescriptorMap {
  return Object.fromEntries(methods.map((method) => [method, { value: refuseChange }]));
}

// `Object.freeze` does not stop the methods of a Date, a Map or a Set.
class FrozenDate extends Date {}
const dateSetters = Object.getOwnPropertyNames(Date.prototype).filter((name) => name.startsWith('set'));
Object.defineProperties(FrozenDate.prototype, refusing(dateSetters));
const collectionSetters = refusing(['add', 'set', 'delete', 'clear']);

const isRecord = Symbol('record');

/** Makes the prototype of a kind of record, which `frozenCopy` takes as already frozen. */
export function recordPrototype(methods: PropertyDescriptorMap): object {
  return Object.create(Object.prototype, { ...methods, [isRecord]: { value: true } });
}

/** Copies, so that the caller's own objects are neither frozen nor shared. */
export function frozenCopy(source: object, prototype: object = Object.prototype): object {
  const copy = Object.create(prototype);
  for (const key of Object.keys(source)) {
    const value = frozen(Reflect.get(source, key));
    if (key === '__proto__') Object.defineProperty(copy, key, { value, enumerable: true });
    else copy[key] = value;
  }
  return Object.freeze(copy);
}

function frozen(value: unknown): unknown {
  if (typeof value !== 'object' || value === null || isRecord in value) return value;
  if (Array.isArray(value)) return Object.freeze(value.map(frozen));
  if (value instanceof Date) return Object.freeze(new FrozenDate(value));
  if (value instanceof Set) return locked(new Set(Array.from(value, frozen)));
  if (value instanceof Map) return locked(new Map(Array.from(value, ([key, item]) => [key, frozen(item)])));
  // A copy of any other built-in, such as a URL or a byte array, would lose what it holds.
  return Symbol.toStringTag in value ? value : frozenCopy(value, Object.getPrototypeOf(value) ?? undefined);
}

function locked(collection: object): object {
  return Object.freeze(Object.defineProperties(collection, collectionSetters));
}
