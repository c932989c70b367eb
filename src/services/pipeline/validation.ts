import type * as z from 'zod';
import { parse } from '../../domain/kernel/parse.js';
import { addErrors } from '../../domain/kernel/result.js';
import { salvage } from '../../domain/kernel/salvage.js';
import { type ShopDefaults, schemaFor } from '../../domain/shop.js';
import type { Behaviour } from './behaviour.js';
import type { UseCase } from './use-case.js';

export function validation(shop: ShopDefaults): Behaviour {
  const schemas = new WeakMap<UseCase, z.ZodType>();

  return async (call, next) => {
    const { useCase, context } = call;
    const schema = schemas.get(useCase) ?? schemaFor(useCase.input, shop);
    schemas.set(useCase, schema);

    const parsed = parse(schema, call.input);
    if (parsed.ok) return next({ ...call, input: parsed.value });
    return addErrors(parsed, (await useCase.review?.(salvage(schema, call.input) ?? {}, context)) ?? []);
  };
}
