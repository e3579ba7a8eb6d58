// What a mutation writes: mistakes, and sound code that is much like them. `§` stands for the expression or statement
// that was there, `¤` for a variable from nearby, `¢` for any value, and `‹a¦b›` for one of several texts.

export const lines = (text) =>
  text
    .trim()
    .split(/\s*\n\s*/)
    .map((line) => line.replaceAll('⏎', '\n').replaceAll('´', '`').replaceAll('$ {', '${'));

export const VALUES = lines(String.raw`
  ¤
  ¤
  ¤‹.¦?.›size
  ¤(¤)
  ‹0¦1¦-1¦''¦'a'¦null¦undefined¦true¦false¦1n¦/a/¦void 0¦NaN›
  ‹[]¦[¤]¦[1, ¤]¦[...¤]¦({})¦(() => ¤)¦(class {})¦new Box()¦new Map()¦new Boolean(¤)›
  ‹´´¦´a´¦´$ {¤}´¦´a$ {¤}´›
  ‹!¦!!¦typeof ¦- ¦~›¢
  (¢ ‹+¦*¦<¦===¦in¦&&¦||¦??¦,› ¢)
  (¤ ‹=¦+=¦||=¦&&=¦??=› ¢)
  (¤ ? ¢ : ¢)
  ‹Boolean¦String¦Number›(¢)`);

