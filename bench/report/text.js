import { figure, table } from './table.js';

const loadHeader = ['a second', 'p50 ms', 'p99 ms', 'memory MB'];
const loadCells = ({ perSecond, p50Ms, p99Ms, memoryMb }) =>
  [perSecond, p50Ms, p99Ms, memoryMb].map((value) => figure(value));

const rowPerSystem = (results, toCells) =>
  results.flatMap(({ name, systems, ...result }) =>
    Object.entries(systems).map(([system, figures]) => [name, system, ...toCells(figures, result)]),
  );

export function comparisonText({ machine, method, scenarios, flashSale, startSeconds, races }) {
  const all = flashSale ? [...scenarios, flashSale] : scenarios;
  const loads = all.filter(({ name }) => name !== 'import');
  const imports = all.filter(({ name }) => name === 'import');

  return paragraphs(
    setting(machine, method),
    table(
      ['scenario', 'system', ...loadHeader, 'statements'],
      rowPerSystem(loads, (figures) => [...loadCells(figures), String(figures.statements)]),
    ),
    table(
      ['task', 'system', 'seconds'],
      [
        ...rowPerSystem(imports, ({ seconds }) => [figure(seconds)]),
        ...rowPerSystem([{ name: 'warm start', systems: startSeconds }], (seconds) => [figure(seconds)]),
      ],
    ),
    table(
      ['race', 'system', 'right', 'got', 'refused', 'faults'],
      rowPerSystem(races, ({ observed, refused, faults }, { expected }) =>
        [expected, observed, refused, faults].map(String),
      ),
    ),
    table(
      ['scenario', 'Tillwright over Vendure', 'floor over Tillwright'],
      all
        .filter(({ ratio, floorRatio }) => ratio || floorRatio)
        .map(({ name, ratio, floorRatio }) => [name, figure(ratio, '×'), figure(floorRatio, '×')]),
    ),
  );
}

export function growthText({ machine, method, growth }) {
  const count = (value) => value.toLocaleString('en-US');
  const rows = Object.keys(growth[0].scenarios).flatMap((name) =>
    growth.map(({ products, orders, scenarios: { [name]: figures } }) => [
      name,
      count(products),
      count(orders),
      ...loadCells(figures),
      figure(figures.cost, '×'),
    ]),
  );
  return paragraphs(
    setting(machine, method),
    table(['scenario', 'products', 'orders', ...loadHeader, 'cost over a tenth the size'], rows),
    table(
      ['products imported', 'seconds'],
      growth.map(({ imported }) => [count(imported.products), figure(imported.seconds)]),
    ),
  );
}

function setting({ cpu, cores, memoryGb, node, postgres }, { products, connections, seconds, rounds }) {
  return (
    `${cpu}, ${cores} cores, ${memoryGb} GB; Node ${node}; PostgreSQL ${postgres} with fsync on.\n` +
    `${products} products, ${connections} connections, a warm-up and the median of ${rounds} × ${seconds} s.`
  );
}

const paragraphs = (...parts) => parts.filter(Boolean).join('\n\n');
