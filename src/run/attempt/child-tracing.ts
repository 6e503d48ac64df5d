// `--trace-children` for one attempt: each stage runs under strace, with a trace file of its own.
import path from 'node:path';
import { MAX_CRASHES, readTrace, underStrace } from '../../diagnose/strace.js';
import { makeScratchFolder, removeScratchFolder } from '../../files/scratch.js';
import type { Cause } from '../../judge/causes.js';
import type { Ending } from '../../process/execution.js';
import { findProgram } from '../../process/find-program.js';
import { type Stage, wrapStage } from '../../process/pipeline.js';
import { interpreterLine } from '../../process/program-header.js';
import { explainRefusal } from '../../process/start-failure.js';
import type { SuiteContext } from '../suite-context.js';

export interface Tracing {
  readonly stages: readonly Stage[];
  causesOf(ending: Ending): Cause[];
}

export function traceChildren(
  strace: string,
  stages: readonly Stage[],
  cwd: string,
  suite: SuiteContext,
): Tracing {
  const folder = makeScratchFolder();
  suite.defer(() => removeScratchFolder(folder));
  const fileOf = (stage: number): string => path.join(folder, String(stage));
  const programs = stages.map(({ argv, env, program }) =>
    findProgram(program ?? argv[0] ?? '', cwd, env),
  );
  return {
    // A program that is not there is left bare, so that we are the ones to say why.
    stages: stages.map((stage, index) =>
      programs[index]
        ? wrapStage(stage, cwd, (argv) => underStrace(strace, fileOf(index), argv))
        : stage,
    ),
    causesOf: (ending) =>
      ending.stages.flatMap(({ pid, byItself }, stage): Cause[] => {
        const { started, crashes } = readTrace(fileOf(stage), pid);
        if (started || !byItself) {
          return crashes
            .slice(0, MAX_CRASHES)
            .map(({ program, status }) => ({ kind: 'childCrash', program, status }));
        }
        const program = programs[stage] ?? '';
        const errorCode = interpreterLine(program) === undefined ? 'ENOEXEC' : 'ENOENT';
        const status = explainRefusal(stages[stage]?.argv[0] ?? '', program, cwd, errorCode);
        return [{ kind: 'status', status, stage }];
      }),
  };
}
