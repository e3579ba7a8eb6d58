import { lazy } from '../../platform/lazy.ts';
import { ConfigText } from './config-text.ts';
import type { Framework } from './framework.ts';

const environments = lazy<Record<string, object | undefined>>('globals');

const CONFIG = /^(?:eslint\.config\.|\.eslintrc|\.oxlintrc|biome\.jsonc?$)/;
/** `standard` and `xo` are ESLint under other names. */
const MANIFEST_KEYS = ['eslintConfig', 'standard', 'xo'];

const ACCESS = /^(?:off|read(?:only|able)|write?able)$/;

/** The two blocks that matter, as objects. */
const fromYaml = (text: string): string =>
  text.replace(
    /^( *)(globals|env): *\r?\n((?:\1 +.*\n?)+)/gm,
    (_, _indent, key: string, block: string) =>
      `${key}: {${block.replace(/#.*/g, '').replaceAll('\n', ',')}},`,
  );

export const eslint: Framework = {
  name: 'eslint',
  packages: ['eslint', 'standard', 'xo'],
  files: CONFIG,
  isApproximate: true,
  read(site) {
    const configs = [
      ConfigText.of(...site.texts(CONFIG).map(fromYaml)),
      site.config(/^package\.json$/).at(...MANIFEST_KEYS),
    ];
    const names = configs.flatMap((config) => {
      const globals = config.at('globals');
      const listed = globals.entries.flatMap(([name, access]) => (access === 'off' ? [] : name));
      const lists = [
        ...config.at('env').entries.flatMap(([name, value]) => (value === 'true' ? name : [])),
        ...(globals.compact.match(/(?<=\bglobals\.)\w+/g) ?? []),
      ];
      return [
        ...listed,
        ...globals.strings.filter((name) => !ACCESS.test(name)),
        ...lists.flatMap((list) => Object.keys(environments()[list] ?? {})),
      ];
    });
    return { names };
  },
};
