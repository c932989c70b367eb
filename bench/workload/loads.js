import { reads } from './reads.js';
import { writes } from './writes.js';

/** Those of the named scenarios that are measured under load. */
export function loadsNamed(names) {
  return names
    .map((name) => ({ name, scenario: reads[name] ?? writes[name], readOnly: name in reads }))
    .filter(({ scenario }) => scenario);
}
