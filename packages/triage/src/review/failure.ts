export interface FailureDetails {
  /** Every other item would meet it too, so the run stops. */
  readonly fatal?: boolean;
  readonly hint?: string | undefined;
  /** The HTTP status, if a server sent one. */
  readonly status?: number;
}

/** Why an item got no answer. The message may quote a service: redact it before it is shown. */
export class ReviewFailure extends Error {
  constructor(
    message: string,
    readonly details: FailureDetails = {},
  ) {
    super(message);
  }
}
