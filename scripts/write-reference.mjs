import { writeFileSync } from 'node:fs';
import { renderReference } from './reference.mjs';

for (const [file, text] of Object.entries(await renderReference())) {
  writeFileSync(new URL(`../${file}`, import.meta.url), text);
}