export const EXPRESSIONS = lines(String.raw`
  (¢ ‹&&¦||¦??› §)
  (§ ‹&&¦||¦??› ¢)
  (¢ ‹==¦===¦!=¦!==› ¢)
  (¢ ? § : ¤)
  (§ ‹===¦<¦!=¦+› ‹-0¦0¦-0.0¦-1¦-0n›)
  (‹!!§¦Boolean(§)¦Boolean?.(§)¦!Boolean(§)¦Boolean(!!§)¦new Boolean(!!§)¦!!!§›‹¦ ? 1 : 2¦ && ¤›)
  (§?.‹a¦a.b¦[0]¦()›‹¦ || ¤¦ && ¤¦ ?? ¤¦, ¤¦ ? ¤?.a : ¤›)‹.b¦?.b¦()¦?.()¦´´¦ + 1¦[0]›
  ‹[...§?.a]¦({ ...§?.a })¦¤(...§?.a)¦('a' in §?.a)¦(§?.a in ¤)¦(¤ instanceof §?.a)¦new (§?.a)()¦({ ¤ } = §?.a)¦(class extends §?.a {})›
  §‹.¦?.›‹hasOwnProperty¦isPrototypeOf¦propertyIsEnumerable¦hasOwn›‹¦.call¦?.›(¤)
  ‹¦new ›‹¦globalThis.¦window.¦¤.›‹Math¦JSON¦Reflect¦Intl¦Atomics¦Date›(§)
  ‹new ¦›Promise(‹async ¦›‹(done) =>¦function (done)› { done(§); })
  ‹¦0.¦1.¦0x¦9007199¦1_000_›‹1¦25474099¦1234567890123¦100000000000000¦3333333333333333›‹0¦1¦3¦00¦993›‹¦¦e5¦e-320¦e300›
  '‹a¦\d¦\.¦\"¦\'¦\\d¦\n¦\/¦\$¦\é¦\0›‹¦\-¦b›'
  ‹¦¦String.raw›´‹\d¦\´¦\$¦\$ {a}¦$\{a}¦\{¦\"¦\n¦$ {¤}\.›´
  /‹¦^¦\-¦\/¦\:¦\.¦\"¦\ ¦\x1f¦\u0000¦\t¦\cA¦\x41¦a  b¦a   +¦a  ?›‹¦[]¦[^]¦\[]¦[\-a]¦[a\-z]¦[a\-]¦[\^]¦[a\^]¦[\.\]]¦[\/\b]¦[  ]¦[\&&]¦[[a]--[]]›/‹¦¦g¦u¦v›
  /‹¦a›[‹¦^¦a-z›‹👍¦👍🏽¦🇯🇵¦é¦e\u0301¦👨‍👩‍👦¦\ud83d\udc4d¦\u{1f44d}¦❤️¦\ud800-\udbff\udc00-\udfff›]/‹¦u¦v›
  /‹\1(a)¦(a)\1¦(a\1)¦(a)|\1¦(?:(a)|b)\1¦(?!(a))\1¦(?=(a))\1¦(?<=(a)\1)¦(?<=\1(a))¦\k<n>(?<n>a)¦(?<n>a)\k<n>¦(?!(a)\1)›/‹¦u›
  ‹¦new ›‹¦¦globalThis.›RegExp(‹'('¦'[a'¦'a{2,1}'¦'\\-'¦'\\p{Foo}'¦'a  b'¦'\\x1f'¦'\x1f'¦'\n'¦'[👍]'¦'[e\\u0301]'¦'\\1(a)'¦´\\1(a)´¦'\\1' + '(a)'¦/[👍]/¦'\d'¦§›‹¦¦, 'g'¦, 'u'¦, 'gg'¦, 'x'¦, 'uv'¦, ¤›)
  ({ ‹get a()¦get ['a']()¦set a(v)¦get()¦a()› { ‹¦return;¦return §;¦if (¤) return §;¦throw §;¦try { return §; } catch { ¤(); }¦(() => { return §; })();› } })
  ‹Object.defineProperty(¤, 'a',¦Reflect.defineProperty(¤, 'a',¦¤.defineProperty(¤, 'a',› { ‹get¦set¦value›‹(v) {}¦(v) { return §; }¦: (v) => §¦: function () { if (¤) return §; }› })
  Object.‹create¦defineProperties¦assign›(¤, { a: { ‹get¦set›(v) { ‹¦return §;› } } })
  (class ‹extends Base¦extends Base¦extends Base¦extends null¦› { ‹#a;¦#a = 1;¦#a() {}¦get #a() { return 1; }¦static #a;› b(o) { ‹¦this.#a = §;¦this.#a++;¦return this.#a++;¦this.#a += 1;¦[o.#a] = §;¦return #a in o;¦¤(this.#a);¦for (this.#a of §);› } ‹¦static {}¦static { /* later */ }¦static { ¤(); }› })
  (class extends ‹Base¦Base¦Base¦mix(Base)¦null› { constructor(a) { ‹¦¦this.a = a;¦super.b();¦¤(() => this);¦if (a) return;¦if (a) return a;¦if (a) throw a;› ‹¦super();¦super();¦super(this.a);¦if (a) super();¦if (a) super(); else super(1);¦a ? super() : super(1);¦a && super();¦try { super(); } catch { ¤(); }¦try { super(); } finally { ¤(); }¦while (a) super();¦switch (a) { case 1: super(); break; default: super(); }› ‹¦¦this.b = §;¦super();› } })
  (‹function¦function›(‹undefined¦NaN¦Infinity¦globalThis¦a¦{ undefined }›) { ‹¦var undefined;¦let Infinity = 1;¦try { ¤(); } catch (NaN) { ¤(); }› })
  (¤ ‹<¦<=¦===¦!=› ¤ ‹<¦>¦==¦!==› §)
  (size ‹<¦<=¦>¦>=› ‹1¦5¦9› ‹&&¦&&¦||› ‹¦¤ && ›‹size¦size¦other› ‹<¦<=¦>¦>=› ‹1¦5¦9›)
  (‹size¦a.b¦a()¦!size¦size + 1› ‹&&¦||¦<¦>=¦===› ‹size¦a.b¦a()¦!size¦size + 1›)
  (§.‹charAt¦charAt¦at¦slice›(0) ‹===¦!=¦<› ‹'a'¦'ab'¦'\n'¦'/n'¦''¦¤›)
  §.‹replaceAll¦matchAll¦replace›(‹/a/¦/a/g¦/a/i¦'a'¦new RegExp('a')¦new RegExp('a', 'g')¦new RegExp('a', 'i')¦new RegExp('a', ¤)›, 'b')
  §.‹remove¦remove¦add›EventListener('a', ‹¤¦() => {}¦function () {}¦¤.bind(this)¦¤.call(this)¦¤()›)
  (async () => Promise.‹all¦race¦any¦allSettled¦resolve›([‹await ¦›§, ‹await ¤¦¤(await ¤)›]))`);

