// Builds the engine's core, with its libraries, into one file for browsers: as a script, and as a module.
import { readFileSync } from 'node:fs';
import { build } from 'esbuild';
import { licenceNotices } from './licence-notices.mjs';

const { version } = JSON.parse(readFileSync('package.json', 'utf8'));

const FORMATS = {
  // Loaded by a script tag, the `var` is a global. Loaded by `require`, it is not.
  'dist/jshint.js': {
    format: 'iife',
    globalName: 'JSHINT',
    footer: `if (typeof module === "object" && module) module.exports = JSHINT;
JSHINT = Object.assign(JSHINT.JSHINT, { lintText: JSHINT.lintText });
`,
  },
  'dist/browser.mjs': { format: 'esm' },
};

async function bundle({ footer = '', ...options }) {
  const { outputFiles, metafile } = await build({
    entryPoints: ['packages/engine/src/browser/index.ts'],
    bundle: true,
    platform: 'browser',
    // The last syntax that webpack 4 reads.
    target: 'es2019',
    minify: true,
    legalComments: 'none',
    metafile: true,
    write: false,
    ...options,
  });
  // A script's own "use strict" would spread to the scripts that are joined to it, so it goes inside.
  const code = outputFiles[0].text.replace(/^"use strict";(var JSHINT=\(\(\)=>\{)/, '$1"use strict";');
  // The footer comes last, where a tool that takes a glob in a string for a comment still sees it.
  return `/*! hintkit ${version}, MIT licence. The licences of what it includes are at the end. */\n${code}/*!\n${licenceNotices(metafile)}*/\n${footer}`;
}

/** The Rollup plugin that adds both files to the build. */
export function browserBuild() {
  return {
    name: 'browser-build',
    async generateBundle() {
      for (const [fileName, options] of Object.entries(FORMATS))
        this.emitFile({ type: 'asset', fileName, source: await bundle(options) });
    },
  };
}
