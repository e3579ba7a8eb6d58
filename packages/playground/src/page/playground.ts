import type { Outcome, Request, ShownFinding } from '../protocol.ts';
import { coalesce } from './coalesce.ts';
import type { Draft } from './draft.ts';
import { Editor } from './editor.ts';
import { byId } from './elements.ts';
import { CONFIG_HIGHLIGHTING, fileOf, LANGUAGES, type LanguageId } from './languages.ts';
import { Linter } from './linter.ts';
import { Results } from './results.ts';
import type { Store } from './store.ts';

const TYPING_PAUSE_MS = 100;

const WRONG_LANGUAGE = 'If this is not JavaScript, choose its language above the code.';

/** Keeps the editors, the saved draft and the findings in step. */
export class Playground {
  readonly code: Editor;
  private readonly config: Editor;
  private readonly results = new Results({
    reveal: (finding) => this.reveal(finding),
    fix: (finding) => this.fix(finding),
  });
  private readonly linter = new Linter(() => this.results.showLoading());
  private readonly lintSoon = coalesce(TYPING_PAUSE_MS, () => this.run('lint'));
  private language: LanguageId;
  /** Counts the changes, so that an answer or a fix for an earlier text is never used. */
  private revision = 0;
  private shownRevision = -1;

  constructor(private readonly store: Store) {
    const { language, code, config } = store.draft;
    const onChange = (): void => this.changed();
    this.language = language;
    this.code = new Editor({
      parent: byId('code'),
      label: 'Code',
      text: code,
      whenEmpty: 'Type or paste code here.',
      highlighting: LANGUAGES[language].highlighting,
      onChange,
    });
    this.config = new Editor({
      parent: byId('config'),
      label: 'Config',
      text: config,
      whenEmpty: 'No config: hintkit:recommended applies.',
      highlighting: CONFIG_HIGHLIGHTING,
      onChange,
    });
    void this.run('lint');
  }

  get draft(): Draft {
    return { language: this.language, code: this.code.text, config: this.config.text };
  }

  /** The user's own code stays, and an untouched sample gives way to the new language's. */
  chooseLanguage(language: LanguageId): void {
    const isSample = this.code.text === LANGUAGES[this.language].sample;
    this.language = language;
    this.code.highlightAs(LANGUAGES[language].highlighting);
    if (isSample) this.code.replace(LANGUAGES[language].sample);
    this.changed();
  }

  replaceTexts({ code, config }: Draft): void {
    this.code.replace(code);
    this.config.replace(config);
  }

  fixAll(): Promise<void> {
    return this.run('fix');
  }

  private fix({ fix }: ShownFinding): void {
    if (fix && this.shownRevision === this.revision) this.code.apply(fix);
  }

  private reveal({ place }: ShownFinding): void {
    if (!place) byId<HTMLDetailsElement>('config-panel').open = true;
    (place ? this.code : this.config).reveal(place);
  }

  private changed(): void {
    this.revision += 1;
    this.store.save(this.draft);
    byId('undo').ariaDisabled = String(!this.code.canUndo);
    this.results.markOutdated();
    this.lintSoon();
  }

  private async run(task: Request['task']): Promise<void> {
    const { revision } = this;
    const { language, code, config } = this.draft;
    const outcome = await this.linter.run({ task, code, config, ...fileOf(language) });
    if (revision === this.revision) this.show(outcome);
  }

  private show(outcome: Outcome): void {
    if (outcome.kind === 'fixed') return this.code.replace(outcome.code);
    this.shownRevision = this.revision;
    this.code.underline(outcome.kind === 'report' ? outcome.findings : []);
    if (outcome.kind !== 'report') {
      const status =
        outcome.kind === 'broken-config' ? 'The config is broken' : 'The code could not be linted';
      return this.results.showFailure(status, outcome.message);
    }
    if (this.language === 'js' && outcome.findings.some(({ isFatal }) => isFatal))
      outcome.notices.push(WRONG_LANGUAGE);
    this.results.showReport(outcome);
  }
}
