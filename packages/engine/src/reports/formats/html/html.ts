import path from 'node:path';
import type { Finding } from '../../../core/base/finding.ts';
import { portablePath } from '../../../files/paths.ts';
import { printablePath } from '../../../files/raw-names.ts';
import type { FileResult } from '../../../run/types.ts';
import { version } from '../../../platform/version.ts';
import { escapeForTerminal, escapeXml } from '../../../core/base/escape.ts';
import { inSourceOrder } from '../order.ts';
import { plural } from '../../../core/base/plural.ts';
import { totalsOf } from '../totals.ts';
import { underliner, type UnderlinedLine } from '../underline.ts';
import { KindTable } from './kinds.ts';
import type { PageData, PageFinding, PageLine } from './page-data.ts';
import script from './page/main.ts?bundle';
import styles from './page/styles.css?bundle';

const SOURCE_WIDTH = 140;

export interface PageFacts extends Pick<PageData, 'failing' | 'unlinted' | 'trend'> {
  root: string;
}

/** One page that needs no other file. Its script draws everything from the embedded data. */
export function htmlPage(results: FileResult[], { root, ...facts }: PageFacts): string {
  const project = escapeXml(printablePath(path.basename(root)));
  const { errors, warnings, infos, baselined, files } = totalsOf(results);
  const total = `${plural(errors + warnings + infos, 'finding')} in ${plural(files, 'linted file')}`;
  const unread = results.filter(({ findings }) => findings.some(({ fatal }) => fatal)).length;
  const data: PageData = { ...packResults(results, root), baselined, unread, ...facts };

  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${project}: lint report</title>
<link rel="icon" href="data:,">
<style>${styles}</style>
</head>
<body>
<header><h1>${project}</h1><p>Lint report by hintkit ${version}</p></header>
<noscript><p>${total}. Allow scripts on this page to see them.</p></noscript>
<script type="application/json" id="data">${embed(data)}</script>
<script>${script}</script>
</body>
</html>
`;
}

function packResults(results: FileResult[], root: string): Pick<PageData, 'kinds' | 'files' | 'texts'> {
  const table = new KindTable();
  const textIndexes = new Map<string, number>();
  const intern = (text: string): number => {
    const index = textIndexes.get(text) ?? textIndexes.size;
    textIndexes.set(text, index);
    return index;
  };

  const packLine = ({ number, before, marked, after }: UnderlinedLine): PageLine => [
    number,
    intern(before + marked + after),
    before.length,
    before.length + marked.length,
  ];

  const files = results.map(({ path: file, lineCount, suppressions, findings }) => {
    const linesOf = underliner(file, SOURCE_WIDTH);
    const pack = (finding: Finding): PageFinding => {
      const { line, column, message, help = '' } = finding;
      const lines = linesOf(finding).map(packLine);
      return [line, column, table.indexOf(finding), intern(message), intern(help), ...lines];
    };
    const shown = printablePath(portablePath(root, file));
    return { path: shown, lines: lineCount, suppressions, findings: inSourceOrder(findings).map(pack) };
  });
  return { kinds: table.kinds, files, texts: [...textIndexes.keys()] };
}

/** With no `<` in it, no text can end the element that holds it. Both escapes are JSON's own. */
function embed(data: PageData): string {
  return escapeForTerminal(JSON.stringify(data)).replaceAll('<', '\\u003c');
}
