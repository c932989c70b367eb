import { describeRules } from '../../src/domain/rules.js';

export function rulesPage(): string {
  const rows = describeRules('en').map(
    ({ code, errorType, message }) =>
      `| \`${code}\` | ${errorType} | ${message.replace(/[|<*_]/g, '\\$&')} |`,
  );
  return `# Rules

Every rule of the shop: the \`code\` that clients see, its GraphQL type and its English message. Braces mark the
values that are filled in. \`tillwright rules\` and the query \`rules\` give the same list, also in German, French
and Spanish. \`npm run generate\` writes this page.

| Code | Type | Message |
| --- | --- | --- |
${rows.join('\n')}
`;
}
