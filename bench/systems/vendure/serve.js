import { bootstrap } from '@vendure/core';
import { vendureConfig } from './config.js';

await bootstrap(vendureConfig());
