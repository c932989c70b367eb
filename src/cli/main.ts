#!/usr/bin/env node
import { existsSync } from 'node:fs';
import { setFlagsFromString } from 'node:v8';

// By default V8 lets garbage pile up to four times the memory that is in use.
setFlagsFromString('--heap-growing-percent=50');

// A checkout has the same program as a bundle, which starts sooner (scripts/bundle.js). The package does not.
const bundle = new URL('../bundle/program.js', import.meta.url);
await import(existsSync(bundle) ? bundle.href : './program.js');
