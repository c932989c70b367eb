import { parseArgs } from 'node:util';

const systems = ['tillwright', 'vendure', 'floor'];
const loads = ['list', 'product', 'search', 'addToCart', 'purchase', 'flashSale'];
const comparisonScenarios = [...loads, 'import', 'start', 'races'];
const growthScenarios = ['firstPage', 'deepPage', 'rareWord', 'purchase'];

const usage = `Usage: npm run bench -- [options]

  --systems a,b     ${systems.join(', ')}
  --scenarios a,b   ${comparisonScenarios.join(', ')}
                    with --growth: ${growthScenarios.join(', ')}
  --products N      size of the catalogue (2000)
  --seconds N       length of the warm-up and of each round (4)
  --rounds N        rounds to take the median of (3)
  --connections N   requests in flight (16)
  --growth          measure Tillwright alone, at 1, 10 and 100 times the size
  --json            print the results as JSON
  --chart FILE      also write the comparison as an SVG chart
  --profile DIR     write CPU profiles of Tillwright's processes there
`;

const flags = {
  systems: { type: 'string' },
  scenarios: { type: 'string' },
  products: { type: 'string', default: '2000' },
  seconds: { type: 'string', default: '4' },
  rounds: { type: 'string', default: '3' },
  connections: { type: 'string', default: '16' },
  growth: { type: 'boolean' },
  json: { type: 'boolean' },
  chart: { type: 'string' },
  profile: { type: 'string' },
  help: { type: 'boolean' },
};

export function readOptions(args) {
  try {
    const { values } = parseArgs({ args, options: flags });
    if (!values.help) return validate(values);
    console.log(usage);
    process.exit(0);
  } catch (error) {
    console.error(`${error.message}\n\n${usage}`);
    process.exit(2);
  }
}

function validate(values) {
  const options = {
    ...values,
    systems: pick('systems', values.systems, values.growth ? ['tillwright'] : systems),
    scenarios: pick('scenarios', values.scenarios, values.growth ? growthScenarios : comparisonScenarios),
    products: wholeNumber('products', values.products, 100, 20_000),
    seconds: number('seconds', values.seconds, 0.1, 120),
    rounds: wholeNumber('rounds', values.rounds, 1, 15),
    connections: wholeNumber('connections', values.connections, 1, 64),
  };
  if (options.chart && !['tillwright', 'vendure'].every((name) => options.systems.includes(name))) {
    throw new Error('--chart needs both tillwright and vendure.');
  }
  return options;
}

function pick(flag, text, known) {
  const chosen = text?.split(',') ?? known;
  const unknown = chosen.find((name) => !known.includes(name));
  if (unknown !== undefined) throw new Error(`--${flag} takes ${known.join(', ')}, not "${unknown}".`);
  return known.filter((name) => chosen.includes(name));
}

function number(flag, text, min, max) {
  const value = Number(text);
  if (!(value >= min && value <= max)) throw new Error(`--${flag} takes a number from ${min} to ${max}.`);
  return value;
}

function wholeNumber(flag, text, min, max) {
  const value = number(flag, text, min, max);
  if (!Number.isInteger(value)) throw new Error(`--${flag} takes a whole number.`);
  return value;
}
