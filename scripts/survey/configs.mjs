import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';

const require = createRequire(import.meta.url);

/** Where a switch is not enough, or true is not the value that reports the most. */
const CHOSEN = {
  esversion: 'latest',
  futurehostile: false,
  shadow: 'outer',
  unused: 'strict',
  scripts: ['**/*.js', '**/*.html'],
  maxerr: 1_000_000,
  maxlen: 120,
};

/** For the other limits. */
const LIMIT = 5;

/** These would take code away from the checks: by the syntax that they allow, or by making a script a module. */
const LEFT_OFF = ['es3', 'es5', 'esnext', 'moz', 'module', 'node', 'browserify', 'phantom', 'shelljs'];
/** It would run the checkout's own code. */
const UNSAFE = 'eslint';

/** The value that turns on what a part of the schema describes. Undefined for lists of names, paths and the like. */
function turnOn(part, schema) {
  if (part.$ref) {
    const keys = part.$ref.split('/').slice(1);
    return keys.length > 0
      ? turnOn(
          keys.reduce((node, key) => node[key], schema),
          schema,
        )
      : undefined;
  }
  if (part.enum) return [true, 'warn', 'warning'].find((value) => part.enum.includes(value));
  if (part.type === 'boolean') return true;
  if (part.type === 'integer') return LIMIT;
  if (part.properties) {
    const entries = Object.entries(part.properties).map(([name, each]) => [name, turnOn(each, schema)]);
    return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
  }
  return (part.anyOf ?? part.oneOf ?? [])
    .map((each) => turnOn(each, schema))
    .find((value) => value !== undefined);
}

/** From the package's schema and its groups of options, so that a new option joins by itself. */
export function everyOptionOn() {
  const schema = require('hintkit/schema.json');
  const { relaxing, obsolete } = require('hintkit/src/options').bool;
  const config = turnOn(schema, schema);
  for (const name of Object.keys(relaxing)) config[name] = false;
  for (const name of [...Object.keys(obsolete), ...LEFT_OFF, UNSAFE]) delete config[name];
  return { ...config, ...CHOSEN };
}

/** A title and session options for what `--config` was given. */
export function configFor(spec, userFolder) {
  if (spec === 'none') return { title: 'No config', options: {} };
  if (spec === 'all') {
    const session = { extensions: ['html'], extract: 'auto', reportUnusedDirectives: true };
    return { title: 'Every option on', options: { ...session, config: everyOptionOn() } };
  }
  if (spec.startsWith('{')) return { title: spec, options: { config: JSON.parse(spec) } };
  if (spec.startsWith('hintkit:')) return { title: spec, options: { config: { extends: spec } } };
  const configFile = path.resolve(userFolder, spec);
  if (!existsSync(configFile)) throw new Error(`There is no config ${configFile}.`);
  return { title: spec, options: { configFile } };
}
