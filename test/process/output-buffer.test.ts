import fc from 'fast-check';
import { expect, test } from 'vitest';
import { OutputBuffer } from '../../src/process/output-buffer.js';

test('keeps the head and the tail, however the stream is cut into chunks', () => {
  fc.assert(
    fc.property(
      fc.array(fc.uint8Array({ maxLength: 30 })),
      fc.nat(20),
      fc.nat(20),
      (chunks, headBytes, tailBytes) => {
        const buffer = new OutputBuffer({ headBytes, tailBytes });
        for (const chunk of chunks) buffer.add(Buffer.from(chunk));
        const whole = Buffer.concat(chunks);
        const { head, tail, droppedBytes } = buffer.take();
        expect(droppedBytes).toBe(Math.max(0, whole.length - headBytes - tailBytes));
        expect(Buffer.concat([head, tail])).toEqual(
          Buffer.concat([whole.subarray(0, headBytes), whole.subarray(headBytes + droppedBytes)]),
        );
      },
    ),
  );
});
