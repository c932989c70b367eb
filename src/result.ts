export { type ErrorCatalog, errorCatalog } from './domain/kernel/catalog.js';
export { fieldErrors, ValidationError } from './domain/kernel/errors.js';
export * from './domain/kernel/errors-by-type.js';
export type { DeepReadonly } from './domain/kernel/freeze.js';
export * from './domain/kernel/locale.js';
export * from './domain/kernel/parse.js';
export * from './domain/kernel/record.js';
export * from './domain/kernel/result.js';
export * from './domain/kernel/rule.js';
