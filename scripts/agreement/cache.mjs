import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';

/** Keeps on disk what is slow to compute: the mutants, and the answers of the judges. */
export class Cache {
  constructor(folder) {
    this.folder = folder;
    mkdirSync(folder, { recursive: true });
  }

  get(key, compute) {
    const file = this.fileOf(key);
    if (!existsSync(file)) writeFileSync(file, JSON.stringify(compute()));
    return JSON.parse(readFileSync(file, 'utf8'));
  }

  /** A judge's findings for each source. It is asked only about the rules that it has not answered for yet. */
  answersOf(judge, sources, suite) {
    const key = [suite, judge.globals, sources];
    const known = this.get(key, () => ({ rules: [], answers: sources.map(() => []) }));
    const open = judge.rules.filter((rule) => !known.rules.includes(rule));
    if (open.length > 0) {
      judge.lint(sources, open).forEach((findings, index) => {
        const fresh = findings?.filter(({ rule }) => open.includes(rule));
        known.answers[index] = (fresh && known.answers[index]?.concat(fresh)) ?? null;
      });
      known.rules.push(...open);
      writeFileSync(this.fileOf(key), JSON.stringify(known));
    }
    const asked = new Set(judge.rules);
    return known.answers.map((findings) => findings?.filter(({ rule }) => asked.has(rule)));
  }

  fileOf(key) {
    return path.join(this.folder, `${createHash('sha256').update(JSON.stringify(key)).digest('hex')}.json`);
  }
}
