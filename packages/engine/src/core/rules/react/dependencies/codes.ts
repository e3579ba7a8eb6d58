import type { CodeTexts } from '../../../base/codes.ts';

const inComponent = (...lines: string[]): string => `function Cart({ id }) {\n  ${lines.join('\n  ')}\n}`;

export const codes = {
  W520: {
    message: "The dependency list of this '{a}' {detail}.",
    why: 'With an entry too few, the callback goes on seeing the values of an old render. With one too many, it is made again for nothing. An editor offers to update the list.',
    example: inComponent('useEffect(() => {', '  load(id);', '}, []);'),
  },
  W521: {
    message: "What this '{a}' depends on cannot be checked: {detail}.",
    why: 'It takes a function and an array of names, both written in the call.',
    example: inComponent('useEffect(() => load(id), [id.trim()]);'),
  },
  W522: {
    message: "'{a}' can be a new {detail} on each render, so the '{b}' that lists it always runs again.",
    why: 'Entries are compared by identity. Move it into the callback or out of the component, or memoize it.',
    example: inComponent('const query = { id };', 'useEffect(() => load(query), [query]);'),
  },
  W523: {
    message: "'{a}' takes what its callback returns for the cleanup, and this one returns a promise.",
    why: 'Declare the async function inside the effect, and call it there.',
    example: inComponent('useEffect(async () => {', '  await load(id);', '}, [id]);'),
  },
  W524: {
    message:
      "When this cleanup runs, React may have changed '{a}.current'; keep it in a constant as the effect starts.",
    why: 'The ref is then null, or holds another element than the one that the effect set up.',
    example: inComponent(
      'const box = useRef();',
      'useEffect(() => {',
      '  return () => release(box.current);',
      '}, []);',
    ),
  },
  W525: {
    message: "The next render declares '{a}' anew, and forgets this value; keep it in a ref.",
    why: "A component's variables last for one render.",
    example: inComponent('let timer;', 'useEffect(() => {', '  timer = start(id);', '}, [id]);'),
  },
  W526: {
    message: "Give this '{a}' a dependency list: {detail}.",
    why: 'Without one, the callback runs on every render.',
    example: inComponent('const total = useMemo(() => sum(id));'),
  },
} satisfies CodeTexts;
