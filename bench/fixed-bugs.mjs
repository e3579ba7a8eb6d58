// usage: node bench/fixed-bugs.mjs FOLDER [OWNER/NAME…]
// Counts the fixes in held-out.json that take away a finding of a run with no config. FOLDER has a bare clone of each
// repository, as owner+name.
import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

const BIN = fileURLToPath(new URL('../dist/bin.js', import.meta.url));
const { fixes } = JSON.parse(fs.readFileSync(new URL('held-out.json', import.meta.url), 'utf8'));

function removeConfigs(cwd, names) {
  for (const file of names.map((name) => path.join(cwd, name))) {
    const name = path.basename(file);
    if (name === '.jshintrc' || name === '.jshintignore') fs.rmSync(file, { force: true });
    if (name === 'package.json' && fs.existsSync(file))
      fs.writeFileSync(file, fs.readFileSync(file, 'utf8').replace('"jshintConfig"', '"formerConfig"'));
  }
}

/** How often each message occurs, its numbers aside. A missing semicolon is no bug. */
function tally(cwd, file) {
  const args = [BIN, '--no-cache', '--reporter=json', file];
  const { stdout, stderr } = spawnSync(process.execPath, args, {
    cwd,
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  if (!stdout) throw new Error(stderr);
  const counts = new Map();
  for (const { code, message } of JSON.parse(stdout).files.flatMap(({ findings }) => findings)) {
    const key = `${code} ${message.replace(/\d+/g, 'N')}`;
    if (code !== 'W033') counts.set(key, (counts.get(key) ?? 0) + 1);
  }
  return counts;
}

/** A finding that the file has before the commit, and not after it. */
function findingMendedBy(clone, commit, file) {
  const scratch = fs.mkdtempSync(path.join(tmpdir(), 'hintkit-bug-'));
  const cwd = path.join(scratch, 'tree');
  const env = {
    ...process.env,
    GIT_DIR: clone,
    GIT_WORK_TREE: cwd,
    GIT_INDEX_FILE: path.join(scratch, 'index'),
  };
  const git = (...args) => execFileSync('git', args, { cwd, env, encoding: 'utf8', maxBuffer: Infinity });
  try {
    fs.mkdirSync(cwd);
    git('read-tree', `${commit}^`);
    // A clone without its largest files will do, though git calls that a failure.
    spawnSync('git', ['checkout-index', '--all'], { cwd, env });
    removeConfigs(cwd, git('ls-files', '-z').split('\0'));
    const before = tally(cwd, file);
    fs.writeFileSync(path.join(cwd, file), git('show', `${commit}:${file}`));
    const after = tally(cwd, file);
    return [...before.keys()].find((key) => before.get(key) > (after.get(key) ?? 0));
  } finally {
    fs.rmSync(scratch, { recursive: true, force: true });
  }
}

const [folder, ...chosen] = process.argv.slice(2);
const repositories = chosen.length > 0 ? chosen : Object.keys(fixes);
const cloneOf = (repository) => path.resolve(folder, repository.replace('/', '+'));
const lacking = repositories.filter((each) => !folder || !fixes[each] || !fs.existsSync(cloneOf(each)));
if (lacking.length > 0) {
  console.error(
    `Name a folder with clones of repositories in held-out.json. Not found: ${lacking.join(', ')}`,
  );
  process.exit(1);
}

let found = 0;
const rows = repositories.flatMap((repository) =>
  fixes[repository].map((row) => [repository, ...row.split(/ (.*)/)]),
);
for (const [repository, commit, file] of rows) {
  const finding = findingMendedBy(cloneOf(repository), commit, file);
  if (!finding) continue;
  found += 1;
  console.log(`${repository} ${commit} ${file}: ${finding}`);
}
console.log(`Found ${found} of ${rows.length}.`);
