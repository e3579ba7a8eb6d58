/** Values for the keys whose schema says too little to make one up. */
const SAMPLES = {
  eslint: [false],
  esversion: [3, 5, 6, 11, 2022, 'latest', 'latest', 'latest', 'latest'],
  exported: [['a', 'f']],
  globals: [{ a: true, f: false }, ['-undefined']],
  ignoreDelimiters: [[{ start: '<%', end: '%>' }], [{ start: '[', end: ']' }]],
  scripts: [['*.js', '*.html'], ['a.js']],
};

/** These bring most of the rules with them. */
const MOSTLY_SET = ['esversion', 'modern', 'bugs', 'suspect'];

/** A config that the schema accepts. It leaves out the keys that take paths or names, unless they have samples. */
export function randomConfig(schema, { below, chance, pick }) {
  function valueOf(part) {
    if (part.$ref) {
      const keys = part.$ref.split('/').slice(1);
      return keys.length > 0 ? valueOf(keys.reduce((node, key) => node[key], schema)) : undefined;
    }
    if (part.anyOf ?? part.oneOf) return valueOf(pick(part.anyOf ?? part.oneOf));
    if (part.enum) return pick(part.enum);
    if (part.type === 'boolean') return chance(0.85);
    if (part.type === 'integer') return Math.max(part.minimum ?? 0, 1 + below(6));
    if (!part.properties) return part.const;
    const entries = Object.entries(part.properties)
      .filter(([name]) => chance(MOSTLY_SET.includes(name) ? 0.9 : 0.25))
      .map(([name, each]) => [name, Object.hasOwn(SAMPLES, name) ? pick(SAMPLES[name]) : valueOf(each)]);
    return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
  }
  return valueOf(schema);
}