export const STATEMENTS = lines(String.raw`
  ‹if¦while› (¢) { § }
  do { § } while (¢);
  for (; ¢; ) { § }
  if (¤) { § } else { ‹¦/* none */¦;› }
  if (‹a¦a && b¦a || b¦(a || b) && c›) { § } else if (‹c¦b›) ¤(); else if (‹a¦b && a¦b || a¦a && d¦d¦a || d¦c && (b || a)¦d && (a || c)›) ¤();
  switch (¤) { case ‹1¦'1'¦a.b¦a + b›: § break; case ‹1¦2¦a . b¦a+b¦"1"›: ‹¦let made;¦var made;¦function made() {}¦{ const made = 1; }¦class Made {}› }
  switch (¤) { ‹¦/* none */› } §
  for (let i = 0; ‹i < 9¦i >= 0¦9 > i¦0 <= i¦i !== 9›; ‹i++¦--i¦i += 2¦i -= 1¦i += -1¦i -= ¤¦¤--¦i *= 2›) { § }
  try { § } catch ‹(error)¦(error)¦({ error })¦› { ‹¦¤();›‹¦throw error;¦throw ¤;¦throw new Error('a');¦throw TypeError('a', { cause: ‹error¦¤¦error.cause› });¦throw new Error('a', ‹¤¦{ ...¤ }¦{}›);¦throw new Failure();¦throw new AggregateError([], 'a'‹¦, { cause: error }›);¦¤(() => { throw new Error(); });› } ‹¦¦finally { ¤(); }›
  try { ¤(); } finally { § }
  try { § } finally { ‹throw ¤;¦if (¤) return;¦for (;;) break;¦¤(() => { return; });¦¤();› }
  outer: for (const each of ¤) { try { § } finally { ‹break;¦continue outer;¦switch (each) { case 1: ‹break¦continue›; }¦inner: { break inner; }› } }
  marked: { § ‹¦break marked;› }
  ¤ ‹=¦=¦+=¦||=› ¢; §
  § ¤‹ = ¢¦++›;
  ‹a = a¦a.b = a.b¦a.b = a['b']¦a[b] = a[b]¦a[b()] = a[b()]¦a.b = a?.b¦this.a = this.a¦a += a¦a ||= a¦a = b¦[a, b] = [a, c]¦[a, b] = [b, a]¦[...a] = [...a]¦({ a } = { a })¦({ a } = { a, ...b })¦({ a: b } = { a: b })›; §
  { ‹let¦var› kept‹¦ = ¢›; ‹¦kept = ¢;¦if (¤) kept = ¢;¦if (¤) kept = 1; else kept = 2;¦[kept] = ¤;¦¤ && (kept = 1);¦for (kept of ¤);› § ‹¦¤(kept);¦¤(kept);¦¤(() => kept);¦while (¤) ¤(kept++);› }
  ¤ = ¤‹¦;›⏎‹(¤ || ¤).run()¦[1, 2].map(¤)¦´a´.trim()¦/a/g.test(¤)¦(¤)¦?.(¤)›; §
  ‹¦¦throw ¦¤ = ›new ‹Error¦Box›('a'); §`);

export const TYPESCRIPT = lines(String.raw`
  § enum Made { A = ‹1¦'a'¦-1¦´a´›, B‹¦ = 1¦ = 2¦ = 'a'¦ = '1'¦ = A¦ = -1¦ = 1 << 0› }
  § ‹interface Made¦type Made =› { ‹new (): Made¦new (): Other¦constructor(): void¦make(): Made› }
  § declare class Made { ‹new(): Made¦new(): Other¦constructor()› }
  § { interface ‹Made¦Other› { a: 1 } ‹class Made {}¦function Made() {}¦{ class Made {} }› }
  § { ‹¦¦type Number = 0;› const made: ‹String¦Number[]¦Map<Boolean, Object>¦string¦typeof String¦Symbol | BigInt¦Date› = ¤; }
  § ¤(‹¤?.a!¦(¤?.a)!¦¤?.a!.b¦(¤?.a)!.b¦(¤?.a!).b¦¤?.()!¦¤.a!¦(¤?.a as Box).b›);
  § { ‹let made: Box;¦let made!: Box;¦declare let made: Box;› ¤(made); }`);

export const REACT = lines(String.raw`
  ‹if (¤)¦for (const each of ¤)¦while (¤)¦¤ &&¦¤ ??¦› ‹useState¦React.useRef¦use¦user¦¤.useThing›(0); §
  if (¤) ‹return null¦throw ¤›; §
  ‹¤(() => {¦¤.map(function () {¦(function Inner() {¦(function useInner() {¦(function inner() {¦memo(() => {› useState(0); }); §
  try { ‹¦¤();› ‹useState¦use›(0); } ‹catch {}¦finally {}› §
  ¤(<a ‹b¦b="1"¦b={¤}¦B› ‹¦c¦{...b}› ‹b¦b="2"¦c› />); §
  ¤(‹¤.map(¦¤?.map(¦¤.filter(¦Array.from(¤, ›‹(a) => <a ‹¦key={a}¦{...a}› />¦(a) => a ? <a /> : <b key="b" />¦(a) => a && <a />¦function (a) { if (a) return <a />; return <b ‹¦key="b"› />; }›)); §
  ¤([<a ‹¦key="a"› />, <b key="b" />]); §`);
