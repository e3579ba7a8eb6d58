// Brings a fresh or edited clone to a built state, so that `npm test` and the rest need no step before them.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';

// `npm ci` builds too, through the `prepare` script.
const command = existsSync('node_modules/.package-lock.json') ? 'npm run --silent build' : 'npm ci';
execSync(command, { stdio: 'inherit' });
