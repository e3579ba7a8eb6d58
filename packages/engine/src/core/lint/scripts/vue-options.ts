import { nodesIn } from '../../rules/analysis/nodes-in.ts';
import { keyOf, memberOf, propertyNameOf, unwrap, type Node } from '../../syntax/nodes.ts';
import { isWritten } from '../../syntax/patterns.ts';
import type { ListedNames } from './listed-names.ts';

const DEFINES_COMPONENT = /^(?:define(?:Nuxt|Vapor)?Component|Vue\.extend)$/;
/** The options whose keys, or whose result's keys, a template sees. */
const LISTING = new Set(['asyncData', 'computed', 'data', 'inject', 'methods', 'props', 'setup']);
/** Of the other options that are objects, these give it nothing. Any that a plugin reads may, as `apollo` does. */
const NOT_LISTING = new Set(['components', 'directives', 'emits', 'filters', 'provide', 'watch']);

/** `this.chart = …` makes a name that the template can read, though it is not reactive. */
function addAssigned(names: ListedNames, options: Node): void {
  const file = names.fileOf(options);
  for (const receiver of nodesIn(options, 'ThisExpression', file)) {
    const member = memberOf(receiver);
    const { parent } = receiver;
    if (member && isWritten(member) && !member.computed) names.add(propertyNameOf(member));
    if (
      parent.type === 'CallExpression' &&
      file.textOf(parent.callee) === 'Object.assign' &&
      parent.arguments[0] === receiver
    )
      parent.arguments.slice(1).forEach((source) => names.addKeys(source));
  }
}

/** The names that a component in Vue's Options API gives its template. */
export function addOptions(names: ListedNames, definition: Node): void {
  const options = names.valueOf(definition);
  const isDefined =
    options.type === 'CallExpression' && DEFINES_COMPONENT.test(names.fileOf(options).textOf(options.callee));
  if (isDefined && options.arguments[0]?.type === 'ObjectExpression')
    return addOptions(names, options.arguments[0]);
  if (options.type !== 'ObjectExpression') return names.add(undefined);

  addAssigned(names, options);
  for (const property of options.properties) {
    const key = property.type === 'Property' ? keyOf(property) : undefined;
    if (key === undefined || property.type !== 'Property') return names.add(undefined);
    const value = unwrap(property.value);
    if (key === 'mixins' || key === 'extends')
      names.isOpen ||= value.type !== 'ArrayExpression' || value.elements.length > 0;
    else if (LISTING.has(key) || (value.type === 'ObjectExpression' && !NOT_LISTING.has(key)))
      names.addKeys(value);
  }
}
