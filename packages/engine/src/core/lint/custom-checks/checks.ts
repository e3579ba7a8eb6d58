import { HintkitError, messageOf } from '../../base/errors.ts';
import type { Finding, Severity } from '../../base/finding.ts';
import { lastAtMost, type Range } from '../../base/ranges.ts';
import { describeCode, outlineOf } from '../reference.ts';
import type { CheckNode, Where } from '../../base/check-host-types.ts';
import { toCheckNodes } from './check-nodes.ts';
import { Host, type CheckRegistry } from './host.ts';
import type { Extension, LintedProgram } from '../extension.ts';
import { entriesOf } from '../result.ts';
import type { Lines } from '../../source/lines.ts';
import type { Globals, LintModule } from '../../base/lint-types.ts';

interface Listener {
  listen: (node: CheckNode) => void;
  /** The module that added it. */
  owner: string | undefined;
}

/** A finding as a check gave it. It is placed once there is a program to place it in. */
interface Addition {
  code: string;
  severity: Severity;
  where: Exclude<Where, string> | undefined;
  message: string;
}

function rangeOf(where: Addition['where'], lines: Lines): Range {
  if (typeof where === 'number') return lines.rangeOf(Math.min(Math.max(where, 1), lines.count));
  const within = (offset: number): number => Math.min(Math.max(offset, 0), lines.rangeOf(lines.count).end);
  const [start = 0, end] = where === undefined ? [] : 'range' in where ? where.range : where;
  return { start: within(start), end: within(Number.isInteger(end) ? Math.max(start, end!) : start) };
}

/** Adds a finding to the script that it lies in, whose directives then apply; or else to the file's first program. */
function place({ code, severity, where, message }: Addition, programs: readonly LintedProgram[]): void {
  const { start, end } = rangeOf(where, programs[0]!.list.lines);
  const nearest = programs[lastAtMost(programs, start, ({ analysis }) => analysis.source.offset)]!;
  const { source } = nearest.analysis;
  const { analysis, list } = start <= source.offset + source.text.length ? nearest : programs[0]!;
  const range = { start: start - analysis.source.offset, end: end - analysis.source.offset };
  list.add({ rule: code, code, severity, template: '{detail}', detail: message, offset: range.start, range });
}

function isPlace(where: unknown): boolean {
  const range: unknown =
    typeof where === 'object' && where !== null && 'range' in where ? where.range : where;
  return Number.isInteger(where) || (Array.isArray(range) && Number.isInteger(range[0]));
}

/** The custom checks of one text: their listeners, their globals and their findings. */
export class Checks implements CheckRegistry, Extension {
  readonly globals: Globals = {};
  private readonly listeners = new Map<string, Listener[]>();
  private readonly early: Addition[] = [];
  private programs: readonly LintedProgram[] | undefined;
  private node: CheckNode | undefined;
  private owner: string | undefined;

  get findings(): Finding[] {
    return this.programs ? entriesOf(this.programs).map(({ finding }) => finding) : [];
  }

  listen(events: string, listen: Listener['listen']): void {
    if (typeof listen !== 'function') throw new TypeError(`The listener for '${events}' is not a function.`);
    for (const event of events.trim().split(/\s+/)) {
      this.listeners.set(event, [...(this.listeners.get(event) ?? []), { listen, owner: this.owner }]);
    }
  }

  add(severity: Severity, code: string, where: Where | undefined, message?: string): void {
    if (typeof code !== 'string' || code === '') throw new TypeError('A finding needs a code, such as C001.');
    if (typeof where === 'string') [where, message] = [undefined, where];
    if (where !== undefined && !isPlace(where))
      throw new TypeError(`The place of ${code} is not a line number, a range or a node.`);
    message ??= outlineOf(describeCode(code)?.message ?? '') || `The check ${code} failed.`;
    const addition = { code, severity, where: where ?? this.node, message };
    if (this.programs) place(addition, this.programs);
    else this.early.push(addition);
  }

  /** Runs a module's code, so that what it throws names the module. */
  runAs(owner: string | undefined, run: () => void): void {
    const outer = this.owner;
    this.owner = owner;
    try {
      run();
    } catch (error) {
      if (owner === undefined || error instanceof HintkitError) throw error;
      throw new HintkitError(`The module ${owner} threw: ${messageOf(error)}`, { cause: error });
    } finally {
      this.owner = outer;
    }
  }

  /** Plays a file's programs to the listeners, after the built-in rules have run. */
  play(programs: readonly LintedProgram[]): void {
    this.programs = programs;
    for (const addition of this.early) place(addition, programs);
    // In markup, the first program only stands for the file.
    const nodes = programs
      .slice(programs.length > 1 ? 1 : 0)
      .flatMap(({ analysis: { file }, list }) =>
        file && this.listeners.size > 0 ? toCheckNodes(file, list.lines) : [],
      );
    this.emit('lint:start', nodes[0]);
    for (const node of nodes) this.emit(node.type, node);
    this.emit('lint:end', nodes[0]);
    this.node = undefined;
  }

  private emit(event: string, node: CheckNode | undefined): void {
    this.node = node;
    for (const { listen, owner } of this.listeners.get(event) ?? []) this.runAs(owner, () => listen(node!));
  }
}

export function setUpChecks(text: string, modules: readonly LintModule[]): Checks {
  const checks = new Checks();
  const host = new Host(text, checks);
  for (const { name, setup } of modules) checks.runAs(name, () => setup(host));
  return checks;
}
