import * as z from 'zod';
import { success } from '../../domain/kernel/result.js';
import { describeRules } from '../../domain/rules.js';
import { anyone } from '../pipeline/access.js';
import { query } from '../pipeline/use-case.js';

export const getShop = query({
  name: 'shop',
  access: anyone,
  input: z.strictObject({}),
  errors: [],
  run: async (_input, { shop }) => success(shop),
});

export const listRules = query({
  name: 'rules',
  access: anyone,
  input: z.strictObject({}),
  errors: [],
  run: async (_input, { locale }) => success(describeRules(locale)),
});
