// An entry of the build, loaded on first use: all but the plain text layouts and the HTML page.
export { github } from '../reporters/github.ts';
export { gitlab } from '../reporters/gitlab.ts';
export { checkstyleLayout, jslintLayout } from '../reporters/jshint-xml.ts';
export { json } from '../reporters/json.ts';
export { junit } from '../reporters/junit.ts';
export { stylish } from '../reporters/stylish.ts';
