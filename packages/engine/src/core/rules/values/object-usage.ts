import type { LintedFile } from '../linted-file.ts';
import type { Reference } from '../../scope/model.ts';
import {
  callOf,
  isFunction,
  isUnary,
  keyOf,
  memberOf,
  propertyNameOf,
  type Node,
  type NodeOf,
} from '../../syntax/nodes.ts';
import { isWritten } from '../../syntax/patterns.ts';

type Access = NodeOf<'MemberExpression'>;

function keyIn(access: Access): string | undefined {
  return access.property.type === 'Literal' ? String(access.property.value) : propertyNameOf(access);
}

/** Follows an object literal through the uses of the one variable that holds it. */
export class ObjectUsage {
  /** Every key that it ever has, with the value where that is known. */
  readonly keys = new Map<string, Node | undefined>();
  readonly reads: { key: string; place: Node }[] = [];
  /** False where it escapes, or may get keys that are not written out. */
  readonly isCertain: boolean;

  constructor(
    literal: NodeOf<'ObjectExpression'>,
    references: readonly Reference[],
    private readonly file: LintedFile,
  ) {
    const uses = references.filter(({ isInType }) => !isInType).map(({ id }) => id as Node);
    // Writes go first, since a read may run after a write that stands below it.
    this.isCertain =
      literal.properties.every((property) => this.noteProperty(property)) &&
      uses.every((id) => this.noteWrite(id)) &&
      uses.every((id) => this.noteRead(id));
  }

  private noteProperty(property: Node): boolean {
    if (property.type !== 'Property') return false;
    return (
      this.noteKey(keyOf(property), property.value) &&
      (property.kind === 'init' || this.ignoresThis(property.value))
    );
  }

  private noteKey(key: string | undefined, value?: Node): boolean {
    if (key === undefined || key === '__proto__') return false;
    this.keys.set(key, value);
    return true;
  }

  private noteWrite(id: Node): boolean {
    const access = memberOf(id);
    return !access || !isWritten(access) || this.noteKey(keyIn(access));
  }

  private noteRead(id: Node): boolean {
    const { parent } = id;
    const access = memberOf(id);
    if (access) return isWritten(access) || this.noteAccess(access);
    if (parent.type === 'VariableDeclarator' && parent.id.type === 'ObjectPattern') {
      for (const property of parent.id.properties) {
        const key =
          property.type === 'Property' && property.value.type !== 'AssignmentPattern' && keyOf(property);
        if (key) this.reads.push({ key, place: property });
      }
      return true;
    }
    return (
      isUnary(parent, 'typeof') ||
      ['BinaryExpression', 'ForInStatement', 'SpreadElement'].includes(parent.type)
    );
  }

  private noteAccess(access: Access): boolean {
    const key = keyIn(access);
    const { parent } = access;
    const onlyAsks = isUnary(parent, 'delete') || isUnary(parent, 'typeof');
    if (key !== undefined && !onlyAsks) this.reads.push({ key, place: access.property });
    // A call hands the object over as `this`.
    if (!callOf(access) && parent.type !== 'TaggedTemplateExpression') return true;
    if (key === undefined) return false;
    return this.keys.has(key)
      ? this.ignoresThis(this.keys.get(key))
      : !key.startsWith('__') && key !== 'valueOf';
  }

  private ignoresThis(value: Node | undefined): boolean {
    if (!value || !isFunction(value)) return false;
    return (
      value.type === 'ArrowFunctionExpression' || !/\b(?:this|super|eval)\b/.test(this.file.textOf(value))
    );
  }
}
