// Random programs, with random parts of them left to a server.
import test from 'ava';
import { createSession, lintText } from 'hintkit';
import { createProject } from '../support/index.mjs';
import { randomWords } from './support/grammar.mjs';
import { meaningOf } from './support/meaning.mjs';
import { createRandom, randomOptions } from './support/random.mjs';
import { isValid, parseAny } from './support/sources.mjs';
import { SPELLINGS, templateOf } from './support/templates.mjs';

const SEEDS = Number(process.env.TEMPLATE_SEEDS ?? 400);
const pageOf = (script) => `<script>${script}\n</script>`;

function* templates() {
  for (let seed = 0; seed < SEEDS; seed++) {
    const random = createRandom(seed);
    const filename = random.pick(Object.keys(SPELLINGS));
    let program;
    // Some languages would take these for tags of their own.
    do program = randomWords(random).join(' ');
    while (!isValid(program) || /\$\{|import|export|jshint/.test(program));
    const options = { ...randomOptions(random), esversion: 'latest', bugs: true, suspect: true, asi: false };
    Object.assign(options, { maxlen: false, undefkey: true, arity: true });
    yield { seed, filename, program, options, ...templateOf(program, filename, random) };
  }
}

test('a template has no finding that its output lacks', (t) => {
  let found = 0;
  for (const { seed, filename, program, script, options } of templates()) {
    const lint = (code, name) =>
      lintText(pageOf(code), { options, filename: name, extract: 'always', offerFixes: false }).findings.map(
        ({ line, code: each }) => `${line} ${each}`,
      );
    const [real, reported] = [new Set(lint(program, 'a.html')), lint(script, filename)];
    found += reported.length;
    t.deepEqual(
      reported.filter((finding) => !real.has(finding)),
      [],
      `seed ${seed} in ${filename}:\n${script}\nof\n${program}`,
    );
  }
  t.true(found > SEEDS);
});

test('a fix leaves each tag as it is, and the output with its meaning', (t) => {
  const cwd = createProject(t, {});
  let changed = 0;
  for (const { seed, filename, script, tags, render, options } of templates()) {
    const config = { ...options, curly: true, quotmark: 'double', trailingcomma: true };
    const session = createSession({ cwd, config, lookup: false, cache: false, fix: 'dry-run' });
    const fixed = session.lintSource(filename, pageOf(script)).fixed?.replace(/<\/?script>/g, '');
    if (fixed === undefined || tags.length === 0) continue;
    changed++;
    const label = `seed ${seed} in ${filename}:\n${script}\nbecame\n${fixed}`;
    const places = tags.map((tag) => fixed.indexOf(tag));
    t.true(
      places.every((place, index) => place > (places[index - 1] ?? -1)),
      label,
    );
    t.is(meaningOf(parseAny(render(fixed))), meaningOf(parseAny(render(script))), label);
  }
  t.true(changed > SEEDS / 10, `${changed} templates were changed`);
});
