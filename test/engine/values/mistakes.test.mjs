import { check, IN_TYPESCRIPT, STRICT } from './support.mjs';

const inFunction = (row) => {
  const [options, code] = typeof row === 'string' ? [{}, row] : row;
  return [options, `export function run(user, list) { ${code} }`];
};

check(
  'a value that is surely null',
  'W432',
  [
    'if (user !== null) return user.name;',
    'if (user === null) return user?.name;',
    'if (!user) { user = load(); return user.name; }',
    'if (!this.user) { this.load(); return this.user.name; }',
    'if (!user) return () => user.name;',
    'if (!user) return user.trim();',
    'return !list || list.length;',
    'let found = null; for (const each of list) { if (found) found.close(); found = each; }',
    'let found = null; load((each) => { found = each; }); return found.name;',
    'if (user === null) return «W432»user.name;',
    'if (typeof user === "undefined") «W432»user.save();',
    'return !list && «W432»list.length;',
    'return user || «W432»user.name;',
    'return user.address ? 1 : «W432»user.address.street;',
    'if (user !== undefined) return user; return «W432»user.name;',
    'let found = null; return «W432»found.name;',
  ].map(inFunction),
);

check(
  'a null that is cast',
  'W432',
  ['const user = null as any as User; use(user.name);', 'export const user = null; use(«W432»user.name);'],
  IN_TYPESCRIPT,
);

check(
  'a read just before its own test',
  'W433 W445',
  [
    'if (user && user.name) use(1);',
    'const name = user?.name; if (!user) return name;',
    'user = user.parent; if (!user) return;',
    'const size = list.length; if (!list) return size;',
    'const field = useField(); use(field.name); if (!field) throw new Error("No form.");',
    'use(user.name); if (user) wave();',
    [STRICT, 'use(«W445»user.name); if (user) wave();'],
    'if («W433»user.name && user) use(1);',
    'const { name } = «W433»user; if (!user) return; use(name);',
    'if («W433»list[0] === null || list === undefined) return;',
  ].map(inFunction),
);

check(
  'a result that is thrown away',
  'W434 W435',
  [
    'user.trim(); list.concat(user);',
    'const parts = []; parts.push(1); parts.sort(); parts.map(use);',
    'String(user).replace(/a/g, (match) => list.push(match));',
    'user && user.save();',
    'return user && user.match(list);',
    'const text = String(user); «W434»text.trim();',
    'const parts = []; «W434»parts.concat(list);',
    'let text = `${user}`; «W434»text.replace("a", "b");',
    '«W435»user && user.match(list);',
  ].map(inFunction),
);

check(
  'a var that is used before its line',
  'W436 W437',
  [
    'var user = user;',
    'var seen = seen || {}; return seen;',
    'for (const each of list) { use(last); var last = each; }',
    'if (!user) file = "index"; use(file); var file = resolve(user); return file;',
    'file = 1; read(); var file = 2; function read() { return file; }',
    'var size = «W436»size; return size;',
    'use(«W436»size); var size = 1;',
    'if (!user) «W437»file = "index"; var file = resolve(user); return file;',
    'if (!user) «W437»file = "index"; var file = resolve(user); read(() => file);',
  ].map(inFunction),
);

const inCart = (code) => `class Cart { total = 0; add(list) { ${code} } }`;

check(
  'a callback that has lost its this',
  'W438',
  [
    'list.forEach((price) => { this.total += price; });',
    'list.forEach(function (price) { this.total += price; }, this);',
    'list.forEach(function (price) { this.total += price; }.bind(this));',
    'list.on("click", function () { this.classList.add("on"); });',
    'list.forEach(function (price) { «W438»this.total += price; });',
  ].map(inCart),
);

check('a function that is not called, or returns nothing', 'W439 W440', [
  'function isOpen() { return get(); } if (isOpen()) go();',
  'function draw() { return get(); } if (draw) draw();',
  'function isOpen() { return get(); } use(isOpen || other);',
  'function isOpen() { return get(); } if («W439»isOpen) go();',
  'class Door { state() { return get(); } run() { return «W439»this.state === "open"; } }',
  'function has(list) { list.some((each) => { return each; }); } if («W440»has(all)) go();',
]);

check(
  'the same operand twice, and an array in a chain',
  'W314 W322 W441',
  [
    'return user !== 1 && user !== 2 && list !== 1;',
    'return user && user.Object === Object && user;',
    'user = user & user;',
    'return list.pop() && user && list.pop();',
    'return user !== 1 && user !== 2 && «W441»user !== 1;',
    'return «W322»user.FLAG | user.FLAG;',
    'return user && «W314»[user] && list;',
  ].map(inFunction),
);

check(
  "a loop's key after a dot, and a comparison across types",
  'W442 W443',
  [
    'for (const key in list) use(list[key], user.key);',
    'return localStorage.getItem("a") === "true" || String(user) == 1;',
    'return document.createElement("script").readyState === "loaded";',
    'for (const key in list) use(list.«W442»key);',
    'return «W443»localStorage.getItem("a") === true;',
    'for (const key in list) if («W443»key === 0) return;',
  ].map(inFunction),
);
