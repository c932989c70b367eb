/** JSON that keeps bigints and dates. Records come back as plain data, which is all that an answer needs. */
export function toTaggedJson(value: unknown): string {
  return JSON.stringify(value, function (this: Record<string, unknown>, key, json) {
    const original = this[key];
    if (typeof original === 'bigint') return { $bigint: String(original) };
    return original instanceof Date ? { $date: json } : json;
  });
}

export function fromTaggedJson<T>(text: string): T {
  return JSON.parse(text, (_key, json) => {
    if (json?.$bigint) return BigInt(json.$bigint);
    return json?.$date ? new Date(json.$date) : json;
  });
}
