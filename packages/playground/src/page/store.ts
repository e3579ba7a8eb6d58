// Keeps the draft over a reload. One that came from a link stays in the address, so that it never replaces the
// user's own, and so does one that the browser's storage refuses.
import { el, type Child } from '@hintkit/engine/dom';
import { formatDraft, parseDraft, sampleDraft, type Draft } from './draft.ts';
import { linkTo, readLink } from './link.ts';
import { coalesce } from './coalesce.ts';

const KEY = 'hintkit-playground';

/** Safari throws where the address changes more than about three times a second. */
const ADDRESS_PAUSE_MS = 350;

export interface Store {
  draft: Draft;
  save(draft: Draft): void;
}

export async function openStore(notify: (...message: Child[]) => void): Promise<Store> {
  const ownAddress = location.href.replace(/#.*/s, '');
  const own = readOwn();
  const linked = location.hash ? await readLink(location.hash).catch(() => undefined) : undefined;
  if (linked && own)
    notify('This code is from a link. ', el('a', { href: ownAddress }, 'Go back to your own'), '.');
  if (!linked && location.hash)
    notify(`This link is damaged or cut short, so here is ${own ? 'your own code' : 'the sample'}.`);

  let latest = linked ?? own ?? sampleDraft();
  let isInAddress = linked !== undefined;
  const saveInAddress = coalesce(ADDRESS_PAUSE_MS, async () =>
    history.replaceState(null, '', await linkTo(latest)),
  );

  return {
    draft: latest,
    save(draft) {
      latest = draft;
      if (!isInAddress && !writeOwn(draft)) {
        isInAddress = true;
        notify("This browser's storage is blocked or full, so your work is kept in the page's address.");
      }
      if (isInAddress) saveInAddress();
      else if (location.hash) history.replaceState(null, '', ownAddress);
    },
  };
}

function readOwn(): Draft | undefined {
  try {
    return parseDraft(localStorage.getItem(KEY) ?? '');
  } catch {
    return undefined;
  }
}

function writeOwn(draft: Draft): boolean {
  try {
    localStorage.setItem(KEY, formatDraft(draft));
    return true;
  } catch {
    return false;
  }
}
