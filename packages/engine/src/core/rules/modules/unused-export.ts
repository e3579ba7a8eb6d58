import { kindOf, type Binding } from '../../scope/model.ts';
import { isString, type Node } from '../../syntax/nodes.ts';
import { saysType } from '../analysis/module-statements.ts';
import { flag, words } from '../check-options.ts';
import type { LintedFile } from '../linted-file.ts';
import { defineCheck } from '../rule.ts';
import { isExported } from '../variables/used-implicitly.ts';

interface Offer {
  name: string;
  place: Node;
  binding?: Binding | undefined;
}

const wordOf = (node: Node): string => (isString(node) ? node.value : (node as Node & { name: string }).name);

function offersIn(statement: Node, { scopes }: LintedFile): Offer[] {
  const bindingOf = (id: Node | null): Binding | undefined =>
    id?.type === 'Identifier' ? scopes.bindingOf(id) : undefined;
  switch (statement.type) {
    case 'ExportDefaultDeclaration': {
      const { declaration } = statement;
      return [
        {
          name: 'default',
          place: statement,
          binding: bindingOf('id' in declaration ? declaration.id : declaration),
        },
      ];
    }
    case 'ExportAllDeclaration':
      return statement.exported ? [{ name: wordOf(statement.exported), place: statement.exported }] : [];
    case 'ExportNamedDeclaration':
      return statement.specifiers.map((place) => ({
        name: wordOf(place.exported),
        place,
        binding: statement.source ? undefined : bindingOf(place.local),
      }));
    default:
      return [];
  }
}

function offersOf(file: LintedFile): Offer[] {
  const declared = [...(file.scopes.program.bindings?.values() ?? [])].flatMap((binding) => {
    const declaration = binding.declarations.find(
      (each) => isExported(each) && each.node.parent.type !== 'ExportDefaultDeclaration',
    );
    return declaration ? { name: binding.name, place: declaration.id, binding } : [];
  });
  return [...declared, ...file.tree.program.body.flatMap((statement) => offersIn(statement, file))];
}

const isType = ({ place, binding }: Offer): boolean =>
  saysType(place) ||
  saysType(place.parent) ||
  (binding?.declarations.every(({ kind }) => kind === 'type') ?? false);

const isUsedInFile = ({ binding }: Offer): boolean =>
  binding !== undefined &&
  kindOf(binding) !== 'import' &&
  binding.references.some(({ id }) => !id.parent.type.startsWith('Export'));

/** A component's compiler makes its default export, and gives those of its main script a meaning of its own. */
const isOfComponent = ({ name }: Offer, { source: { embedding } }: LintedFile): boolean =>
  embedding !== undefined &&
  (name === 'default' ||
    embedding.kind !== 'component' ||
    embedding.shares !== 'all' ||
    embedding.format === 'astro');

export default defineCheck({
  name: 'no-unused-exports',
  aliases: ['import/no-unused-modules'],
  differs: ['import/no-unused-modules', 'import-x/no-unused-modules'],
  group: 'opt-in',
  options: {
    entries: words(
      "Globs, from the config's folder, of further files whose exports are for the world outside.",
    ),
    ignoreTypes: flag('Passes over interfaces and type aliases.'),
    ignoreUsedInFile: flag('Passes over what its own file uses.'),
  },
  codes: {
    W551: {
      message: "No other file imports '{a}'.",
      why: "It is left from a change, or needs no `export`. What package.json and the frameworks' own files export counts as used.",
      isUnnecessary: true,
    },
  },
  check(file) {
    if (!file.isInProject || file.source.dialect.ambient) return;
    const { entries, ignoreTypes, ignoreUsedInFile } = file.own;
    for (const offer of offersOf(file)) {
      const { name, place } = offer;
      const isUsedHere = isUsedInFile(offer);
      if (isOfComponent(offer, file) || (ignoreTypes && isType(offer)) || (ignoreUsedInFile && isUsedHere))
        continue;
      file.report(
        'W551',
        name === 'default' && place.type === 'ExportDefaultDeclaration' ? place.start : place,
        {
          a: name,
          help: isUsedHere ? "This file uses it, so remove only the 'export'." : undefined,
          question: { kind: 'unused-export', name, entries },
        },
      );
    }
  },
});
