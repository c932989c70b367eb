type Setter = Extract<keyof Date, `set${string}`>;

export type DeepReadonly<T> = T extends readonly (infer Item)[]
  ? readonly DeepReadonly<Item>[]
  : T extends Date | { with: unknown }
    ? T
    : T extends object
      ? { readonly [Key in keyof T]: DeepReadonly<T[Key]> }
      : T;

/** `Object.freeze` does not stop a Date's setters. */
class FrozenDate extends Date {}
const isSetter = (name: string): name is Setter => name.startsWith('set');
for (const setter of Object.getOwnPropertyNames(Date.prototype).filter(isSetter)) {
  Object.defineProperty(FrozenDate.prototype, setter, {
    value(): never {
      throw new TypeError('A record’s date is read-only.');
    },
  });
}

const isRecord = Symbol('record');

/** Makes the prototype of a kind of record, which `frozenCopy` takes as already frozen. */
export function recordPrototype(methods: PropertyDescriptorMap): object {
  return Object.create(Object.prototype, { ...methods, [isRecord]: { value: true } });
}

/** Copies, so that the caller's own objects are neither frozen nor shared. */
export function frozenCopy(source: object, prototype: object = Object.prototype): object {
  const copy = Object.create(prototype);
  for (const key of Object.keys(source)) copy[key] = frozen(Reflect.get(source, key));
  return Object.freeze(copy);
}

function frozen(value: unknown): unknown {
  if (typeof value !== 'object' || value === null || isRecord in value) return value;
  if (Array.isArray(value)) return Object.freeze(value.map(frozen));
  return value instanceof Date ? Object.freeze(new FrozenDate(value)) : frozenCopy(value);
}
