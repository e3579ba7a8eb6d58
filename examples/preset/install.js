#!/usr/bin/env node
'use strict';

// `npm install` in the preset's own folder runs this script too.
if (process.env.INIT_CWD !== __dirname) {
  const { configureHook, copy, installHooks, installScript } = require('hintkit/hooks');

  // The project's .jshintrc only extends jshintrc.json, so a new version of the preset changes the rules.
  copy('templates/jshintrc', '.jshintrc');
  copy('templates/jshintignore', '.jshintignore');

  installScript('lint', 'hintkit .');
  installScript('lint:staged', 'hintkit --staged');
  configureHook('pre-commit', ['lint:staged']);
  configureHook('pre-push', ['lint']);
  installHooks(['pre-commit', 'pre-push']);
}
