import { existsSync, readdirSync, readFileSync } from 'node:fs';

const inFolder = (folder) => readdirSync(folder).map((name) => `${folder}/${name}`);

export const pages = [
  'README.md',
  ...inFolder('docs'),
  ...inFolder('examples').map((path) => `${path}/README.md`),
].filter((path) => path.endsWith('.md') && existsSync(path));

/** Every fenced block in one of these languages, with its page and line. */
export function blocksIn(...languages: string[]) {
  return pages.flatMap((page) => {
    const text = readFileSync(page, 'utf8');
    return [...text.matchAll(/^ *```(\w*)\n(.*?)^ *```$/gms)]
      .filter(([, language]) => languages.includes(language))
      .map((match) => ({
        place: `${page}:${text.slice(0, match.index).split('\n').length}`,
        code: match[2],
      }));
  });
}
