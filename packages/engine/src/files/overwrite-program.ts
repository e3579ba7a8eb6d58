// Started by `overwriteDetached`, with the new contents on stdin and the file as descriptor 3.
import { buffer } from 'node:stream/consumers';
import { overwrite } from './overwrite.ts';

const [size, oldSize = 0] = process.argv.slice(2).map(Number);

buffer(process.stdin)
  .then((bytes) => {
    // A parent that was killed has sent only a part.
    if (bytes.length === size) overwrite(3, bytes, oldSize);
    else process.exitCode = 1;
  })
  .catch((error: unknown) => {
    process.exitCode = 1;
    process.stdout.write((error as NodeJS.ErrnoException).code ?? '');
  });
