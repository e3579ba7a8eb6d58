// For checkouts of sites: how many of their inline scripts are read, and what a run finds after `--init`.
// Usage: node scripts/survey-sites.mjs [--show] FOLDER...   It works on copies, with the package as last built.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { lintFiles, lintText } from 'hintkit';

const BIN = fileURLToPath(new URL('../dist/bin.js', import.meta.url));
const TEMPLATE = /\.(?:html?|php|phtml|erb|ejs|twig|liquid|jinja2?|j2|njk|hbs|handlebars|jspf?|tag|cshtml)$/;
const COMMENT = /<!--[^]*?-->|\{#[^]*?#\}|\{\{--[^]*?--\}\}|<%--[^]*?--%>|@\*[^]*?\*@/;
const SCRIPT = new RegExp(
  `${COMMENT.source}|<script\\b((?:<[?%][^]*?[?%]>|->|[^>])*)>([^]*?)(?=</script>)`,
  'gi',
);
const IS_DATA = /\bsrc\s*=|\btype\s*=\s*(?!["']?(?:module|(?:text|application)\/(?:x-)?javascript))/i;

/**
 * Scripts are counted by a pattern that knows nothing of hintkit's reader, so one that a server's code prints from a
 * string counts too. Each gets an undefined name at its end, and was read if that name is reported.
 */
function countScripts(filename, text) {
  let count = 0;
  const probe = () => `\n;hintkitProbe${count++}();\n`;
  const probed = /\.js\.(?!html)\w+$/.test(filename)
    ? text + probe()
    : text.replace(SCRIPT, (all, attributes, code) =>
        !code?.trim() || IS_DATA.test(attributes) ? all : all + probe(),
      );
  const options = { esversion: 'latest', undef: true, templates: true };
  const { findings } =
    count > 0 ? lintText(probed, { filename, options, offerFixes: false }) : { findings: [] };
  return {
    count,
    read: new Set(findings.flatMap(({ message }) => message.match(/hintkitProbe\d+/) ?? [])).size,
  };
}

async function survey(folder, shows) {
  const cwd = mkdtempSync(path.join(tmpdir(), 'site-'));
  try {
    cpSync(folder, cwd, { recursive: true, verbatimSymlinks: true });
    const total = { count: 0, read: 0 };
    for (const entry of readdirSync(cwd, { recursive: true, withFileTypes: true })) {
      const file = path.join(entry.parentPath, entry.name);
      if (!entry.isFile() || !TEMPLATE.test(file)) continue;
      const { count, read } = countScripts(file, readFileSync(file, 'utf8').replace(/^\uFEFF/, ''));
      if (shows && read < count) console.log(`${path.relative(cwd, file)}: ${count - read} not read`);
      total.count += count;
      total.read += read;
    }
    execFileSync(process.execPath, [BIN, '--init'], { cwd, stdio: 'ignore' });
    const results = await lintFiles(['.'], { cwd, cache: false, offerFixes: false, onNotice() {} });
    const codes = {};
    for (const { name, findings } of results.flatMap((result) => result.mapped ?? result)) {
      for (const { code, line, message } of findings) {
        codes[code] = (codes[code] ?? 0) + 1;
        if (shows) console.log(`${name}:${line}: ${code} ${message}`);
      }
    }
    const byCode = Object.entries(codes)
      .sort()
      .map(([code, count]) => `${count} ${code}`);
    console.log(
      `${path.basename(folder)}: read ${total.read} of ${total.count}; found ${byCode.join(', ') || 'nothing'}`,
    );
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
}

const { values, positionals } = parseArgs({ options: { show: { type: 'boolean' } }, allowPositionals: true });
for (const folder of positionals) await survey(path.resolve(folder), values.show);
