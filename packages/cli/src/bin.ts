#!/usr/bin/env node
// What Node starts. It imports nothing else of hintkit's, so that all the rest can come from the code cache.
import { createRequire } from 'node:module';
import { useCodeCache } from './code-cache.ts';

useCodeCache();
createRequire(import.meta.url)('./command-line.js');
