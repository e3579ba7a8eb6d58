import { callOf, memberOf, propertyNameOf, type Identifier, type Node } from '../../syntax/nodes.ts';
import { invocationOf, isGlobal } from '../analysis/globals.ts';
import { memberNameOf } from '../analysis/names.ts';
import { flag } from '../check-options.ts';
import type { LintedFile } from '../linted-file.ts';
import { constantString } from '../literals/constant-string.ts';
import { defineCheck } from '../rule.ts';

type File = LintedFile<'W061' | 'W066'>;

const W061 = {
  message: 'Avoid running a string as code.',
  why: 'Code in a string escapes every tool, and whoever controls the string controls the program. `evil` allows it.',
  example: 'eval(formula);',
};

/** The name in `object.name`. */
function dottedNameAfter(object: Node): string | undefined {
  const member = memberOf(object);
  return member && !member.computed ? propertyNameOf(member) : undefined;
}

function checkEvaluator(id: Node, file: LintedFile<'W061'>): void {
  if (callOf(id)) file.report('W061', id);
}

function checkTimer(timer: Node, file: File): void {
  const code = callOf(timer)?.arguments[0];
  const evaluates = code && constantString(code);
  if (evaluates !== undefined) file.report('W066', file.places.pivot(timer), { evaluates, range: timer });
}

/** Looks for `eval` as a property of the global object. */
function checkGlobalObject(object: Node, file: File): void {
  const member = memberOf(object);
  const name = member && propertyNameOf(member);
  if (!member || (name !== 'eval' && name !== 'execScript')) return;
  if (object.type === 'ThisExpression' && file.scopes.at(object.start).home.kind !== 'program') return;
  file.report('W061', file.places.tokenAfter(member.property.end), { range: member.property });
}

function checkIndirect(object: Node, file: LintedFile<'W061', { allowIndirect: boolean }>): void {
  const member = memberOf(object);
  if (
    member &&
    memberNameOf(member) === 'eval' &&
    !file.own.allowIndirect &&
    !file.scopes.bindingOf(object as Identifier)
  )
    file.report('W061', member.property);
}

export const noEval = defineCheck({
  name: 'no-eval',
  option: 'evil',
  options: { allowIndirect: flag('Reports only a direct call, which sees the variables around it.') },
  codes: { W061 },
  visit: { ThisExpression: checkGlobalObject },
  names: {
    eval: checkEvaluator,
    execScript: checkEvaluator,
    document: (id, file) => file.options.browser && checkGlobalObject(id, file),
    global: (id, file) => file.options.node && checkGlobalObject(id, file),
    globalThis: (id, file) => file.options.modern && checkGlobalObject(id, file),
    window: (id, file) => file.options.browser && checkGlobalObject(id, file),
  },
  whenNamed: {
    names: {
      eval(id, file) {
        const call = callOf(id);
        const isDirect = call !== undefined && !call.optional;
        if (isDirect || (!file.own.allowIndirect && isGlobal(id, 'eval', file))) file.report('W061', id);
      },
      global: checkIndirect,
      globalThis: checkIndirect,
      window: checkIndirect,
    },
  },
});

export const noImpliedEval = defineCheck({
  name: 'no-implied-eval',
  differs: true,
  option: 'evil',
  codes: {
    W066: {
      message: 'Pass this timer a function, not a string.',
      why: 'The string is run as `eval` would run it. `evil` allows it.',
      example: "setTimeout('tick();', 10);",
    },
  },
  names: {
    setInterval: checkTimer,
    setTimeout: checkTimer,
    window(id, file) {
      if (/^set(?:Timeout|Interval)$/.test(dottedNameAfter(id) ?? '')) checkTimer(id.parent, file);
    },
  },
});

export const noNewFunc = defineCheck({
  name: 'no-new-func',
  group: 'taste',
  option: 'evil',
  codes: {
    W054: {
      message: "Avoid 'new Function', which runs a string as code.",
      why: 'Code in a string escapes every tool, and whoever controls the string controls the program. `evil` allows it.',
      example: 'var task = new Function(body);',
    },
    W061: { ...W061, example: "Function('return this');" },
  },
  names: {
    Function(id, file) {
      if (id.parent.type !== 'NewExpression' || id.parent.callee !== id) checkEvaluator(id, file);
      else file.report('W054', file.places.tokenAfter(file.places.outer(id).end), { range: id.parent });
    },
  },
  whenNamed: {
    names: {
      Function(id, file) {
        const member = memberOf(id);
        const isBorrowed = member && /^(?:apply|bind|call)$/.test(memberNameOf(member) ?? '');
        const call = isBorrowed ? callOf(member) : invocationOf(id);
        if (call && isGlobal(id, 'Function', file))
          file.report(call.type === 'NewExpression' ? 'W054' : 'W061', call);
      },
    },
  },
});

export const noDocumentWrite = defineCheck({
  name: 'no-document-write',
  option: 'evil',
  codes: {
    W060: {
      message: "Avoid 'document.write'; add nodes to the page.",
      why: 'It runs any script in its text, and after loading it wipes the page. `evil` allows it.',
      example: 'document.write(banner);',
    },
  },
  names: {
    document(id, file) {
      if (/^write(?:ln)?$/.test(dottedNameAfter(id) ?? '')) file.report('W060', id, { range: id.parent });
    },
  },
});
