// Lints the Gulp example's sources, whose mistakes are there on purpose.
import { spawnSync } from 'node:child_process';

const FOUND_SOMETHING = 2;

const args = ['dist/bin.js', '--reporter', 'stylish', 'examples/gulp/src'];
console.log(`hintkit ${args.slice(1).join(' ')}\n`);
const { status } = spawnSync(process.execPath, args, { stdio: 'inherit' });
process.exitCode = status === FOUND_SOMETHING ? 0 : 1;
