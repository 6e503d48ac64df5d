// The check run: any number of annotations, in batches, each sent once.
import { randomUUID } from 'node:crypto';
import { type Annotation, messageOf } from '../report/annotations.js';
import { ApiError } from './api-error.js';
import type { Api } from './api.js';
import type { Workflow } from './workflow.js';

export const MAX_CHECK_TEXT_BYTES = 65_535;
const MAX_MESSAGE_BYTES = 64_000;
const BATCH_SIZE = 50;
// The path that GitHub itself gives to an annotation that has no file.
const NO_PLACE = { file: '.github', firstLine: 1, lastLine: 1 };

export interface CheckRun {
  readonly name: string;
  readonly conclusion: 'success' | 'failure' | 'neutral' | 'cancelled';
  readonly title: string;
  readonly summary: string;
  readonly text?: string;
  readonly annotations: readonly Annotation[];
}

export interface CheckRunOutcome {
  readonly url?: string;
  /** How many annotations got there; the others did not because of `error`. */
  readonly sentCount: number;
  readonly error?: unknown;
}

interface Created {
  readonly id: number;
  readonly html_url: string | null;
}

export async function publishCheckRun(
  api: Api,
  workflow: Workflow,
  check: CheckRun,
): Promise<CheckRunOutcome> {
  const { name, conclusion, title, summary, text, annotations } = check;
  const outputFrom = (
    start: number,
  ): { title: string; summary: string; text?: string; annotations: ApiAnnotation[] } => ({
    title,
    summary,
    text,
    annotations: annotations.slice(start, start + BATCH_SIZE).map(toApiAnnotation),
  });
  const { headSha } = workflow;
  const externalId = randomUUID();
  let url: string | undefined;
  let sent = 0;
  try {
    // Completed from the start, so that no later fault leaves it pending for ever.
    const { id, html_url: created } = await api.write<Created>(
      (rest, common) =>
        rest.checks.create({
          ...common,
          name,
          head_sha: headSha,
          external_id: externalId,
          status: 'completed',
          conclusion,
          output: outputFrom(0),
        }),
      async (rest, common) => {
        const { data } = await rest.checks.listForRef({
          ...common,
          ref: headSha,
          check_name: name,
          filter: 'all',
          per_page: 100,
        });
        return { data: data.check_runs.find((run) => run.external_id === externalId) };
      },
    );
    url = created ?? undefined;
    for (sent = BATCH_SIZE; sent < annotations.length; sent += BATCH_SIZE) {
      await api.write<Created>(
        (rest, common) =>
          rest.checks.update({ ...common, check_run_id: id, output: outputFrom(sent) }),
        async (rest, common) => {
          const { data } = await rest.checks.get({ ...common, check_run_id: id });
          return { data: data.output.annotations_count > sent ? data : undefined };
        },
      );
    }
    return { url, sentCount: annotations.length };
  } catch (error) {
    // One annotation that GitHub will not take must not cost the whole check run.
    if (
      sent === 0 &&
      annotations.length > 0 &&
      error instanceof ApiError &&
      error.kind === 'refused'
    ) {
      ({ url } = await publishCheckRun(api, workflow, { ...check, annotations: [] }));
    }
    return { url, sentCount: sent, error };
  }
}

interface ApiAnnotation {
  path: string;
  start_line: number;
  end_line: number;
  annotation_level: Annotation['level'];
  title: string;
  message: string;
}

function toApiAnnotation(annotation: Annotation): ApiAnnotation {
  const { file, firstLine, lastLine } = annotation.place ?? NO_PLACE;
  return {
    path: file.toWellFormed(),
    start_line: firstLine,
    end_line: lastLine,
    annotation_level: annotation.level,
    title: annotation.title,
    message: messageOf(annotation, MAX_MESSAGE_BYTES),
  };
}
