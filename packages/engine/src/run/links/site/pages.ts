import { remember } from '../../../core/base/memo.ts';
import { contains } from '../../../core/base/ranges.ts';
import type { Load, PageSummary } from '../../../core/base/site-summary.ts';
import type { Member } from '../shared-scope.ts';
import type { Asker } from '../view.ts';
import type { Addresses } from './addresses.ts';

/** A load whose file is looked up. */
export interface Step extends Load {
  page: Page;
  /** The file whose code runs: for an inline script, the page. */
  path: string | undefined;
  /** That file, if `scripts` lists it. */
  member: Member | undefined;
}

export interface Page extends Pick<PageSummary, 'isStatic' | 'isDocument'> {
  path: string;
  steps: Step[];
  byPath: Map<string, Step[]>;
  /** The steps that may bring in code of which nothing is known. */
  open: Step[];
}

/** Is one of the two output whenever the other is? */
const areOutputTogether = (one: Step, other: Step): boolean =>
  !one.branch || !other.branch || contains(one.branch, other.at) || contains(other.branch, one.at);

export const isInlineDefiner = (step: Step, name: string): boolean => step.defines?.includes(name) ?? true;

/** Which of the scripts of a list each of its pages loads. */
export class Pages {
  /** Does any page say what it loads? Otherwise the list itself is all that is known. */
  readonly haveLoads: boolean;
  /** May one load a script without naming it? */
  readonly hideLoads: boolean;
  private readonly members: Map<string, Member>;
  private readonly stepsByFile = new Map<string, Step[]>();
  private readonly read = new WeakMap<PageSummary, Page>();

  constructor(
    members: readonly Member[],
    private readonly addresses: Addresses,
  ) {
    this.members = new Map(members.map((member) => [member.path, member]));
    const pages = members.flatMap(({ path, script }) => (script.page ? this.pageOf(path, script.page) : []));
    for (const step of pages.flatMap(({ steps }) => steps))
      if (step.path !== undefined) remember(this.stepsByFile, step.path, () => []).push(step);
    this.hideLoads = pages.some(
      ({ isStatic, steps }) => !isStatic && steps.some(({ path }) => path === undefined),
    );
    this.haveLoads = this.hideLoads || pages.some(({ steps }) => steps.some(({ kind }) => kind === 'file'));
  }

  /** Where a file's code runs. The page that asks is taken as it is now. */
  stepsOf({ path, summary }: Asker): Step[] {
    const page = summary.script?.page;
    return page ? (this.pageOf(path, page).byPath.get(path) ?? []) : this.loadersOf(path);
  }

  loadersOf(path: string): Step[] {
    return this.stepsByFile.get(path) ?? [];
  }

  /** The first of `paths` that some page loads along with the asker, both as classic scripts that mean `name`. */
  firstBeside(
    asker: Asker,
    name: string,
    paths: ReadonlySet<string>,
    isDefiner: boolean,
  ): string | undefined {
    for (const own of this.stepsOf(asker)) {
      if (isDefiner && (own.isModule || !isInlineDefiner(own, name))) continue;
      const isBeside = (step: Step): boolean =>
        step.path !== asker.path &&
        !step.isModule &&
        isInlineDefiner(step, name) &&
        areOutputTogether(own, step);
      const found = stepsAmong(own.page, paths).find(isBeside);
      if (found) return found.path;
    }
    return undefined;
  }

  pageOf(path: string, summary: PageSummary): Page {
    return remember(this.read, summary, () => {
      const { loads, isStatic, isDocument } = summary;
      const page: Page = { path, isStatic, isDocument, steps: [], byPath: new Map(), open: [] };
      for (const load of loads) {
        const file =
          load.kind === 'inline' ? path : load.address && this.addresses.fileAt(load.address, path);
        const member = file === undefined || file === path ? undefined : this.members.get(file);
        // A library can load scripts, and does only when it is asked to.
        const loadsOthers = load.loadsOthers ?? (member?.isIgnored ? undefined : member?.script.loadsOthers);
        const step = { ...load, page, path: file, member, loadsOthers };
        page.steps.push(step);
        if (file !== undefined) remember(page.byPath, file, () => []).push(step);
        if (loadsOthers || (!member && load.kind !== 'inline')) page.open.push(step);
      }
      return page;
    });
  }
}

/** The steps of a page that run one of some files. It looks through whichever of the two is shorter. */
export function stepsAmong({ steps, byPath }: Page, paths: ReadonlySet<string>): Step[] {
  if (steps.length <= paths.size) return steps.filter(({ path }) => path !== undefined && paths.has(path));
  return [...paths].flatMap((path) => byPath.get(path) ?? []).sort((a, b) => a.at - b.at);
}
