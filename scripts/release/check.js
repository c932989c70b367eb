// Fails on what would break a client or a database of the last release.
import { readFileSync } from 'node:fs';
import { printSchema } from 'graphql';
import { schema } from '../../dist/schema/schema.js';
import { migrationChecksums, migrationProblems, released, schemaProblems } from './baseline.js';

const problems = [
  ...schemaProblems(readFileSync(released.schema, 'utf8'), printSchema(schema)),
  ...migrationProblems(JSON.parse(readFileSync(released.migrations, 'utf8')), migrationChecksums()),
];
console.log(problems.join('\n') || 'The schema and the migrations are compatible with the last release.');
process.exitCode = problems.length > 0 ? 1 : 0;
