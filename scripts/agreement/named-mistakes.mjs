// What mutations write for the checks that `rules` names, in the notation of mistakes.mjs. `№` is a fresh number.
import { lines } from './mistakes.mjs';

export const STATEMENTS = lines(String.raw`
  ‹console.log¦console.warn¦console['info']¦console[¤]¦¤.console.log¦alert¦window.confirm¦globalThis?.prompt¦¤.alert›(¢); §
  ¤(‹event¦window.event¦self['location']¦global.open¦¤.event¦isNaN¦Math.max¦Math['max']¦process.exit¦process.env¦result.push¦¤.push›); §
  { const { ‹max¦min¦push¦env¦exit: a› } = ‹Math¦process¦result¦¤›; § }
  { ‹let a = ¢¦let a¦let a, b¦let a = 1, b = 2¦let { a, b } = ¤¦let [a, ...b] = ¤¦let a; var b›; ‹¦¤(() => a);¦¤(a);› ‹¦¦a = ¢;¦a++;¦b = 1;¦[a, b] = ¤;¦({ a, b: ¤.c } = ¤);¦if (¤) a = 1;¦[a, ¤] = ¤;¦¤(a = 1);¦¤(() => { a = 1; });› ‹¦¤(a);¦b++;› § }
  for (‹let a of ¤¦let [a, b] of ¤¦let a in ¤¦let a = 0, b = 9; a < b;¦const a in ¤›) { ‹¦a++;¦b = 1;¦return;¦continue;¦¤(a);› § }
  ¤(function (a, ‹b¦{ b }¦b = 1¦...b¦_b¦[_b]¦{ b, ...c }›) { ‹¦a = 1;¦b++;¦a.b = 1;¦delete a.b.c;¦[a.b] = ¤;¦¤[a] = b;¦a.get().b = 1;¦¤(a).b = 1;¦for (a.b of ¤);¦(a || b).c++;¦return _b;¦¤(arguments‹¦[0]¦.length›);› }); §
  if (¤) throw ‹¢¦¢¦new Error()¦¤ || 'a'¦¤ && 'a'¦¤ ? 'a' : ¤›; §
  ‹¤.map(¦¤.filter(¦¤?.some(¦¤.forEach(¦¤.forEach(¦¤.reduce(¦¤.each(¦Array.from(¤, ¦¤.sort(¤ || ›(‹¦¦¦async ›‹(a) => ¤(a)¦(a) => void ¤(a)¦(a) => { ¤(a); }¦function (a) { if (a) return ‹¦1¦void 0›; ‹¦return 2;¦throw a;› }¦(a) => { switch (a) { case 1: return 1; ‹¦default: return 2;› } }›)); §
  ¤('‹$ {a}¦a $ {b} c¦$ {}¦$ {a¦{a}¦a' + 'b¦a' + ¤ + 'b›'); §
  ¤(async () => { ‹for (const a of ‹¤¦await ¤›)¦for await (const a of ¤)¦while (‹¤¦await ¤›)¦for (let a = await ¤; a; ‹a++¦await a›)› { ‹await ¤;¦¤(async () => await ¤);¦for await (const b of ¤) ¤(b);¦› } }); §
  { ‹let _a¦let a¦var a = 0¦const [_a, b] = ¤¦const { a, ...b } = ¤¦function a() { a(); }¦const a = () => a()¦class a { ‹b() { a; }¦static {}› }¦using a = ¤›; ‹¦¦a = a + 1;¦a += 1;¦a = ¤(a);¦a ||= 1;¦¤(a++);¦¤(b);¦¤(_a);¦a = ¤(() => a);¦while (¤) a = a + 1;› § }
  try { § } catch (‹e¦error¦{ message }¦¤›) { ‹¦¦¤();¦¤(e);› }
  { const ‹a¦{ a }¦name› = ‹¤.find(¦(¦¤ || (›‹(a) => a¦function a() {}¦() => { let ¤; }¦(b) => b¦(c) => c¦() => () => { let a; }›); § ‹let b;¦function c() {}¦› }
  { ‹a;¦a();¦new a();¦¤(() => a);¦{ a; }¦(class { b = a; });¦› § ‹let a = ‹1¦a¦() => a›;¦var a;¦function a() {}¦class a {}¦const { a = b, b } = ¤;¦for (const a of a);› }
  { ‹let made_name¦let other_name¦const { other_name } = ¤¦const { a: other_name = 1 } = ¤¦let _other_, OTHER_NAME¦function other_name(its_id) {}¦›; ‹¦¤(other_name);¦other_name.a;¦¤({ other_name });¦¤({ its_key: 1 });¦¤.its_key = 1;¦¤(¤.its_key);¦[¤.its_key] = ¤;¦its_label: for (;;) break its_label;› § }
  ¤(‹typeof ¤¦¤¦null¦1¦'a'¦´a´› ‹==¦!=¦===› ‹null¦'a'¦2¦¤¦undefined¦NaN›); §
  if (¤)‹ ¦⏎›‹¤();¦{ ¤(); }¦{⏎¤(⏎);⏎}¦¤(⏎);¦{ ¤(); ¤(); }¦{ let a; }¦{ if (¤) ¤(); }¦{ /* why */ ¤(); }›‹¦¦ else ¤();¦ else⏎¤();¦ else { ¤(); }¦ else if (¤) { ¤(); ¤(); }¦ else { if (¤) ¤(); }› §
  ‹while (¤)¦for (const a of ¤)›‹ ¦⏎›‹¤();¦{ ¤(); }¦;¦¤(⏎);› §
  ¤(‹function ‹¦Made¦made›(a)¦(a) =>› { if (a) ‹return;¦return 1;¦{ return undefined; }¦¤();› ‹¦else ¦else if (¤) ›‹return;¦return 2;¦¤();¦{ throw a; }› }); §
  ¤(class { ‹¦static ¦async ¦get ¦*›‹a¦#b¦_c¦render¦[¤]›() { ‹¦/* none */¦¤();¦¤(this._d);¦¤(() => super._d);¦¤(function () { this.a; });¦¤(this.constructor._d);› } ‹¦_e = () => {};¦f = function () { this.a; };¦constructor() {}¦set g(a) {}› }); §
  ¤(‹async ¦¦›function‹¦*›() {}, { ‹_a¦a›() {} }); { const ‹_a¦[_a]¦{ _a }¦a_› = ¤‹¦._b¦.__proto__›; } §
  ‹¤¦¤.a¦this.a›.apply(‹null¦undefined¦¤¦this›, ‹¤¦[¤]¦arguments›); §
  ¤(‹¤ ? true : false¦a ? a : ¤¦¤ ? ¢ : ¤ ? 1 : 2¦a.b ‹===¦<¦+› a.b¦require('made')¦require('a.json')›); §
  ¤(‹eval(¤)¦eval?.(¤)¦(0, eval)(¤)¦eval¦window.eval(¤)¦globalThis['eval']¦¤.eval(¤)¦‹new ¦›Function(¤)¦Function.‹call¦bind¦toString›(¤)¦¤ instanceof Function›); §
  ¤(‹¤[‹'a'¦'its_key'¦'a-b'¦'class'¦´a´¦null¦0›]¦‹'javascript:a()'¦´JavaScript:´¦¤´javascript:´¦'a javascript:'››); { ‹let¦var¦const› a = undefined; } §
  ¤(function (‹a = 1, b¦a, b = 1¦a = 1, ...b¦a = 1, {} = {}, [b]›) { return ‹a = 1¦(a = 1)¦¤(a += 1)¦¤(1, a = 1)¦() => a = 1¦() => (a = 1)¦arguments.‹callee¦length››; }); §
  { const ‹self¦that¦{ a }› = this; § }
  ‹if¦while› (‹a = ¤¦(a = ¤)¦¤ && (a = ¤)¦!¤ ‹in¦instanceof¦<¦===› ¤¦!!¤ ‹&&¦??› !!¤¦¤ ? !!¤ : 1¦true›) { § }
  switch (‹¤¦¤¦NaN›) { case ‹1¦NaN›: ‹¦⏎⏎¦¤();¦¤(); break;¦{ ¤(); /* falls through */ }¦¤(); /* no break */¦if (¤) break;›⏎default: § }
  ¤(‹¤ ‹===¦<› ‹NaN¦Number.NaN›¦¤.indexOf(NaN)¦typeof ¤ === ‹'strng'¦¤¦undefined¦'string'›¦[1, , 2]¦{ a: 1, ‹a¦'a'¦b›: 2 }¦class { a() {} ‹¦static ›a() {} }¦¤ | 0¦~¤¦¤ >>> 1›); §
  ¤(‹‹new ¦›Array(‹¦1¦1, 2›)¦new ‹String¦Symbol¦BigInt›(1)¦({}) => 1¦([]) => 1¦function* () { ‹¦¤();¦yield;› }¦'${'\u00a0'}'¦´${'\u2003'}´¦/${'\u00a0'}/¦1 /*${'\u00a0'}*/¦${'\u00a0'}1›); §
  { ‹const a = 1;¦class a {}¦function a() {}¦var a;¦try {} catch (a) { a = 1; }› ‹a = 2;¦var b, b;¦Object = 1;¦window++;¦debugger;¦;¦new a();› § }
  ‹¤ && ¤()¦¤ ? ¤() : ¤()¦¤´a´¦¤.a¦¤ == 1¦¤(), ¤()¦¤?.()¦void ¤›; §
  ¤(() => { ‹return¦throw ¤¦for (;;) {}›; ‹¤();¦var a;¦function a() {}¦¤(); ¤();› }); §`);

