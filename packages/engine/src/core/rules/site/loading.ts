import type { Loading } from '../../base/site-summary.ts';
import { isNamed, isString, propertyNameOf, type NodeOf } from '../../syntax/nodes.ts';
import type { LintedFile } from '../linted-file.ts';

const LOADER = /^(?:getScript|importScripts|require|requirejs|eval|globalEval)$|load.*(?:script|js)/i;

function loadsBy({ callee, arguments: [first] }: NodeOf<'CallExpression'>): Loading | undefined {
  const name = callee.type === 'Identifier' ? callee.name : (propertyNameOf(callee) ?? '');
  if (callee.type === 'MemberExpression' && isNamed(callee.object, 'document') && name.startsWith('write'))
    return 'now';
  if (name === 'createElement')
    return !isString(first) || /^script$/i.test(first.value) ? 'later' : undefined;
  return LOADER.test(name) || (isString(first) && /^<script|\.js$/i.test(first.value)) ? 'later' : undefined;
}

/** Does a script bring in others that no tag names? */
export function loadingOf({ tree }: LintedFile): Loading | undefined {
  const { nodes } = tree;
  const ways = nodes.ofType('CallExpression').map(loadsBy);
  if (nodes.ofType('ImportDeclaration').length > 0 || ways.includes('now')) return 'now';
  return nodes.ofType('ImportExpression').length > 0 || ways.includes('later') ? 'later' : undefined;
}
