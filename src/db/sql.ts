/** A statement, or a part of one. What is interpolated becomes a parameter, unless it is itself `Sql`. */
export class Sql {
  constructor(
    private readonly texts: readonly string[],
    private readonly parts: readonly unknown[],
  ) {}

  /** The text with `$1`, `$2`… for the parameters, which are appended to `values`. */
  render(values: unknown[]): string {
    return this.parts.reduce<string>((text, part, index) => {
      const rendered = part instanceof Sql ? part.render(values) : `$${values.push(part)}`;
      return text + rendered + this.texts[index + 1];
    }, this.texts[0] ?? '');
  }
}

export function sql(texts: TemplateStringsArray, ...parts: unknown[]): Sql {
  return new Sql(texts, parts);
}

/** For names from the source code. Never for input. */
export function rawSql(text: string): Sql {
  return new Sql([text], []);
}

export function joinSql(parts: readonly unknown[], separator: string): Sql {
  return new Sql(['', ...parts.map((_part, index) => (index < parts.length - 1 ? separator : ''))], parts);
}

/** The conditions that are given, joined with `and`. */
export function allOf(conditions: readonly (Sql | false | null | undefined | '')[]): Sql {
  const given = conditions.filter((condition) => condition instanceof Sql);
  return given.length > 0
    ? joinSql(
        given.map((condition) => sql`(${condition})`),
        ' and ',
      )
    : sql`true`;
}
