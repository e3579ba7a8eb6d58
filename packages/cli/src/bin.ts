#!/usr/bin/env node
// What Node starts. It takes nothing else from the engine, so that all the rest can come from the code cache.
import { createRequire } from 'node:module';
import { useCodeCache } from '@hintkit/engine';
import { allowTuning } from './tune-v8.ts';

useCodeCache();
allowTuning();
createRequire(import.meta.url)('./command-line.js');
