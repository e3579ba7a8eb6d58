import { lstatSync } from 'node:fs';
import { join } from 'node:path';
import { escapeForTerminal } from '../../core/base/escape.ts';
import { plural } from '../../core/base/plural.ts';
import { writeFileAtomically } from '../../files/atomic-write.ts';
import { Disk } from '../../files/disk.ts';
import { CONFIG_NAME, ConfigLocator } from '../config/locate.ts';
import { findEslintSetup } from '../eslint/find-setup.ts';
import { migrate, type Migration } from '../migration/migrate.ts';
import { openProject, type Project } from '../project.ts';
import { IGNORE_NAME } from '../select/ignore.ts';
import type { SessionOptions } from '../session-options.ts';
import { formatConfig, formatIgnores } from './format.ts';
import { propose, type Section } from './propose.ts';
import { readCode } from './read-code.ts';
import type { ReportedNames } from './undeclared.ts';

/** What the code merely suggests gives way to rules that the team has chosen. */
const SUGGESTED = ['esversion', 'undef', 'unused', 'globals', 'templates', 'scripts', '-W220'];

/** Of these, the team's entries come last, and so win. */
const JOINED = ['globals', 'rules'];

const exists = (path: string): boolean => lstatSync(path, { throwIfNoEntry: false }) !== undefined;

function reasonToKeepConfig({ disk: { cwd } }: Project): string | undefined {
  if (new ConfigLocator(new Disk(cwd)).locate(cwd)?.endsWith('package.json'))
    return `Wrote no ${CONFIG_NAME}, because "jshintConfig" in package.json would come before it.`;
  return exists(join(cwd, CONFIG_NAME)) ? `Kept ${CONFIG_NAME}, which exists already.` : undefined;
}

function reasonToKeepIgnores({ disk: { cwd }, ignores: { file } }: Project): string | undefined {
  if (file && file !== join(cwd, IGNORE_NAME))
    return `Wrote no ${IGNORE_NAME}, because it would displace ${file}.`;
  return exists(join(cwd, IGNORE_NAME)) ? `Kept ${IGNORE_NAME}, which exists already.` : undefined;
}

function withMigration(proposed: Section[], { names, options }: Migration): Section[] {
  if (names.length === 0) return proposed;
  const carried = { ...options };
  for (const key of JOINED) {
    const joined = Object.assign({}, ...proposed.map(([, each]) => each[key]), options[key]) as object;
    if (Object.keys(joined).length > 0) carried[key] = joined;
  }
  // `rules` outranks the `asi` that a move sets.
  if (carried.rules) delete (carried.rules as Record<string, unknown>).W033;
  const isKept = ([key]: [string, unknown]): boolean => !SUGGESTED.includes(key) && !(key in carried);
  return [
    ...proposed.map(([comment, each]): Section => [
      comment,
      Object.fromEntries(Object.entries(each).filter(isKept)),
    ]),
    [`Carried over from ${names.join(', ')}.`, carried] satisfies Section,
  ].filter(([, each]) => Object.keys(each).length > 0);
}

/** Writes a config and an ignore file that suit the code, unless they exist. Returns lines that say what it did. */
export function initProject(targets: string[], given: SessionOptions, reportedIn: ReportedNames): string[] {
  const options = { ...given, configFile: undefined, lookup: false };
  const project = openProject(options);
  const { disk } = project;
  const [keptConfig, keptIgnores] = [reasonToKeepConfig(project), reasonToKeepIgnores(project)];
  const migration = keptConfig ? undefined : migrate(project, targets);
  const ignores = migration?.ignores ?? [];
  const exclude = [...(options.exclude ?? []), ...(keptIgnores ? [] : ignores)];
  const code = readCode(
    openProject({ ...options, exclude, onNotice: () => {} }),
    targets,
    reportedIn,
    new Set(migration?.linted),
  );
  const { sections, notes } = propose(code);

  if (migration)
    writeFileAtomically(join(disk.cwd, CONFIG_NAME), formatConfig(withMigration(sections, migration)));
  const groups = [...new Set(code.foreign.values())].map((kind): [string, string[]] => [
    `These look ${kind}.`,
    [...code.foreign.keys()].filter((pattern) => code.foreign.get(pattern) === kind),
  ]);
  if (ignores.length > 0) groups.push([`Carried over from ${migration?.names.join(', ')}.`, ignores]);
  if (!keptIgnores) writeFileAtomically(join(disk.cwd, IGNORE_NAME), formatIgnores(groups));

  const advice = migration ? [...(migration.names.length > 0 ? [] : notes), ...migration.notes] : [];
  if (keptIgnores && ignores.length > 0) advice.push(`Add these to the ignore file: ${ignores.join(' ')}`);
  if (keptConfig && findEslintSetup(disk, disk.cwd))
    advice.push("To carry over ESLint's rules, move that config aside and run --init again.");
  return [
    keptConfig ?? `Wrote ${CONFIG_NAME}, from the code of ${plural(code.own.length, 'file')}.`,
    keptIgnores ?? `Wrote ${IGNORE_NAME}, with ${plural(code.foreign.size + ignores.length, 'pattern')}.`,
    ...advice.map(escapeForTerminal),
  ];
}
