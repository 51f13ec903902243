const MESSAGES = {
  full: 'This device has run out of storage. Free some space, then try again.',
  blocked: 'This browser does not let Allot store anything. Allow site data, or leave private browsing.',
  disconnected: 'Allot lost touch with this device’s storage. Try again, or close Allot and open it again.',
  newer: 'Your data was saved by a newer Allot. Update Allot to open it.',
  unreadable: 'Allot cannot read what is stored on this device.',
} as const;

export type FailureKind = keyof typeof MESSAGES;

/** A read or write that did not happen. The message is fit to show as it is. */
export class StorageFailure extends Error {
  override name = 'StorageFailure';

  constructor(
    readonly kind: FailureKind,
    cause?: unknown,
  ) {
    super(MESSAGES[kind], { cause });
  }

  get mayBeDamage(): boolean {
    return this.kind === 'unreadable' || this.kind === 'disconnected';
  }
}

const KIND_BY_ERROR_NAME = new Map<string, FailureKind>([
  ['QuotaExceededError', 'full'],
  ['SecurityError', 'blocked'],
  ['MissingAPIError', 'blocked'],
  ['NotAllowedError', 'blocked'],
  ['NotReadableError', 'unreadable'],
  ['DataError', 'unreadable'],
  ['NotFoundError', 'unreadable'],
  ['InvalidTableError', 'unreadable'],
  ['UpgradeError', 'unreadable'],
  ['AbortError', 'disconnected'],
  ['DatabaseClosedError', 'disconnected'],
  ['InvalidStateError', 'disconnected'],
  ['OpenFailedError', 'disconnected'],
  ['TimeoutError', 'disconnected'],
  ['TransactionInactiveError', 'disconnected'],
  ['UnknownError', 'disconnected'],
]);

/** Names a browser's or Dexie's error. Any other error is not about storage, and gives undefined. */
export function failureOf(error: unknown): StorageFailure | undefined {
  if (error instanceof StorageFailure) return error;
  if (typeof error !== 'object' || error === null) return undefined;
  const { name = '', inner } = error as { name?: string; inner?: unknown };
  const kind = KIND_BY_ERROR_NAME.get(name);
  // Dexie wraps the real cause: a full disk arrives inside an AbortError.
  return failureOf(inner) ?? (kind && new StorageFailure(kind, error));
}
