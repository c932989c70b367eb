import { mkdir, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { progress } from './harness/progress.js';
import { withWorkspace } from './harness/workspace.js';
import { compare } from './measure/comparison.js';
import { grow } from './measure/growth.js';
import { describeMachine } from './measure/machine.js';
import { drawChart } from './report/chart.js';
import { comparisonText, growthText } from './report/text.js';

export async function run(options) {
  const [measure, toText] = options.growth ? [grow, growthText] : [compare, comparisonText];
  const { products, connections, seconds, rounds } = options;

  const results = await withWorkspace(async (workspace) => ({
    machine: await describeMachine(workspace.postgres),
    method: { products, connections, seconds, rounds },
    ...(await measure(workspace, options)),
  }));
  console.log(options.json ? JSON.stringify(results, null, 2) : toText(results));

  if (options.chart) {
    await mkdir(dirname(options.chart), { recursive: true });
    await writeFile(options.chart, drawChart(results));
    progress(`Wrote ${options.chart}`);
  }
}
