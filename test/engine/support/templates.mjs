// Makes a template of a program, such that the server's output is that program again.
import { parseAny } from './sources.mjs';

/** How each language prints a value, and starts, divides and ends a condition. `#` is a number of the tag's own. */
export const SPELLINGS = {
  'a.php': ['<?= $v# ?> ', '<?php if ($c#) { ?> ', '<?php } else /*#*/ { ?> ', '<?php } /*#*/ ?> '],
  'a.blade.php': ['{{ $v# }}', ' @if ($c#) ', ' @elseif ($c#) ', ' @endif{{--#--}} '],
  'a.erb': ['<%= v# %>', '<% if c# %>', '<% elsif c# %>', '<% end ## %>'],
  'a.ejs': ['<%- v# %>', '<% if (c#) { %>', '<% } else { /*#*/ %>', '<% } /*#*/ %>'],
  'a.twig': ['{{ v# }}', ' {% if c# %} ', ' {% elseif c# %} ', ' {% endif # %} '],
  'a.hbs': ['{{v#}}', ' {{#if c#}} ', ' {{else if c#}} ', ' {{/if #}} '],
  'a.jsp': ['${v#}', '<% if (c#) { %>', '<% } else { /*#*/ %>', '<% } /*#*/ %>'],
  'a.cshtml': ['@(v#)', ' @if (c#) { <text>', '</text> } else { /*#*/ <text>', '</text> /*#*/ } '],
};

function* nodesOf(node, parent) {
  yield [node, parent];
  for (const child of Object.values(node).flat()) if (child?.type) yield* nodesOf(child, node);
}

const isInList = (node, { body, consequent }) =>
  [body, consequent].some((list) => Array.isArray(list) && list.includes(node));

/** Returns the template, its tags in order, and a function that renders it, or what a fix has made of it. */
export function templateOf(program, filename, random, odds = 0.25) {
  const tags = [];
  const outputs = new Map();
  const tag = (kind, output = '') => {
    const written = SPELLINGS[filename][kind].replace(/#(?!if|#)/g, outputs.size);
    outputs.set(written.trim(), output);
    return written;
  };
  const edits = [];
  for (const [node, parent] of nodesOf(parseAny(program))) {
    const { start, end } = node;
    const code = program.slice(start, end);
    if (!parent || start < (edits.at(-1)?.end ?? 0) || code.includes('\n') || !random.chance(odds)) continue;
    const isValue = node.type === 'Literal' && !parent.directive && !/Import|Export/.test(parent.type);
    if (isValue && typeof node.value === 'string' && random.chance(0.7))
      edits.push({ start, end, text: code[0] + tag(0, code.slice(1, -1)).trim() + code[0] });
    else if (isValue) edits.push({ start, end, text: ` ${tag(0, code)}` });
    else if (isInList(node, parent) && !node.directive && /[;}]$/.test(code)) {
      const isCopied = random.chance(0.5);
      const [open, divide, close] = [tag(1), isCopied ? tag(2) : '', tag(3)];
      if (node.type === 'ExpressionStatement' && random.chance(0.3))
        edits.push({ start, end, text: tag(0, code) });
      else
        edits.push({
          start,
          end,
          text: open + code + (isCopied ? divide + code : '') + close,
          divide,
          close,
        });
    }
  }
  const script = edits.reduceRight(
    (text, edit) => text.slice(0, edit.start) + edit.text + text.slice(edit.end),
    program,
  );
  const used = [...outputs].filter(([written]) => script.includes(written));
  tags.push(...used.map(([written]) => written).sort((a, b) => script.indexOf(a) - script.indexOf(b)));

  const render = (text) => {
    for (const { divide, close } of edits.filter((edit) => edit.divide))
      text = text.slice(0, text.indexOf(divide.trim())) + text.slice(text.indexOf(close.trim()));
    return used.reduce((result, [written, output]) => result.replace(written, () => output), text);
  };
  return { script, tags, render };
}
