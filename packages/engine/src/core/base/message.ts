import type { MessageArgument } from './finding.ts';

/** What goes into the slots of a message's template. */
export type Slots = Partial<Record<'a' | 'b' | 'c' | 'd', MessageArgument>> & { detail?: string };

/** Each template's parts: text at the even places, and slots between. */
const partsByTemplate = new Map<string, string[]>();

export function fillTemplate(template: string, slots: Slots): string {
  let parts = partsByTemplate.get(template);
  if (!parts) partsByTemplate.set(template, (parts = template.split(/\{([a-d]|detail)\}/)));
  let message = parts[0]!;
  for (let index = 1; index < parts.length; index += 2)
    message += `${slots[parts[index] as keyof Slots] ?? ''}${parts[index + 1]}`;
  return message;
}

/** A finding's template keeps only the slots of its arguments. */
export const withDetail = (template: string, { detail }: Slots): string =>
  detail === undefined ? template : template.replaceAll('{detail}', () => detail);

export function argumentsOf({ a, b, c, d }: Slots): MessageArgument[] {
  if (d !== undefined) return [a, b, c, d];
  if (c !== undefined) return [a, b, c];
  if (b !== undefined) return [a, b];
  return a === undefined ? [] : [a];
}

/** Advice for a name that was probably misspelt. */
export const didYouMean = (name: string | undefined): string | undefined => name && `Did you mean '${name}'?`;
