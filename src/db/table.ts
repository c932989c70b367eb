import { type EntitySchema, type InferEntity, JsonType } from '@mikro-orm/core';
import { joinSql, rawSql, type Sql, sql } from './sql.js';

/** An entity as plain data, without the ORM's markers. */
export type RowOf<Entity> = {
  [Key in keyof InferEntity<Entity> & string]: Exclude<InferEntity<Entity>[Key], undefined>;
};

export interface Table<Row> {
  readonly name: Sql;
  /** A select list that gives rows of the entity's shape. */
  readonly columns: Sql;
  insert(row: Partial<Row>): Sql;
  /** The list after `set`. */
  assign(changes: Partial<Row>): Sql;
}

/** An entity's columns for prepared statements, on paths too hot for the ORM's query builder. */
export function tableOf<Entity extends EntitySchema>(entity: Entity): Table<RowOf<Entity>>;
export function tableOf(entity: EntitySchema): Table<object> {
  const { tableName, properties } = entity.meta;
  const columnOf = (key: string): string => `"${key.replace(/[A-Z]/g, '_$&').toLowerCase()}"`;
  const fields = Object.keys(properties).map((key) => ({ key, column: rawSql(columnOf(key)) }));
  const jsonKeys = new Set(
    Object.keys(properties).filter((key) => Object.is(Reflect.get(properties, key).type, JsonType)),
  );

  function cells(row: object): { column: Sql; value: unknown }[] {
    return fields.flatMap(({ key, column }) => {
      const value: unknown = Reflect.get(row, key);
      if (value === undefined) return [];
      // The driver would send a list as a PostgreSQL array.
      const isJson = value !== null && jsonKeys.has(key);
      return [{ column, value: isJson ? JSON.stringify(value) : value }];
    });
  }

  return {
    name: rawSql(tableName),
    columns: rawSql(fields.map(({ key }) => `${tableName}.${columnOf(key)} as "${key}"`).join(', ')),
    insert(row) {
      const given = cells(row);
      const columns = joinSql(
        given.map(({ column }) => column),
        ', ',
      );
      return sql`insert into ${rawSql(tableName)} (${columns}) values (${joinSql(
        given.map(({ value }) => value),
        ', ',
      )})`;
    },
    assign: (changes) =>
      joinSql(
        cells(changes).map(({ column, value }) => sql`${column} = ${value}`),
        ', ',
      ),
  };
}
