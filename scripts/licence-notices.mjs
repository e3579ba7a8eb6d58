import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';

/** The licences of the packages that esbuild put into a bundle, as one text. */
export function licenceNotices(metafile) {
  const folders = Object.keys(metafile.inputs).flatMap(
    (file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? [],
  );
  return [...new Set(folders)].sort().map(noticeOf).join('\n');
}

/** For a package that ships no licence file. */
function licenceNamedBy(folder) {
  const { license, author } = JSON.parse(readFileSync(path.join(folder, 'package.json'), 'utf8'));
  if (!license) throw new Error(`${folder} is bundled, and names no licence.`);
  return `Licence: ${license}${author ? `\nAuthor: ${author.name ?? author}` : ''}`;
}

function noticeOf(folder) {
  const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
  const licence = file ? readFileSync(path.join(folder, file), 'utf8').trim() : licenceNamedBy(folder);
  return `--- ${folder.replace(/^.*node_modules\//, '')} ---\n\n${licence}\n`;
}
