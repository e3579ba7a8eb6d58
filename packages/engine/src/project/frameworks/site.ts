import { resolve } from 'node:path';
import { childPath } from '../../files/paths.ts';
import type { FileView } from '../packages/file-view.ts';
import type { Manifest } from '../packages/manifests.ts';
import { mayConfigureTool } from '../packages/tool-files.ts';
import { ConfigText } from './config-text.ts';

/** The folder in which a framework is set up. A way leads from there, with forward slashes. */
export class Site {
  constructor(
    readonly folder: string,
    readonly manifest: Manifest | undefined,
    private readonly view: FileView,
  ) {}

  dependsOn(name: string): boolean {
    return this.manifest?.dependsOn(name) ?? false;
  }

  has(way: string): boolean {
    return this.view.kindOf(resolve(this.folder, way)) !== undefined;
  }

  /** The names of a folder's entries. */
  list(way: string): string[] {
    return this.has(way) ? [...this.view.list(resolve(this.folder, way)).keys()] : [];
  }

  /** The texts of the files in a folder whose names match. */
  texts(pattern: RegExp, way = '.'): string[] {
    const folder = resolve(this.folder, way);
    const paths = this.list(way).flatMap((name) => (pattern.test(name) ? childPath(folder, name) : []));
    return paths
      .filter((path) => !/\.[cm]?[jt]s$/.test(path) || mayConfigureTool(path))
      .flatMap((path) => this.view.readText(path) ?? []);
  }

  /** The same, as one config. */
  config(pattern: RegExp, way = '.'): ConfigText {
    return ConfigText.of(...this.texts(pattern, way));
  }
}
