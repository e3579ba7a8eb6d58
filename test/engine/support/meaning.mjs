const joined = (node) =>
  node.type === 'BinaryExpression'
    ? joined(node.left) + joined(node.right)
    : typeof node.value === 'string'
      ? node.value
      : '?';

const isNotEmpty = (item) => item?.type !== 'EmptyStatement';

/** A tree and its comments as text, without the differences that fixes are meant to make. */
export function meaningOf(parsed) {
  return JSON.stringify(parsed, (key, value) => {
    if (['start', 'end', 'range', 'loc', 'raw'].includes(key)) return undefined;
    // An unused name may go from an import, but the module is still loaded.
    if (value?.type === 'ImportDeclaration') return { ...value, specifiers: undefined };
    if (typeof value === 'bigint') return `${value}n`;
    if (Array.isArray(value)) return value.filter(isNotEmpty);
    while (value?.type === 'BlockStatement' && ['body', 'consequent', 'alternate'].includes(key)) {
      const [only = { type: 'EmptyStatement' }, second] = value.body.filter(isNotEmpty);
      if (second) break;
      value = only;
    }
    if (value?.type !== 'MemberExpression') return value;
    const name = value.computed ? joined(value.property) : value.property.name;
    return /^[\w$]+$/.test(name) ? { ...value, computed: false, property: name } : value;
  });
}

export function applyEdits(text, edits) {
  return edits.reduceRight(
    (result, { start, end, text: written }) => result.slice(0, start) + written + result.slice(end),
    text,
  );
}
