// An entry of the build, loaded on first use: the reports that need nothing but the results.
export { github } from '../reporters/github.ts';
export { gitlab } from '../reporters/gitlab.ts';
export { checkstyleLayout, jslintLayout } from '../reporters/jshint-xml.ts';
export { json } from '../reporters/json.ts';
export { junit } from '../reporters/junit.ts';
export { stylish } from '../reporters/stylish.ts';
export { readJsonReports } from './read-json-reports.ts';
