import { installPackages } from './harness/install.js';
import { readOptions } from './options.js';

const options = readOptions(process.argv.slice(2));
installPackages();

// What follows needs the packages that may only now have been installed.
const { run } = await import('./run.js');
await run(options);
