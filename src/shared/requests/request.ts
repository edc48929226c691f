import * as z from 'zod/mini';

/** Declares a request: first what it answers with, then a schema for each argument. */
export const request =
  <Result = void>() =>
  <const Args extends z.ZodMiniType[]>(...args: Args) =>
    ({ args }) as { args: Args; result: Result };

/** Declares an event by its payload. */
export const event = <Payload>() => ({}) as { payload: Payload };

export const index = z.int().check(z.gte(0));
export const scanId = index;
export const rowId = index;
export const pageSize = index.check(z.lte(500));
export const path = z.string().check(z.minLength(1));
export const paths = z.array(path);
