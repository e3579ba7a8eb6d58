import type { Range } from '../../base/ranges.ts';
import { Generated, type Copied } from '../generated.ts';

/** Some code in the markup: one part of the file, or several with glue between them. */
export type Code = Copied | (string | Copied)[];

const DIRECTIVE = /^<!--\s*jshint\s(?![^]*\*\/)/;

/**
 * The program that stands for a component's markup. Each expression is used in it as the markup uses it, within the
 * scopes that the markup opens. A line break follows each, since it may end in a comment.
 */
export class Template extends Generated {
  value(code: Code): void {
    this.wrap('void(', code, '\n);');
  }

  /** What a two-way binding assigns to. */
  target(code: Code): void {
    this.wrap('(', code, '\n)=$$value;');
  }

  /** The body of an event handler. */
  statements(code: Code): void {
    this.wrap('void[()=>{', code, '\n}];');
  }

  /** Starts a block that is shown under a condition. Returns what ends it. */
  openCondition(test: Code): string {
    this.wrap('if(', test, '\n){');
    return '}';
  }

  /** Starts a block that is given these parameters. Returns what ends it. */
  openScope(parameters: Code): string {
    this.wrap('void[async(', parameters, '\n)=>{');
    return '}];';
  }

  /** Takes over a comment that is a directive. */
  comment({ start, end }: Range): void {
    const comment = this.file.slice(start, end);
    if (DIRECTIVE.test(comment)) this.write({ start, end, text: `/*  ${comment.slice(4, -3)} */` });
  }

  private wrap(before: string, code: Code, after: string): void {
    if (Array.isArray(code)) this.write(before, ...code, after);
    else this.write(before, code, after);
  }
}