/** These stand at the start of a file. */
export const HEADS = lines(String.raw`
  import ‹a№¦{ one as a№ }¦{ two as a№, useState as b№ }¦* as a№¦a№, { one as b№ }¦a№, * as b№¦{ its_name№ }¦{}› from '‹made¦made¦made/deep¦Made¦fs¦../made¦./a¦x/utils›'; ‹¦¦use(a№);¦export { a№ };›
  import '‹made¦made/deep›';
  export ‹{ one as a№ }¦{ two as its_name№ }¦*¦* as a№› from '‹made¦made/deep›';
  ‹use(a№);¦export { a№ };¦export const b№ = () => a№;› ‹let a№ = 1;¦function a№() {}¦class a№ {}›`);

export const TYPESCRIPT_STATEMENTS = lines(String.raw`
  § ¤((‹...a: any[]¦...a: any¦...a: readonly any[]¦...a: Array<any>¦a: any[]¦a: Function¦a: {}¦a: Box & {}¦a: import('a').B›) => a);
  § { interface ‹Made¦MadeProps› ‹¦extends Box¦extends Box, Other¦extends Function› { ‹¦¦a: 1› } type ‹Other¦OtherProps› = {}; }
  § ¤(‹¤!¦¤!!¦¤!?.a¦¤!?.()¦¤!.a¦¤?.[¤!]¦'a' as 'a'¦1 as 1¦'a' as 'b'¦1 as const›);
  § { let a: ‹'a'¦1¦string› = ‹'a'¦1›; }
  § ¤(function <T‹¦ extends any¦ extends unknown¦ extends {}›, ‹U¦_U¦Made›>(a: ‹T¦U¦typeof ¤¦(¤: T) => void¦{ [T in U]: 1 }¦T extends [infer V] ? ‹V¦1› : 2›) { ‹¦function b<T>(c: T) {}¦{ type T = 1; }¦{ const T = 1; }› });
  § { ‹let b: A;¦let b: typeof A;¦¤(A);¦¤(() => A.b);¦› ‹type A = A[];¦interface A { a: A }¦enum A { b }¦class A {}¦const A = 1;› ‹¦let c: A;¦let c: typeof A;› }
  § ¤(class ‹¦implements Box› { constructor(‹private a: 1¦a: 1¦a: 1, readonly b: 1›) {} ‹¦override ¦private ¦@Made() ›c() {} });`);

