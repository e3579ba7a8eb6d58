import { decode } from '../../files/decode.ts';
import { digest } from '../../files/hash.ts';
import { areHelpersCurrent, type LoadedModule } from '../../project/config/modules.ts';
import { textOf, type Source } from '../lint-request.ts';
import type { Packed, TextResult } from '../text-result.ts';
import type { Row } from './bucket-file.ts';
import type { Bucket } from './bucket.ts';
import { UnpackedResult } from './packing.ts';
import { stampOf } from './stamp.ts';

/** The place in the cache for one file's result under one set of settings. Ask in the order of the methods. */
export class Slot {
  private stamp = '';
  /** The digest of the source, once it has been read. */
  contents = '';

  constructor(
    private readonly bucket: Bucket,
    private readonly file: string,
    private readonly settings: string,
    private readonly modules: readonly LoadedModule[],
    private readonly takesNew: boolean,
  ) {}

  /** The result of the file on disk, if that shows without reading it. */
  findByStamp(source: Source): TextResult | undefined {
    this.stamp = stampOf(source.path) ?? '';
    const row = this.stamp === '' ? undefined : this.find('stamp');
    return row && this.ifCurrent(new UnpackedResult(row.packed, () => textOf(source), row.contents));
  }

  findByContents(contents: string | Uint8Array): TextResult | undefined {
    this.contents = digest(contents);
    const row = this.find('contents');
    if (!row) return undefined;
    // The file was touched, or checked out anew.
    if (this.stamp !== '' && this.stamp !== row.stamp) this.keep(row.packed);
    return this.ifCurrent(new UnpackedResult(row.packed, () => decode(contents)!.text, row.contents));
  }

  keep(packed: Packed): void {
    const { file, settings, contents, stamp } = this;
    if (this.takesNew) this.bucket.add({ file, settings, contents, stamp, packed });
  }

  private find(proof: 'stamp' | 'contents'): Row | undefined {
    return this.bucket
      .rowsOf(this.file)
      .find((row) => row[proof] === this[proof] && row.settings === this.settings);
  }

  private ifCurrent(result: TextResult): TextResult | undefined {
    return !result.helpers || areHelpersCurrent(result.helpers, this.modules) ? result : undefined;
  }
}
