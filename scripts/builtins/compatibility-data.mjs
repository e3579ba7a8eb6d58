// Adds the members that browsers have and TypeScript does not declare: the newest, the oldest and the prefixed.
import data from '@mdn/browser-compat-data' with { type: 'json' };
import { mergedName } from './wanted.mjs';

/** The other keys are about behaviour, as `worker_support` is. */
const isMemberName = (name) => /^[A-Za-z$_][\w$]*$/.test(name) && !/[a-z]_[a-z]|^__/.test(name);

/** A feature's name, and any other that some browser has had for it. */
function spellingsOf(name, { __compat: { support } }) {
  const capitalised = name[0].toUpperCase() + name.slice(1);
  const others = Object.values(support)
    .flat()
    .flatMap(({ prefix, alternative_name: other }) => other ?? (prefix ? prefix + capitalised : []));
  return [name, ...others];
}

function* webMembers() {
  for (const [owner, { __compat, ...features }] of Object.entries(data.api)) {
    const instances = [mergedName(owner), owner.toLowerCase().replace('storage', 'localStorage')];
    for (const [key, feature] of Object.entries(__compat ? features : {})) {
      const name = key.replace(/_static$/, '').replace(/^(\w+)_event$/, 'on$1');
      const owners = key.endsWith('_static') ? [`${owner}Constructor`, owner.toLowerCase()] : instances;
      if (name !== owner) for (const spelling of spellingsOf(name, feature)) yield [owners, spelling];
    }
  }
}

function* languageMembers() {
  for (const [owner, features] of Object.entries(data.javascript.builtins)) {
    for (const [name, { __compat: about }] of Object.entries(features)) {
      const isOfInstances = !about?.spec_url || /prototype|instances/.test(about.spec_url);
      if (name !== owner) yield [isOfInstances ? [owner] : [`${owner}Constructor`, owner], name];
    }
  }
}

export function addCompatibilityData(types) {
  const has = (type, name) =>
    type !== undefined && (type.members.has(name) || has(types.get(type.base), name));
  for (const [owners, name] of [...webMembers(), ...languageMembers()]) {
    const type = types.get(owners.find((owner) => types.has(owner)));
    if (type && isMemberName(name) && !has(type, name)) type.members.set(name, '');
  }
}
