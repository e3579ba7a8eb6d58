import { countOf, el, formatCount, note, paged, prose, type Child } from '@hintkit/engine/dom';
import type { Report, ShownFinding } from '../protocol.ts';
import { byId, onPress } from './elements.ts';

const PAGE_SIZE = 50;

export interface Actions {
  reveal(finding: ShownFinding): void;
  fix(finding: ShownFinding): void;
}

/** The panel of findings. Only a page of them is drawn, so that thousands cost no more than fifty. */
export class Results {
  private readonly panel = byId('results');
  private readonly status = byId('status');
  private readonly list = byId('findings');
  private readonly paging = { size: PAGE_SIZE };

  constructor(private readonly actions: Actions) {}

  /** What is shown belongs to an earlier text, until the next report or message. */
  markOutdated(): void {
    this.panel.ariaBusy = 'true';
  }

  showReport({ findings, failing, notices }: Report): void {
    if (findings.length <= PAGE_SIZE) this.paging.size = PAGE_SIZE;
    const rows = paged(findings, this.paging, (finding) => this.row(finding));
    const verdict = `${failing ? formatCount(failing) : 'none'} would fail a run`;
    const status = findings.length > 0 ? `${countOf(findings.length, 'finding')}; ${verdict}` : 'No findings';
    const clean = findings.length === 0 && note('hintkit has nothing to report under this config.');
    this.show(status, ...notices.map((text) => el('p', { className: 'notice' }, text)), clean || rows);
    byId('fix-all').ariaDisabled = String(!findings.some(({ fix }) => fix));
  }

  showFailure(status: string, message: string): void {
    this.show(status, el('p', { className: 'notice error', role: 'alert' }, message));
  }

  showLoading(): void {
    this.show('Loading the parser…');
    this.markOutdated();
  }

  private show(status: string, ...contents: Child[]): void {
    const focused = this.rows().findIndex((row) => row.contains(document.activeElement));
    this.list.replaceChildren(el('div', {}, ...contents));
    // A screen reader would read the same words again after each key.
    if (this.status.textContent !== status) this.status.textContent = status;
    this.panel.ariaBusy = 'false';
    byId('fix-all').ariaDisabled = 'true';
    if (focused === -1) return;
    const row = this.rows()[focused] ?? this.rows().at(-1);
    (row?.querySelector('button') ?? this.status).focus({ preventScroll: true });
  }

  private rows(): Element[] {
    return [...this.list.querySelectorAll('.finding')];
  }

  private row(finding: ShownFinding): HTMLElement {
    const { place, message, help, severity, check, code, why, fix } = finding;
    const where = place ? `${place.line}:${place.column}` : 'config';
    const reveal = el(
      'button',
      { className: 'reveal' },
      el('span', { className: 'place' }, where),
      el('span', { className: 'message' }, message, help && el('span', { className: 'help' }, ` ${help}`)),
    );
    const about = el(
      'summary',
      { className: 'about' },
      el('span', { className: 'level' }, severity),
      el('span', { className: 'check' }, check),
      el('span', { className: 'code' }, code),
    );
    const fixButton = fix && el('button', { className: 'fix', ariaLabel: `Fix ${check} at ${where}` }, 'Fix');
    return el(
      'div',
      { className: `finding ${severity}` },
      onPress(reveal, () => this.actions.reveal(finding)),
      fixButton && onPress(fixButton, () => this.actions.fix(finding)),
      el('details', {}, about, el('p', {}, ...prose(why ?? ''))),
    );
  }
}
