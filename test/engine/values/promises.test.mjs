import { check, IN_TYPESCRIPT, STRICT } from './support.mjs';

const withLoad = (row) => {
  const [options, code] = typeof row === 'string' ? [{}, row] : row;
  return [options, `async function load() { return get(); } export async function run(list) { ${code} }`];
};

check(
  'a promise that is used as its value',
  'W425 W426 W427',
  [
    'if (await load()) use((await load()).name);',
    'load().then(use).catch(use).finally(use); return load();',
    'let pending = null; if (list) pending = load(); if (pending) await pending;',
    'const pending = load(); if (pending === list.latest) use(await pending);',
    'const pending = load(); pending.cancel = stop;',
    'use(load(), [load()], list && load());',
    'if (list.load()) use(1);',
    'if («W425»load()) use(1);',
    'if (!«W425»load()) return;',
    'const isOpen = load(); return «W425»isOpen ? 1 : 2;',
    'return «W425»load() || list;',
    'if («W425»fetch("/a")) use(1);',
    'use(`${«W426»load()} items`, «W426»load() + 1);',
    'if («W426»load() === true) use(1);',
    'for (const each of «W426»load()) use(each);',
    'return { ...«W426»load() };',
    'return JSON.stringify(«W426»load());',
    'return load().«W427»name;',
    'const { «W427»name } = load();',
    'return await fetch("/a").«W427»json();',
    'const response = await fetch("/a"); return response.json().«W427»items;',
    'const again = () => load(); return again().«W427»name;',
  ].map(withLoad),
);

check('a promise from a method or a module of Node', 'W425 W427', [
  'class Door { isOpen() { return true; } enter() { if (this.isOpen()) go(); } }',
  'class Door { async isOpen() {} enter() { if («W425»this.isOpen()) go(); } }',
  'const door = { async isOpen() {} }; if («W425»door.isOpen()) go();',
  'import { readFile } from "node:fs/promises"; readFile("a", "utf8").«W427»split("\\n");',
]);

check(
  'a promise by its declared type',
  'W425',
  [
    'function isOpen(): Promise<boolean> | undefined { return get(); } if (isOpen()) go();',
    'function isOpen(): Promise<boolean> { return get(); } if («W425»isOpen()) go();',
  ],
  IN_TYPESCRIPT,
);

check(
  'an async callback',
  'W428 W429',
  [
    'await Promise.all(list.map(async (each) => each));',
    'list.filter((each) => each); list.forEach(async (each) => each);',
    'await list.find(async (each) => each);',
    'use(list.filter(«W428»async (each) => each));',
    'use([1].some(«W428»load), list.every(«W428»() => load()), list.find(«W428»load));',
    [STRICT, 'list.forEach(«W429»async (each) => each);'],
  ].map(withLoad),
);

check(
  'a promise that is returned from a try, or dropped',
  'W430 W431',
  [
    'try { return await load(); } catch { return null; }',
    'try { return load(); } finally { close(); }',
    'try { check(list); return load(); } catch { return null; }',
    'load();',
    [STRICT, 'void load(); load().catch(use); await load();'],
    'try { return «W430»load(); } catch { return null; }',
    'try { console.log(list); return «W430»load(String(list)); } catch { return null; }',
    [STRICT, '«W431»load();'],
  ].map(withLoad),
);
