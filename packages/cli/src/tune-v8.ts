// V8 is tuned for programs that run for long. Only the bin allows tuning, since it alone has the process to itself.
import Module, { isBuiltin } from 'node:module';
import { inV8Versions, tuneV8, untuned, WITHOUT_INLINING, type V8Setting } from '@hintkit/engine';

const scaled = (flag: string, usual: number, times: number): V8Setting => [
  `--${flag}=${usual * times}`,
  `--${flag}=${usual}`,
];

/** Later versions have a quick optimiser in front of this one, and so start it late anyway. */
const optimiseLater = (times: number): V8Setting[] => [
  ...inV8Versions(11.3, 11.3, scaled('interrupt-budget', 67_584, times)),
  ...inV8Versions(12.4, 12.4, scaled('invocation-count-for-turbofan', 3000, times)),
];

/** It is over before the optimiser, or the new memory of a larger young generation, has paid for itself. */
const SHORT_RUN = [
  ...optimiseLater(10),
  ...inV8Versions(11.3, 14.6, scaled('semi-space-growth-factor', 2, 0.5)),
];

const LONG_RUN = [...optimiseLater(2), ...WITHOUT_INLINING];

/** From this many characters to lint, a run is a long one. */
const LONG_RUN_WORK = 3_000_000;

let isAllowed = false;
let current: V8Setting[] | undefined;

/** Node's own modules come compiled too. */
function loadBuiltInsUntuned(): void {
  // eslint-disable-next-line @typescript-eslint/unbound-method -- each call gives it its `this`
  const { require: load } = Module.prototype;
  Module.prototype.require = function (id: string): unknown {
    return isBuiltin(id) ? untuned((): unknown => load.call(this, id)) : load.call(this, id);
  };
}

export function allowTuning(): void {
  isAllowed = true;
}

/** Suits V8 to a run that has this many characters to lint. A run that was found to be long stays so. */
export function tuneFor(work: number): void {
  const settings = work < LONG_RUN_WORK ? SHORT_RUN : LONG_RUN;
  if (!isAllowed || current === settings || current === LONG_RUN) return;
  if (!current) loadBuiltInsUntuned();
  tuneV8((current = settings));
}
