import { placeOf, TodoCheckError, type Item, type Project } from '@todo-check/core';
import { changedSinceScan, type Editor } from '../edit/editor';
import { withLock } from '../edit/lock';
import { connect, type Client, type ClientOptions } from './client';
import { draftIssues, type Draft } from './drafts';
import { expected } from './expected';
import { isIssue, type Issue } from './issue';
import { findStrays } from './strays';
import type { IssueTarget } from './target';

export interface IssueRequest extends Omit<ClientOptions, 'patience'> {
  readonly project: Project;
  readonly target: IssueTarget;
  readonly editor: Editor;
  /** Those that have an issue are passed over. */
  readonly items: readonly Item[];
  /** A model's fuller descriptions. */
  readonly descriptions?: ReadonlyMap<Item, string> | undefined;
  readonly onOutcome?: ((outcome: IssueOutcome) => void) | undefined;
}

export interface IssueOutcome {
  readonly item: Item;
  /** `linked`: an earlier run had filed its issue, and now the comment names it. */
  readonly status: 'filed' | 'linked' | 'failed';
  /** Also set for a failure, if the issue exists but the comment could not be edited. */
  readonly issue_ref: string | null;
  readonly url: string | null;
  readonly error: string | null;
}

const PATIENCE_MS = 5 * 60_000;
const INVALID = 422;

/** Files an issue for each item and writes its number into the comment, one item after another. */
export async function fileIssues(request: IssueRequest): Promise<IssueOutcome[]> {
  const { project, target, editor, descriptions, onOutcome } = request;
  const scanned = new Map<Item, Item>();
  for (const item of request.items) {
    const current = editor.current(item);
    if (current?.issue_ref === null) scanned.set(current, item);
  }
  if (scanned.size === 0) return [];
  const client = await connect(target.service, { ...request, patience: PATIENCE_MS });

  return withLock(project, async () => {
    const items = [...scanned.keys()];
    const strays = await findStrays(project, target, client, items);
    const drafts = await draftIssues(project, target, items, (item) =>
      descriptions?.get(scanned.get(item) ?? item),
    );
    const outcomes: IssueOutcome[] = [];
    let halt: TodoCheckError | undefined;

    for (const [current, item] of scanned) {
      const stray = strays.get(placeOf(current));
      let issue = stray;
      let error: string | null = null;
      try {
        if (issue === undefined) {
          if (halt) throw halt;
          // No issue is filed whose number is already known to have no place to go.
          await editor.planLink(item, '#1');
          const draft = drafts.get(current);
          if (draft === undefined) throw changedSinceScan(item);
          const result = await create(client, target, draft).catch((cause: unknown) => {
            throw (halt = expected(cause));
          });
          if (result instanceof TodoCheckError) throw result;
          issue = result;
        }
        await editor.link(item, `#${issue.number}`);
      } catch (cause) {
        error = expected(cause).message;
      }
      const outcome: IssueOutcome = {
        item,
        status: error !== null ? 'failed' : stray ? 'linked' : 'filed',
        issue_ref: issue ? `#${issue.number}` : null,
        url: issue?.html_url ?? null,
        error,
      };
      outcomes.push(outcome);
      onOutcome?.(outcome);
    }
    return outcomes;
  });
}

/** What is wrong with this issue alone is returned; what would fail the next too is thrown. */
async function create(
  client: Client,
  target: IssueTarget,
  draft: Draft,
): Promise<Issue | TodoCheckError> {
  const reply = await client.post(`/repos/${target.name}/issues`, draft);
  if (reply.status === INVALID) return client.refusal(reply);
  if (reply.status >= 300) throw client.refusal(reply);
  if (!isIssue(reply.data)) throw new TodoCheckError("GitHub's answer names no issue");
  return reply.data;
}
