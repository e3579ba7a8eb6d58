export { createRepository, git } from './git.mjs';
export { npm, pack, packHintkit } from './npm.mjs';
export { hasProgram, hintkit, node, run, start } from './programs.mjs';
export {
  checkout,
  copyExample,
  createProject,
  linkHintkit,
  linkPackages,
  readFile,
  writeFiles,
} from './projects.mjs';
export { waitFor } from './wait.mjs';
