// Judges a member that a value does not show. Absence alone proves little, so each kind of value asks for more.
import { didYouMean } from '../base/message.ts';
import type { Access, Gap } from '../base/value-summary.ts';
import { gapInBuiltin } from './builtin-gaps.ts';
import { Builtin, isMemberOfAnyBuiltin, NOTHING } from './builtins.ts';
import { describe } from './describe.ts';
import type { Absence, Fault } from './fault.ts';
import { ancestryOf, isUniversal, type Ancestry } from './lookup.ts';
import { areSiblings, isTypoOf, likeliestMember, neighboursOf } from './resemblance.ts';
import type { Shape, World } from './shape.ts';

/** A library may supply a real word, as Backbone does `models` beside `model`. */
const mayBeMeant = (name: string, typo: string): boolean =>
  areSiblings(name, typo) || isMemberOfAnyBuiltin(name);

function gapInShape(
  { shapes, isOpen }: Ancestry,
  { name, access, typo }: Absence,
  world: World,
): Gap | undefined {
  const [shape, ...bases] = shapes as [Shape, ...Shape[]];
  // The table leaves out what Node's classes keep to themselves.
  const mayBeHidden = name.startsWith('_') && bases.some(({ kind }) => kind === 'builtin');
  if (isOpen || mayBeHidden || access === 'tests' || access === 'doubts') {
    if (!typo || (isOpen && mayBeMeant(name, typo))) return undefined;
  }
  // Nothing inherits from a method, and it is added to by its name or not at all.
  if (shape.signature?.form === 'method' && !isOpen)
    return { name, owners: [shape.name], suppliers: 'patches' };
  const isShared = isOpen || access === 'doubts' || shapes.some((each) => each.isShared);
  return {
    name,
    owners: world.namesOf(shape),
    ancestors: bases.flatMap((each) => (each.kind === 'builtin' ? [] : world.namesOf(each))),
    // An object that never leaves sight is added to by its name.
    suppliers: isShared ? 'all' : shape.kind === 'object' ? 'patches' : 'setters',
    isTypo: typo === undefined ? undefined : true,
  };
}

export function judgeMember(shape: Shape, name: string, access: Access, world: World): Fault | undefined {
  if (shape === NOTHING)
    return access === 'tests' || access === 'doubts' ? undefined : { detail: describe(shape, world) };
  if (shape.has(name) || isUniversal(shape, name)) return undefined;
  const ancestry = ancestryOf(shape, world);
  const { shapes } = ancestry;
  if (shapes.some((each) => each.has(name))) return undefined;

  const neighbours = neighboursOf(name, shapes);
  // Few add to a built-in, so there a short word will do, as in `console.lgo()`.
  const allowsShort = shape instanceof Builtin && access === 'throws' && name.length > 2;
  const typo = neighbours.find(
    (other) => isTypoOf(name, other) || (allowsShort && /^[a-z]+$/.test(name + other)),
  );
  const absence = { name, access, typo };
  const gap = shape instanceof Builtin ? gapInBuiltin(shape, absence) : gapInShape(ancestry, absence, world);
  if (!gap) return undefined;
  const meant = typo ?? neighbours[0] ?? likeliestMember(name, shapes);
  return { detail: describe(shape, world), help: didYouMean(meant), gap };
}
