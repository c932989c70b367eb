import { figure } from './table.js';

const width = 760;
const top = 64;
const rowHeight = 52;
const barLeft = 120;
const longestBar = 440;
const colours = { tillwright: '#0b6e6e', vendure: '#9aa3ad' };

/** A pair of bars a scenario, each pair on its own scale. On white, so that it reads in a dark theme too. */
export function drawChart({ scenarios, method }) {
  const height = top + scenarios.length * rowHeight + 8;
  const title = `Speed with ${method.products.toLocaleString('en-US')} products; longer is faster`;
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" role="img" font-family="system-ui, sans-serif" font-size="13" fill="#1f2933">
<title>${title}</title>
<rect width="${width}" height="${height}" rx="8" fill="#fff"/>
<text x="20" y="34" font-size="16" font-weight="600">${title}</text>
${bar({ x: 540, y: 22, length: 16, colour: colours.tillwright, label: 'Tillwright' })}
${bar({ x: 650, y: 22, length: 16, colour: colours.vendure, label: 'Vendure' })}
${scenarios.map((scenario, row) => pair(scenario, top + row * rowHeight)).join('\n')}
</svg>
`;
}

function pair({ name, ratio, systems }, y) {
  const speeds = { tillwright: ratio, vendure: 1 };
  const bars = Object.entries(speeds).map(([system, speed], index) => {
    const { perSecond, seconds } = systems[system];
    return bar({
      x: barLeft,
      y: y + index * 19,
      length: Math.max(1, Math.round((longestBar * speed) / Math.max(ratio, 1))),
      colour: colours[system],
      label: perSecond ? figure(perSecond, '/s') : figure(seconds, ' s'),
    });
  });
  return [
    `<text x="20" y="${y + 22}">${name}</text>`,
    ...bars,
    `<text x="${width - 20}" y="${y + 24}" text-anchor="end" font-size="18" font-weight="600">${figure(ratio, '×')}</text>`,
  ].join('\n');
}

function bar({ x, y, length, colour, label }) {
  return `<rect x="${x}" y="${y}" width="${length}" height="16" fill="${colour}"/><text x="${x + length + 6}" y="${y + 13}">${label}</text>`;
}
