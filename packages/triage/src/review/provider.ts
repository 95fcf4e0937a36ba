export interface Prompt {
  readonly instructions: string;
  /** The item and its source. */
  readonly question: string;
}

export interface Usage {
  readonly input_tokens: number;
  readonly output_tokens: number;
}

export interface Reply {
  readonly text: string;
  readonly usage: Usage;
  /** Why the text is no whole answer, such as a refusal. The tokens were spent all the same. */
  readonly flaw?: string | undefined;
}

export interface Provider {
  readonly name: string;
  /** `null` leaves the choice to a CLI. */
  readonly model: string | null;
  /** The host or the program, safe to print. */
  readonly place: string;
  /** Rejects with a `ReviewFailure`. */
  ask(prompt: Prompt, stop: AbortSignal): Promise<Reply>;
}

/** No answer comes near this. It keeps a runaway server or program from filling the memory. */
export const MAX_REPLY_BYTES = 4 * 2 ** 20;
