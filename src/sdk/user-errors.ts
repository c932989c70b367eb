/** What every expected failure has, also one of a type that this client does not know. */
export interface Problem {
  readonly code: string;
  readonly message: string;
  readonly path: readonly string[];
}

/** Groups errors by their path, such as `shippingAddress.postalCode`. Those of no one field are under `''`. */
export function errorsByField<E extends Pick<Problem, 'path'>>(
  errors: readonly E[],
): Partial<Record<string, E[]>> {
  const groups: Partial<Record<string, E[]>> = Object.create(null);
  for (const error of errors) {
    const field = error.path.join('.');
    groups[field] = [...(groups[field] ?? []), error];
  }
  return groups;
}

/**
 * For the `default` of a `switch` over `__typename`. It does not compile while a known type is unhandled,
 * and at run time it gives the error that a newer server sent.
 */
export function unknownError(error: never): Problem & { readonly __typename: string } {
  return error;
}
