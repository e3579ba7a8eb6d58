import test from 'ava';
import { lintWith, rule } from '../support/named-rules.mjs';

const inComponent = (row) => [
  ...[row].flat().slice(0, -1),
  `function Cart({ a, b }) { ${[row].flat().at(-1)} }`,
];

const inComponents = ({ passing, failing }) => ({
  filename: 'a.tsx',
  passing: passing.map(inComponent),
  failing: failing.map(inComponent),
});

rule(
  'exhaustive-deps',
  inComponents({
    passing: [
      'useEffect(() => { use(a.b.c, a.d(), b?.c, outside); }, [a, b?.c]);',
      'useEffect(() => { use(a); });',
      'useEffect(() => {}, [a]);',
      'const box = useRef(), [, set] = React.useState(), size = 1; useEffect(() => set(box.current, size), []);',
      'const [, set] = useState(); const clear = () => set(null); useEffect(() => clear(), []);',
      'const again = useCallback(() => again(), []); useCallback(function once() { once(); }, []);',
      'return useMemo(() => a as typeof b, [a]);',
      'useEffect(a, [a]); useEffect(outside, []);',
      'const box = useRef(); box.current = a; useEffect(() => { return () => box.current; }, []);',
      'const tell = useEffectEvent(() => a); useEffect(() => tell(), []);',
      'useOwn(() => a, []); Other.useEffect(() => a, []);',
      'return (c) => useEffect(() => use(a, c), [c]);',
    ],
    failing: [
      'useEffect(() => { use(a.b); }, «W520»[]);',
      'React.useMemo(() => a, «W520»[a.b]); useCallback(() => a, «W520»[a, b]); useMemo(() => a, «W520»[a, a]);',
      'useEffect(() => {}, «W520»[outside]); useEffect(() => {}, «W520»[a.current]);',
      'useImperativeHandle(a, () => <b.Item />, «W520»[] as const);',
      'const load = () => a; useEffect(load, «W520»[]); «W520»useEffect(b, []);',
      'let [c, set] = useState(); set = a; useEffect(() => set(), «W520»[]);',
      'const tell = useEffectEvent(a); useEffect(() => tell(), [«W520»tell]);',
      'useEffect(() => {}, «W521»a); useEffect(() => {}, [«W521»...a, «W521»b()]); «W521»useEffect(wrap(a), []);',
      'const «W522»c = a || [], { d } = {}; «W522»function e() { a; } useEffect(() => {}, [c, d, e]);',
      'useEffect(«W523»async () => {}, []);',
      'const box = useRef(); useEffect(() => { return () => box.«W524»current.close(); }, []);',
      'let c; useEffect(() => { c = «W525»a; }, []);',
      '«W526»useMemo(() => a); const [, set] = useState(); «W526»useEffect(() => { set(a); });',
      [{ additionalHooks: '^useOwn$' }, 'useOwn(() => a, «W520»[]); useOwner(() => a, []);'],
      [{ requireExplicitEffectDeps: true }, '«W526»useEffect(() => {}); useEffect(() => {}, undefined);'],
    ],
  }),
);

test('exhaustive-deps says what is wrong with a list, and suggests a right one', (t) => {
  for (const [list, message, updated] of [
    ['[]', "lacks 'a?.b' and 'c'", '[a?.b, c]'],
    ['[d, c]', "lacks 'a?.b', and can do without 'd'", '[c, a?.b]'],
    ['[c, a, c, d]', "can do without 'c' and 'd'", '[c, a]'],
    ['[\n  c, // why\n]', "lacks 'a?.b'", '[\n  c,\n  a?.b, // why\n]'],
    ['[d]', "lacks 'a?.b' and 'c', and can do without 'd'", '[a?.b, c]'],
  ]) {
    const sourceWith = (entries) => `(a, c, d) => useMemo(() => a?.b + c, ${entries});`;
    const source = sourceWith(list);
    const [finding] = lintWith({ 'exhaustive-deps': 1, W030: 0 }, source);
    t.is(finding.message, `The dependency list of this 'useMemo' ${message}.`);
    t.is(finding.fix, undefined);
    const apply = (text, edit) => text.slice(0, edit.start) + edit.text + text.slice(edit.end);
    t.is(finding.suggestion.edits.reduceRight(apply, source), sourceWith(updated));
  }
});

rule('rules-of-hooks', {
  passing: [
    'export function useCart() { useStore(); }',
    'export function useCart(a) { const b = useEffectEvent(a); React.useEffect(() => on(() => b()), []); }',
  ],
  failing: [
    'export function useCart(a) { if (a) «W348»useStore(); }',
    'export function useCart(a) { const b = useEffectEvent(a); return () => «W527»b(); }',
  ],
});

rule('jsx-key', {
  filename: 'a.jsx',
  passing: ['a.map(() => <></>);'],
  failing: [
    'a.map(() => «W350»<b class="c" />);',
    [{ checkFragmentShorthand: true }, 'a.map(() => «W350»<></>);'],
  ],
});

rule('jsx-no-duplicate-props', {
  filename: 'a.jsx',
  passing: ['<a b B />;'],
  failing: [[{ ignoreCase: true }, '<a b «W349»B />;']],
});

rule('jsx-props-no-spreading', {
  filename: 'a.jsx',
  passing: [
    [
      { html: 'ignore', explicitSpread: 'ignore', exceptions: ['Box'] },
      '[<a {...b} />, <Box {...b} />, <C {...{ b }} />];',
    ],
  ],
  failing: [
    '<a «W574»{...b} />;',
    [{ custom: 'ignore', exceptions: ['Box'] }, '[<C {...b} />, <Box «W574»{...b} />];'],
  ],
});

rule('no-array-index-key', {
  filename: 'a.jsx',
  passing: ['a.map((b, index) => <c key={b[index]} />);', 'a.reduce((sum, b) => <c key={b} />);'],
  failing: [
    'a.map((b, index) => [<c key={«W575»index} />, <c key={«W575»`d${index}`} />]);',
    "Children.map(a, (b, index) => cloneElement(b, { key: «W575»'c' + index }));",
  ],
});

rule('no-danger', {
  filename: 'a.jsx',
  passing: ['<Box dangerouslySetInnerHTML={a} />;'],
  failing: ['<div «W576»dangerouslySetInnerHTML={a} />;'],
});
