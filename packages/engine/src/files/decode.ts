import { isAscii, isUtf8 } from 'node:buffer';
import { HintkitError } from '../core/base/errors.ts';
import { readCodePage, type CodePageName } from '../core/source/code-pages.ts';

export interface Encoding {
  name: 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252' | CodePageName;
  bom: boolean;
  /** Of a multi-byte code page: the bytes of each character that the text has. */
  spellings?: ReadonlyMap<string, string>;
}

export interface Decoded {
  /** Without its byte-order mark. */
  text: string;
  encoding: Encoding;
}

const BOM = '\uFEFF';
const SHIFT_TO_KANJI = '\x1B$B';
const SAMPLE_BYTES = 4096;

/** Bytes 0x80 to 0x9F, where Windows-1252 parts from Latin-1. Node's decoder differs between versions. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ';

/**
 * Turns a file's bytes into text, or into undefined when they are binary. What is not UTF-8, UTF-16 or an East
 * Asian code page is read as Windows-1252, which gives every byte of any other back unchanged in `encode`.
 */
export function decode(contents: Uint8Array | string): Decoded | undefined {
  if (typeof contents === 'string') return withoutBom(contents, 'utf-8');
  const bytes = toBuffer(contents);
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const hasNul = sample.includes(0);

  const wide = markedUtf16(bytes) ?? (hasNul ? unmarkedUtf16(sample) : undefined);
  if (wide) {
    const units = bytes.subarray(0, bytes.length - (bytes.length % 2));
    return withoutBom((wide === 'utf-16be' ? Buffer.from(units).swap16() : units).toString('utf16le'), wide);
  }
  if (hasNul && isRichInControls(sample)) return undefined;
  if (isAscii(bytes)) return withoutBom(bytes.toString('latin1'), 'utf-8');
  if (isUtf8(bytes)) return withoutBom(bytes.toString(), 'utf-8');
  if (hasNul || isRichInControls(sample)) return undefined;
  if (bytes.toString('utf8', 0, 3) === BOM) return withoutBom(bytes.toString(), 'utf-8');

  const narrow = bytes.toString('latin1');
  const page = readCodePage(narrow);
  if (page) return { text: page.text, encoding: { name: page.name, bom: false, spellings: page.spellings } };
  const text = narrow.replace(/[\x80-\x9F]/g, (c) => WINDOWS_1252.charAt(c.charCodeAt(0) - 0x80));
  return { text, encoding: { name: 'windows-1252', bom: false } };
}

function encode(text: string, { name, bom, spellings }: Encoding): Buffer {
  const marked = bom ? BOM + text : text;
  switch (name) {
    case 'utf-8':
      return Buffer.from(marked);
    case 'utf-16le':
      return Buffer.from(marked, 'utf16le');
    case 'utf-16be':
      return Buffer.from(marked, 'utf16le').swap16();
    case 'windows-1252': {
      const narrow = text.replace(/[\u0100-\uFFFF]/g, (c) =>
        String.fromCharCode(0x80 + WINDOWS_1252.indexOf(c)),
      );
      return Buffer.from(narrow, 'latin1');
    }
    default:
      return Buffer.from(
        text.replace(/[\x80-\u{10FFFF}]/gu, (c) => spellings?.get(c) ?? '?'),
        'latin1',
      );
  }
}

/** Why a fixed text cannot take the place of these bytes, if it cannot. */
function obstacleTo(
  fixed: string,
  bytes: Buffer,
  { text, encoding }: Decoded,
  original: Uint8Array | string,
): string | undefined {
  if (text.includes(SHIFT_TO_KANJI))
    return 'it is in ISO-2022-JP, whose characters look like quotes and backslashes';
  if (typeof original !== 'string' && !encode(text, encoding).equals(original))
    return `some of its bytes are not valid ${encoding.name}`;
  return decode(bytes)?.text === fixed
    ? undefined
    : `in ${encoding.name}, the fixed text would not read back as it was written`;
}

/**
 * Encodes a fixed source as the original was encoded, with its byte-order mark. The fixes were checked as text,
 * so the bytes have to read back as that very text.
 */
export function encodeLike(fixed: string, original: Uint8Array | string, name = 'the file'): Buffer {
  const source = decode(original) ?? { text: '', encoding: { name: 'utf-8', bom: false } };
  const bytes = encode(fixed, source.encoding);
  const obstacle = obstacleTo(fixed, bytes, source, original);
  if (obstacle) throw new HintkitError(`Can't fix ${name}: ${obstacle}.`);
  return bytes;
}

function toBuffer(bytes: Uint8Array): Buffer {
  return Buffer.isBuffer(bytes) ? bytes : Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

function withoutBom(text: string, name: Encoding['name']): Decoded {
  const bom = text.startsWith(BOM);
  return { text: bom ? text.slice(1) : text, encoding: { name, bom } };
}

function markedUtf16(bytes: Buffer): Encoding['name'] | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  return bytes[0] === 0xfe && bytes[1] === 0xff ? 'utf-16be' : undefined;
}

/** Source code is largely ASCII, which UTF-16 writes with a zero byte always on the same side. */
function unmarkedUtf16(sample: Buffer): Encoding['name'] | undefined {
  let little = 0;
  let big = 0;
  for (let index = 0; index + 1 < sample.length; index += 2) {
    const unit = sample.readUInt16LE(index);
    if (unit === 0) return undefined;
    if (unit < 0x80 && !isControl(unit)) little += 1;
    else if (unit % 0x100 === 0 && unit < 0x8000 && !isControl(unit >> 8)) big += 1;
  }
  if (Math.max(little, big) < Math.max(2, sample.length / 6)) return undefined;
  return little > big ? 'utf-16le' : 'utf-16be';
}

/** A raw NUL or two in a string literal does not make a file binary. */
function isRichInControls(sample: Buffer): boolean {
  const controls = sample.filter(isControl).length;
  return controls >= 3 && controls > sample.length / 20;
}

function isControl(byte: number): boolean {
  return byte < 0x09 || (byte > 0x0d && byte < 0x20);
}
