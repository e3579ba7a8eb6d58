// Which built-ins get a place in the table. Every lint loads it, so it holds only what applications often use.
const words = (text) => text.trim().split(/\s+/);

export const GLOBALS = words(`
  AggregateError Array ArrayBuffer Atomics BigInt Boolean DataView Date Error EvalError Float32Array Float64Array
  Function Int8Array Int16Array Int32Array Intl JSON Map Math Number Object Promise RangeError ReferenceError Reflect
  RegExp Set String Symbol SyntaxError TypeError URIError Uint8Array Uint8ClampedArray Uint16Array Uint32Array
  WeakMap WeakRef WeakSet decodeURI decodeURIComponent encodeURI encodeURIComponent isFinite isNaN parseFloat parseInt

  AbortController AbortSignal Audio Blob BroadcastChannel DOMParser EventSource EventTarget File FileReader FormData
  Headers Image IntersectionObserver MutationObserver Option Request ResizeObserver Response TextDecoder TextEncoder
  URL URLSearchParams WebSocket XMLHttpRequest atob btoa console document fetch history localStorage location navigator
  performance sessionStorage window

  Buffer __dirname __filename process
`);

export const NODE_MODULES = words(`
  assert assert/strict async_hooks buffer child_process crypto dgram dns dns/promises events fs fs/promises http
  https module net os path path/posix perf_hooks process querystring readline readline/promises stream stream/promises
  string_decoder timers timers/promises tls tty url util v8 vm worker_threads zlib
`);

/** The types that are reached only through members. A member of any other type has an unknown value. */
export const OTHER_TYPES = words(`
  Iterator RegExpMatchArray
  CSSStyleDeclaration CanvasRenderingContext2D Clipboard DOMRect DOMTokenList Element HTMLCollection NodeList
  ChildProcess Duplex EventEmitter FileHandle Hash Hmac PassThrough Readable Stats Stream Transform Writable
`);

/** Types that the table does not tell apart. A look-up in a page may give any element. */
const MERGED = [
  [/^(?:HTML\w*Element|SVG\w*Element|MathMLElement|Node|ParentNode|ChildNode)$/, 'Element'],
  [/^(?:NodeListOf|RadioNodeList)$/, 'NodeList'],
  [/^HTMLCollectionOf$/, 'HTMLCollection'],
  [/^(?:(?:Array|Map|Set|String|RegExpString)Iterator|IteratorObject)$/, 'Iterator'],
  [/^RegExp(?:Exec|Match)Array$/, 'RegExpMatchArray'],
  [/^ReadonlyArray$/, 'Array'],
  [/^CSSStyleProperties$/, 'CSSStyleDeclaration'],
];

export const mergedName = (name) => MERGED.find(([pattern]) => pattern.test(name))?.[1] ?? name;
