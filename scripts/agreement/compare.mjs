import { lintText } from 'hintkit';
import { LEAST_AGREEMENT } from './figures.mjs';

const OPTIONS = { esversion: 'latest', bugs: true, suspect: true };

const lintWithPresets = ({ name, text }) =>
  lintText(text.replaceAll('@ts-', '@TS-'), {
    options: OPTIONS,
    filename: name,
    uncapped: true,
    offerFixes: false,
  }).findings;

/** Spoils the comments that would silence one linter and not another. */
export const withoutDirectives = (text) =>
  text.replace(/\b(?:(?:es|ox)lint|js[hl]int|exported)\b/g, (word) => word.toUpperCase() + '_');

/** Counts, for each rule, the findings that both make on the same line, and lists the others. */
export class Tally {
  constructor(rules, lintWithHintkit = lintWithPresets) {
    this.lintWithHintkit = lintWithHintkit;
    this.byRule = new Map(rules.map((rule) => [rule, { shared: 0, missed: [], extra: [] }]));
  }

  add({ name, text }, theirs, findings = this.lintWithHintkit({ name, text })) {
    // TypeScript's parser lets some syntax errors pass.
    if (findings.some(({ code }) => code === 'E024' || code === 'E016' || code === 'E011')) return;
    const ours = findings.filter(({ rule }) => this.byRule.has(rule));
    const lines = text.split(/\r\n|[\r\n\u2028\u2029]/);
    const describe = ({ line, column = 1 }) =>
      `${name}:${line}:${column} ${lines[line - 1].slice(Math.max(0, column - 80), column + 120).trim()}`;
    // What they report twice at one place, hintkit may report once.
    const places = new Set();
    for (const finding of theirs) {
      const isRepeat = places.size === places.add(`${finding.rule} ${finding.line} ${finding.column}`).size;
      const isMatch = ({ rule, line }) =>
        rule === finding.rule && (finding.lines ?? [finding.line]).includes(line);
      const exact = ours.findIndex((our) => isMatch(our) && our.column === finding.column);
      const index = exact === -1 ? ours.findIndex(isMatch) : exact;
      const counts = this.byRule.get(finding.rule);
      if (index !== -1) counts.shared += ours.splice(index, 1).length;
      else if (!isRepeat) counts.missed.push(describe(finding));
    }
    for (const finding of ours) this.byRule.get(finding.rule).extra.push(describe(finding));
  }

  /** For each rule, the share of their findings that hintkit makes, and the share of hintkit's that they make. */
  get rows() {
    return [...this.byRule].map(([rule, { shared, missed, extra }]) => {
      const shareOf = (others) => (others.length === 0 ? 1 : shared / (shared + others.length));
      return { rule, shared, missed, extra, ofTheirs: shareOf(missed), ofOurs: shareOf(extra) };
    });
  }
}

/** Prints each rule's shares, and up to `most` of its differences. A rule below 98% fails the run. */
export function printRows(rows, most) {
  const percent = (share) => `${(share * 100).toFixed(1)}%`.padStart(8);
  console.log('shared  of theirs  of ours  rule');
  for (const { rule, shared, missed, extra, ofTheirs, ofOurs } of rows) {
    console.log(
      `${String(shared).padStart(6)}   ${percent(ofTheirs)} ${percent(ofOurs)}  ${rule.slice(0, 90)}`,
    );
    for (const place of missed.slice(0, most)) console.log(`  missed ${place}`);
    for (const place of extra.slice(0, most)) console.log(`  extra  ${place}`);
    if (Math.min(ofTheirs, ofOurs) < LEAST_AGREEMENT) process.exitCode = 1;
  }
}
