import assert from 'node:assert';
import { describe, test } from 'node:test';

function checkEven(number) {
  assert.ok(number % 2 === 0, 'odd'); // FAILS
}

test('empty input', () => {
  assert.strictEqual(41, 42); // FAILS
});

describe('sizes', () => {
  test('in helper', () => checkEven(41));
});

test('known', { todo: true }, () => assert.fail());
