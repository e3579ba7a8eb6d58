import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import { createProject } from '../support/index.mjs';
import { lintIn } from './helpers.mjs';

const CONFIG = { esversion: 'latest', imports: true };

test('a file that package.json remaps, or that lies beside the real place of a link, is not missing', async (t) => {
  const cwd = createProject(t, {
    '.jshintrc': CONFIG,
    'package.json': { browser: { './gone.js': './math.js' } },
    'math.js': '',
    'a.js': "import './gone.js';",
    'real/deep/b.js': "import '../near.js';",
    'real/near.js': '',
  });
  fs.symlinkSync('real/deep', path.join(cwd, 'link'));
  t.deepEqual((await lintIn(cwd, ['a.js', 'link/b.js'])).found, []);
});
