import { expect, onTestFinished, test, vi } from 'vitest';
import { Publisher } from './publisher';

/** `times` are those of the summaries, from the start. */
function publishing(quietMs) {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const [scan, times, lifetime] = [{ isAnswered: false }, [], new AbortController()];
  const started = performance.now();
  const source = {
    isScanning: () => !scan.isAnswered,
    isAnswered: () => scan.isAnswered,
    publish: () => void times.push(performance.now() - started),
  };
  const publisher = new Publisher(source, lifetime.signal, quietMs);
  publisher.schedule(false);
  return { publisher, scan, times, lifetime };
}

test('first rows go out at once, and a long scan is published less often', () => {
  const { publisher, times, lifetime } = publishing(0);
  vi.advanceTimersByTime(20);
  publisher.schedule(true);
  vi.advanceTimersByTime(3000);
  lifetime.abort();
  vi.advanceTimersByTime(1000);
  expect(times).toEqual([20, 120, 220, 320, 420, 525, 656, 820, 1025, 1281, 1601, 2001, 2501, 3001]);
});

test('a quiet scan is published when it is answered', () => {
  const { publisher, scan, times } = publishing(1000);
  publisher.schedule(true);
  vi.advanceTimersByTime(300);
  scan.isAnswered = true;
  publisher.schedule(true);
  vi.advanceTimersByTime(2000);
  expect(times).toEqual([300]);
});

test('a quiet scan that takes long is published as any other', () => {
  const { times } = publishing(1000);
  vi.advanceTimersByTime(1600);
  expect(times).toEqual([1000, 1250, 1562]);
});
