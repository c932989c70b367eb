import { joinMessages, type Result } from './result.js';

/** The value of a step that no input can make fail. If it fails all the same, that is a fault. */
export function certain<T>(result: Result<T, { readonly message: string }>): T {
  if (result.ok) return result.value;
  throw new Error(`A step that cannot fail did: ${joinMessages(result)}`);
}
