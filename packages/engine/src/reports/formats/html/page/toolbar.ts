import { el } from './dom.ts';
import { linkTo, readFilter, type Filter } from './filter.ts';
import { SEVERITIES } from './model.ts';

export interface Toolbar {
  element: HTMLElement;
  show(filter: Filter): void;
}

/** Made once and then updated, so that the search box keeps its focus while the page is drawn again. */
export function createToolbar(): Toolbar {
  const search = el('input', {
    type: 'search',
    placeholder: 'File, check or text',
    ariaLabel: 'Filter the findings',
    // Replacing the address keeps each keystroke out of the browser's history.
    oninput: () => location.replace(linkTo(readFilter(), { text: search.value })),
  });
  const severity = el(
    'select',
    {
      ariaLabel: 'Severity',
      onchange: () => location.assign(linkTo(readFilter(), { severity: severity.value })),
    },
    el('option', { value: '' }, 'All severities'),
    ...SEVERITIES.map((value) => el('option', { value }, `Only ${value}s`)),
  );
  const chips = el('div', { className: 'chips' });

  return {
    element: el('div', { id: 'toolbar', role: 'search' }, search, severity, chips),
    show(filter) {
      if (search.value !== filter.text) search.value = filter.text;
      severity.value = filter.severity;
      const active = (['check', 'code', 'folder', 'file'] as const).filter((key) => filter[key]);
      chips.replaceChildren(
        ...active.map((key) =>
          el(
            'a',
            { href: linkTo(filter, { [key]: '' }), ariaLabel: `Remove the ${key} filter: ${filter[key]}` },
            filter[key],
          ),
        ),
      );
    },
  };
}
