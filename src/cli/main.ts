#!/usr/bin/env node
import { existsSync } from 'node:fs';

// A checkout has the same program as a bundle, which starts sooner (scripts/bundle.js). The package does not.
const bundle = new URL('../bundle/program.js', import.meta.url);
await import(existsSync(bundle) ? bundle.href : './program.js');
