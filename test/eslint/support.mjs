import { createProject, hintkit, linkHintkit, linkPackages } from '../support/index.mjs';

export const RC = { extends: 'hintkit:recommended', eslint: true };

/** A flat config of some blocks, written as code or as data. */
export const flat = (...blocks) => ({
  'eslint.config.mjs': `export default [${blocks.map((block) => (typeof block === 'string' ? block : JSON.stringify(block)))}];\n`,
});

/** A block that turns on `team/rule`, whose `Program` handler has this body. */
export const teamRule = (body) => `{
  plugins: { team: { rules: { rule: { create: (context) => ({ Program(node) { ${body} } }) } } } },
  rules: { 'team/rule': 'error' },
}`;

/** A project with hintkit, and ESLint 10 or the development dependency that is named. */
export function project(t, files, eslint = 'eslint') {
  const dir = createProject(t, { 'package.json': { private: true }, ...files });
  linkHintkit(dir);
  if (eslint) linkPackages(dir, { eslint });
  return dir;
}

/** A run's findings, each as `file:line:column rule severity`. */
export async function findings(cwd, args = ['.'], env = {}) {
  const { stdout, stderr } = await hintkit(['--reporter=json', ...args], { cwd, env });
  if (!stdout) throw new Error(stderr);
  return JSON.parse(stdout).files.flatMap(({ path, findings }) =>
    findings.map(({ line, column, rule, severity }) => `${path}:${line}:${column} ${rule} ${severity}`),
  );
}
