import { el, formatCount } from '@hintkit/engine/dom';
import type { Draft } from './draft.ts';
import { linkTo } from './link.ts';
import { notify } from './notice.ts';

/** Chat and mail programs may cut a longer link. */
const SAFE_LENGTH = 4000;

/** Copies a link to the draft, and shows it too, since a browser may refuse the clipboard. */
export async function share(draft: Draft): Promise<void> {
  const link = await linkTo(draft);
  const isCopied = await copy(link);
  const field = el('input', {
    value: link,
    readOnly: true,
    ariaLabel: 'Link',
    onfocus: () => field.select(),
  });
  notify(
    isCopied ? 'Copied a link to this code and config. ' : 'Copy this link to the code and config. ',
    location.protocol === 'file:' && 'Others need the same folder, or the playground on a server. ',
    link.length > SAFE_LENGTH &&
      `It has ${formatCount(link.length)} characters, and some programs may cut it. `,
    field,
  );
  if (!isCopied) field.focus();
}

async function copy(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return false;
  }
}
