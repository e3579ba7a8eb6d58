import type { QuestionOf } from '../../base/questions.ts';
import { detects } from '../../options/options.ts';
import type { Reference } from '../../scope/model.ts';
import { propertyNameOf } from '../../syntax/nodes.ts';
import { specifiersOf } from '../analysis/frameworks.ts';
import { isTestCode } from '../file-kind.ts';
import type { LintedFile } from '../linted-file.ts';
import { perFile } from '../per-file.ts';
import { standsAlone } from './likely-mistake.ts';
import { importsNode, seesGlobalObject } from './supplied-names.ts';

type NameQuestion = QuestionOf<'undefined'>;

/** A script that turns `undef` on by a directive lists its globals itself, as in JSHint. */
const leansOnAnyScript = (file: LintedFile): boolean =>
  !standsAlone(file) && file.options.undef === file.settings.config.options.undef;

/** What is the same for each name of a file. */
const circumstancesOf = perFile((file: LintedFile): Omit<NameQuestion, 'name'> => {
  const isNode = importsNode(file) && !file.scopes.unresolvedByName.has('window');
  const packages = specifiersOf(file).filter((specifier) => !/^(?:[./~#$]|@\/|node:)/.test(specifier));
  return {
    kind: 'undefined',
    place: !seesGlobalObject(file)
      ? 'template'
      : leansOnAnyScript(file)
        ? 'script'
        : isNode
          ? 'node'
          : undefined,
    imports: [...(/^#!.*/.exec(file.text) ?? []), ...packages],
    isInTest: isTestCode(file) || undefined,
  };
});

/** The methods that are given a function around the use. */
function methodsAround({ scope: { home } }: Reference): string[] {
  const methods: string[] = [];
  for (let scope = home; scope.parent; scope = scope.parent.home) {
    const { parent } = scope.node;
    const name = parent.type === 'CallExpression' ? propertyNameOf(parent.callee) : undefined;
    if (name !== undefined && !methods.includes(name)) methods.push(name);
  }
  return methods;
}

/** What the project has to be asked about a use. It is `last`, that of the use before, if that says the same. */
export function questionAbout(
  reference: Reference,
  file: LintedFile,
  infers: boolean,
  last?: NameQuestion,
): NameQuestion | undefined {
  const { name } = reference.id;
  const { isInProject, options, globals } = file;
  if (!isInProject || (!options.scripts && (!detects(options) || globals.isRemoved(name)))) return undefined;
  const within = methodsAround(reference);
  if (last?.within?.join() === within.join()) return last;
  return { ...circumstancesOf(file), name, within, infers: infers || undefined };
}