export const TYPESCRIPT_HEADS = lines(String.raw`
  import ‹¦¦¦type ›‹A№¦{ one as A№ }¦{ one as A№, two as B№ }¦{ type one as A№, two as B№ }¦* as A№¦A№, { two as B№ }› from 'made'; ‹¦let a№: A№;¦let a№: typeof A№.a;¦let a№: A№ | B№;¦use(B№ as A№);¦export type { A№ };¦export { A№ };¦class C№ implements A№ {}¦class C№ extends A№ {}›
  import a№ = require('‹made¦other›');
  ‹¦declare ¦export ›‹namespace¦module› Made№ { ‹¦const a = 1;¦export const a = 1;¦namespace Inner {}¦interface A {} export {};› }
  declare ‹global¦module 'made'› { ‹interface A<T> { a: 1 }¦var a: 1;¦namespace Inner {}› }
  ‹//¦///¦// see› @ts-‹ignore¦expect-error¦nocheck¦check›‹¦: no¦: TS2322 as it has to be¦ it has to be›⏎
  /*‹¦*¦⏎ *› @ts-‹ignore¦expect-error›‹¦ it has to be›‹ ¦⏎›*/
  /// <reference ‹path¦types¦lib›="made" />⏎`);

export const REACT = lines(String.raw`
  ‹useEffect¦useEffect¦React.useLayoutEffect¦useMemo¦useCallback¦useMade¦useMadeEffect›(‹¦¦¦¦async ›() => { ‹¤(¤);¦¤.a.b;¦¤?.a();¦¤.current;¦¤ = 1;¦¤.a = 1;¦return () => ¤.current;¦¦return <¤.A />;› }‹¦, []¦, [¤]¦, [¤, ¤]¦, [¤.a]¦, [¤?.a.b]¦, [¤.current]¦, ¤¦, [...¤]¦, [¤(), 1]›); §
  const ‹a№ = useRef()¦[, a№] = useState()¦[a№] = useState()¦[, a№] = React.useReducer()¦a№ = 1¦a№ = {}¦a№ = ¤ || []¦a№ = () => ‹1¦¤›¦a№ = ¤()¦a№ = useEffectEvent(¤)›; ‹useEffect¦useCallback›(‹() => ¤(a№)¦() => { a№(); }¦() => { return () => a№.current; }¦a№¦() => {}›‹¦, []¦, [a№]¦, [a№, a№]¦, [a№.b]›); §
  useImperativeHandle(¤, () => ({ a: ¤ })‹¦, []¦, [¤]›); §
  ¤(<‹a¦input¦Box¦Other¦a.b› ‹{...¤}¦{...{ a: 1 }}¦dangerouslySetInnerHTML={¤}› />); §
  ¤.‹map¦forEach¦reduce¦each›((a, b, c) => <a key={‹a¦b¦c¦´a$ {b}´¦'a' + b¦b.toString()¦String(b)¦a[b]›} />); §`);
