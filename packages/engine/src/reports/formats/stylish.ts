import picocolors from 'picocolors';
import type { Finding, Severity } from '../../core/base/finding.ts';
import { plural } from '../../core/base/plural.ts';
import type { FileResult } from '../../run/types.ts';
import { cellCount, FRAME_WIDTH, printable } from './code-frame.ts';
import { failingShare } from './failing-share.ts';
import { escapeLineStart } from './line-start.ts';
import { inSourceOrder } from './order.ts';
import { totalsOf } from './totals.ts';
import type { Format } from './types.ts';
import { underliner, type UnderlinedLine } from './underline.ts';

type Colors = ReturnType<typeof picocolors.createColors>;

const SEVERITY_COLORS = { error: 'red', warning: 'yellow', info: 'cyan' } as const;

export const stylish: Format = (results, context) => {
  const failing = results.filter(({ findings }) => findings.length > 0);
  if (failing.length === 0) return '';
  const colors = picocolors.createColors(context.color);
  return `${failing.map((result) => fileSection(result, colors)).join('')}\n${summary(failing, colors)}; ${failingShare(results, context)}\n`;
};

function fileSection({ name, path, findings }: FileResult, colors: Colors): string {
  const linesOf = underliner(path, FRAME_WIDTH);
  const entries = inSourceOrder(findings).map((finding) => entry(finding, linesOf(finding), colors));
  return `\n${colors.bold(colors.underline(escapeLineStart(name)))}\n${entries.join('\n')}`;
}

function entry(finding: Finding, lines: UnderlinedLine[], colors: Colors): string {
  const { line, column, severity, message, code, rule = code, help } = finding;
  const paint = colors[SEVERITY_COLORS[severity]];
  const place = line > 0 ? `${colors.dim(`${line}:${column}`)}  ` : '';
  const heading = `  ${place}${paint(severity)}  ${escapeLineStart(message)}  ${colors.dim(escapeLineStart(rule === code ? code : `${code} ${rule}`))}\n`;

  const width = String(lines.at(-1)?.number ?? '').length;
  const row = (margin: string, text: string): string =>
    `    ${colors.dim(margin.padStart(width + 2))} ${text}`.trimEnd() + '\n';
  const frame = lines.map(({ number, before, marked, after }, index) => {
    const gap = index > 0 && number > lines[index - 1]!.number + 1 ? row(':', '') : '';
    const carets = '^'.repeat(cellCount(marked) || Number(lines.length === 1));
    const underline = carets && row('|', ' '.repeat(cellCount(before)) + paint(carets));
    return gap + row(`${number} |`, printable(before + marked + after)) + underline;
  });
  return heading + frame.join('') + (help ? row('=', escapeLineStart(help)) : '');
}

function summary(failing: FileResult[], colors: Colors): string {
  const { errors, warnings, infos, files } = totalsOf(failing);
  const counts: [Severity, number][] = [
    ['error', errors],
    ['warning', warnings],
    ['info', infos],
  ];
  const parts = counts
    .filter(([, count]) => count > 0)
    .map(([severity, count]) => colors[SEVERITY_COLORS[severity]](plural(count, severity)));
  const total = colors.bold(`${plural(errors + warnings + infos, 'problem')} in ${plural(files, 'file')}`);
  return `${total} (${parts.join(', ')})`;
}
