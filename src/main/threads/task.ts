/* A task is a function that a worker thread offers. A table of tasks types both `serve` and `WorkerPool`. */

/** A running task's line to the main thread. */
export interface Caller<Report = never, Question = never> {
  /** Says how the task is getting on, without waiting. */
  report: (report: Report) => void;
  /** Has the main thread do what only it can, and rejects if that fails. One question at a time. */
  ask: (question: Question) => Promise<void>;
}

export type InputOf<Task> = Task extends (input: infer Input, ...rest: never[]) => unknown ? Input : never;
export type ResultOf<Task> = Task extends (...args: never[]) => infer Result ? Awaited<Result> : never;

type CallerOf<Task> = Task extends (input: never, caller: infer Own) => unknown ? Own : never;
export type ReportOf<Task> = CallerOf<Task> extends { report: (report: infer Report) => void } ? Report : never;
export type QuestionOf<Task> = CallerOf<Task> extends { ask: (question: infer Question) => unknown } ? Question : never;

export type ToWorker = { kind: 'task'; name: string; input: unknown } | { kind: 'answer'; error: string | null };

export type FromWorker = { kind: 'report' | 'question' | 'done'; value: unknown } | { kind: 'error'; message: string };
