// The inputs in a folder that has no *.in file, and no case of a layout of layouts.ts.
import path from 'node:path';
import { finishInTurns } from '../../text/work.js';
import { guessingLayouts } from './guess-layouts.js';
import { hasAnswer, kindOf, stemOf } from './layouts.js';
import { hasInputWord } from './renamings.js';

/** `files` are those that the folder holds at any depth. */
export async function guessInputs(files: readonly string[]): Promise<string[]> {
  const choices = await finishInTurns(guessingLayouts(files));
  const answers = new Set(choices.flatMap((choice) => [...choice.answers.values()]));
  const answered = new Set(choices.flatMap((choice) => [...choice.answers.keys()]));
  const kinds = new Set(Array.from(answered, (file) => kindOf(file).toLowerCase()));
  const stems = new Set(Array.from(answered, stemOf));
  const shapes = new Set(Array.from(answered, shapeOf));
  // input3.dat is like input1.txt, but input1.png is only a picture of it.
  const isOfTheirKind = (file: string): boolean =>
    kinds.has(kindOf(file).toLowerCase()) ||
    (hasInputWord(shapeOf(file)) && shapes.has(shapeOf(file)) && !stems.has(stemOf(file)));
  const areApart = choices.some(
    ({ answers: [[input, answer] = ['', '']] }) => path.dirname(input) !== path.dirname(answer),
  );
  // An input whose answer is missing is a case too, and must fail. So is a whole folder of them.
  const isLikeThem = (file: string): boolean =>
    isOfTheirKind(file) &&
    (choices.some(({ layout }) => layout.answerOf(file)) ||
      (areApart && hasInputWord(path.basename(path.dirname(file)))));
  const inputs = files.filter((file) => !answers.has(file) && isLikeThem(file));
  return areInGroups(inputs) ? [] : inputs;
}

/** "input#" for t/input12.txt. */
function shapeOf(file: string): string {
  return stemOf(path.basename(file)).replace(/\d+/g, '#');
}

/** 1/test.in and 2/test.in are a folder for each case. A group, as of secret/1.in, needs a glob. */
function areInGroups(inputs: readonly string[]): boolean {
  const usual = inputs.filter((file) => /\.in$/i.test(file) && hasAnswer(file));
  const folders = new Set(usual.map((file) => path.dirname(file)));
  const [only = ''] = usual;
  const isNumbered =
    /\d/.test(path.basename(only)) &&
    path.basename(stemOf(only)) !== path.basename(path.dirname(only));
  return usual.length === 1 ? isNumbered : folders.size < usual.length;
}
