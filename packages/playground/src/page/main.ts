// The page's script: it opens the draft and connects the controls.
import { el } from '@hintkit/engine/dom';
import { formatDraft, sampleDraft } from './draft.ts';
import type { Editor } from './editor.ts';
import { byId, onPress } from './elements.ts';
import { LANGUAGES, type LanguageId } from './languages.ts';
import { closeNotice, notify } from './notice.ts';
import { Playground } from './playground.ts';
import { share } from './share.ts';
import { openStore } from './store.ts';

function connect(playground: Playground): void {
  const languages = byId<HTMLSelectElement>('language');
  languages.append(...Object.entries(LANGUAGES).map(([value, { label }]) => el('option', { value }, label)));
  languages.value = playground.draft.language;
  languages.onchange = () => playground.chooseLanguage(languages.value as LanguageId);

  onPress(byId('fix-all'), () => playground.fixAll());
  onPress(byId('reset'), () => reset(playground));
  onPress(byId('share'), () => share(playground.draft));
  byId('undo').onclick = () => playground.code.undo();
  addEventListener('keydown', (event) => undoFromAnywhere(event, playground.code));
}

function reset(playground: Playground): void {
  const { draft } = playground;
  const sample = sampleDraft(draft.language);
  if (formatDraft(draft) === formatDraft(sample)) return;
  playground.replaceTexts(sample);
  const restore = (): void => {
    playground.replaceTexts(draft);
    closeNotice();
  };
  notify(
    'The code and the config are the sample again. ',
    el('button', { onclick: restore }, 'Bring mine back'),
  );
}

/** A fix leaves the focus among the findings, and has to be undone from there. */
function undoFromAnywhere(event: KeyboardEvent, code: Editor): void {
  const key = event.key.toLowerCase();
  const isInEditor = event.target instanceof Element && event.target.closest('.cm-editor');
  if (isInEditor || !(event.ctrlKey || event.metaKey) || (key !== 'z' && key !== 'y')) return;
  event.preventDefault();
  if (key === 'y' || event.shiftKey) code.redo();
  else code.undo();
}

// On a narrow screen, the config would stand between the code and its findings.
byId<HTMLDetailsElement>('config-panel').open = matchMedia('(min-width: 800px)').matches;
// A link that is pasted over this page's address changes only the part after the `#`.
addEventListener('hashchange', () => location.reload());
void openStore(notify).then((store) => connect(new Playground(store)));
