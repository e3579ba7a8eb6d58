// Is a global there when a script uses it? Wherever something unknown may have defined it, nothing is said.
import type { Answer } from '../../../core/base/questions.ts';
import type { NameUse } from '../../../core/base/site-summary.ts';
import type { SharedScope } from '../shared-scope.ts';
import type { Sources } from '../sources.ts';
import type { Asker } from '../view.ts';
import { isInlineDefiner, stepsAmong, type Page, type Pages, type Step } from './pages.ts';

/** Has one script surely run by the time that another does? Deferred ones run in order, after all the plain ones. */
function runsBefore(one: Step, other: Step): boolean {
  if (one.timing === 'unknown' || other.timing === 'unknown') return true;
  if (one.timing === 'async') return false;
  return one.timing === other.timing || other.timing === 'async'
    ? one.at < other.at && (one.timing !== 'defer' || other.timing === 'defer')
    : one.timing === undefined;
}

function reasonFor(late: Step, user: Step): string {
  if (late.timing === 'async') return "with 'async'";
  if (user.timing === 'async') return "while this script is 'async'";
  return late.at > user.at ? 'later' : late.isModule ? 'as a module, which is deferred' : "with 'defer'";
}

export class LoadOrder {
  constructor(
    private readonly scope: SharedScope,
    private readonly pages: Pages,
    private readonly sources: Sources,
    private readonly show: (path: string) => string,
  ) {}

  /** For a name that some script defines. */
  judge({ name, at, when }: NameUse, asker: Asker): Answer | undefined {
    const definers = this.scope.definersOf(name);
    const page = asker.summary.script!.page && this.pages.pageOf(asker.path, asker.summary.script!.page);
    if (when === 'event')
      return page && this.lacks(page, name, definers) ? this.absence(page, definers) : undefined;
    const users = this.pages.stepsOf(asker).filter((step) => !page || step.at === at);
    if (when === 'load') {
      for (const user of users) {
        const answer = this.judgeOnLoad(name, user, definers);
        if (answer) return answer;
      }
      return undefined;
    }
    // A function that one page never calls may serve another.
    const isLackedByAll = users.length > 0 && users.every((user) => this.lacks(user.page, name, definers));
    return isLackedByAll && (page || !this.pages.hideLoads)
      ? this.absence(users[0]!.page, definers)
      : undefined;
  }

  /** Is all the code known that runs along with a file? */
  isAllKnown(name: string, asker: Asker): boolean {
    const users = this.pages.stepsOf(asker);
    if (users.length === 0) return !this.pages.haveLoads;
    return (
      !this.pages.hideLoads &&
      users.every(({ page }) => page.open.every((step) => this.isWithout(name, step)))
    );
  }

  private judgeOnLoad(name: string, user: Step, definers: ReadonlySet<string>): Answer | undefined {
    const { page } = user;
    const suppliers = this.suppliersOf(name, page, definers);
    if (suppliers.some((step) => step === user || runsBefore(step, user))) return undefined;
    const isInTime = (step: Step): boolean => step.at <= user.at || user.timing !== undefined;
    const mayHaveRun = (step: Step): boolean =>
      isInTime(step) && !((step.member ?? step.defines) ? step.loadsOthers === 'later' : false);
    if (page.open.some((step) => mayHaveRun(step) && this.mayDefine(name, step))) return undefined;
    const [late] = suppliers;
    if (!late) return this.absence(page, definers);
    const script = late.kind === 'inline' ? 'the inline script that defines it' : this.show(late.path!);
    return { code: 'W601', detail: `${this.show(page.path)} loads ${script} ${reasonFor(late, user)}` };
  }

  /** A module keeps what it declares to itself. */
  private suppliersOf(name: string, page: Page, definers: ReadonlySet<string>): Step[] {
    const inline = (page.byPath.get(page.path) ?? []).filter(
      (step) => step.defines && isInlineDefiner(step, name),
    );
    const files = stepsAmong(page, definers).filter(
      ({ kind, isModule, path }) => kind === 'file' && !(isModule && this.scope.declares(name, path!)),
    );
    return [...inline, ...files].sort((a, b) => a.at - b.at);
  }

  /** At any time. A fragment may be fetched into any page, with its scripts. */
  private lacks(page: Page, name: string, definers: ReadonlySet<string>): boolean {
    if (
      this.suppliersOf(name, page, definers).length > 0 ||
      page.open.some((step) => this.mayDefine(name, step))
    )
      return false;
    for (const path of definers)
      if (this.pages.loadersOf(path).some((step) => !step.page.isDocument)) return false;
    return true;
  }

  /** Another site's script may be a copy of a library, but does not define what this site's own code does. */
  private mayDefine(name: string, step: Step): boolean {
    return step.kind === 'remote' ? this.scope.isOfLibrary(name) : !this.isWithout(name, step);
  }

  /** A file that is not in the list, such as a library or a bundle, cannot define what it does not mention. */
  private isWithout(name: string, { path, loadsOthers }: Step): boolean {
    return path !== undefined && !loadsOthers && !this.sources.readText(path)?.includes(name);
  }

  private absence(page: Page, definers: ReadonlySet<string>): Answer {
    const [definer = ''] = definers;
    const how = page.byPath.has(definer) ? 'as a classic script' : '';
    return {
      code: 'W602',
      detail: `${this.show(page.path)} does not load ${this.show(definer)} ${how}`.trim(),
    };
  }
}
