// Each folder of fixtures is named after a release's commit, and holds what a build of it wrote. None is renewed.
import fs from 'node:fs';

export const RELEASES = ['69f46c9', '4f991b4'];

export const fixture = (release, name) =>
  fs.readFileSync(new URL(`fixtures/${release}/${name}`, import.meta.url), 'utf8');
