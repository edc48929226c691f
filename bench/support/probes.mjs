// These run inside the app, where the clock is not blurred by the round trips of the test driver.
/* global document, MutationObserver, requestAnimationFrame, HTMLInputElement */

/** In main: gives the longest gap between the ticks of a timer since the last call, in milliseconds. */
export function watchMainStalls() {
  if (!globalThis.stalls) {
    const stalls = (globalThis.stalls = { longest: 0, last: performance.now() });
    setInterval(() => {
      stalls.longest = Math.max(stalls.longest, performance.now() - stalls.last);
      stalls.last = performance.now();
    }, 10);
  }
  const { longest } = globalThis.stalls;
  globalThis.stalls.longest = 0;
  return longest;
}

/** In the page: each step acts as a user would, and gives the milliseconds until the page holds its effect. */
export function installStopwatch() {
  const one = (selector) => document.querySelector(selector);
  const textOf = (selector) => one(selector)?.textContent ?? '';
  const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));
  const until = (isDone) =>
    new Promise((resolve) => {
      const observer = new MutationObserver(() => {
        if (!isDone()) return;
        observer.disconnect();
        resolve(performance.now());
      });
      observer.observe(document.body, { subtree: true, childList: true, characterData: true, attributes: true });
    });
  async function time(act, isDone) {
    const began = performance.now();
    const done = until(isDone);
    act();
    return (await done) - began;
  }

  const statusIs = (word) => () => textOf('.status').startsWith(word);
  const pressScan = () => one('.scan-button').click();
  const topRow = () => one('[data-position="0"]')?.id;
  function sortBy(column) {
    const before = topRow();
    return time(
      () => one(`.header .${column} button`).click(),
      () => topRow() !== before,
    );
  }
  function enter(input, text) {
    Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set.call(input, text);
    input.dispatchEvent(new Event('input', { bubbles: true }));
  }
  function type(text) {
    const before = one('.grid').ariaRowCount;
    return time(
      () => enter(one('.quick-filter input'), text),
      () => one('.grid').ariaRowCount !== before,
    );
  }
  const matches = () => Number(/\d[\d,]*/.exec(textOf('.status'))?.[0].replaceAll(',', ''));
  /** The list takes on new results only once they are in order. */
  const isAnswered = () =>
    statusIs('Finished')() && Number(one('.grid').ariaRowCount) === matches() + 1 && (matches() === 0 || topRow());

  let longest = 0;
  let last = performance.now();
  setInterval(() => {
    longest = Math.max(longest, performance.now() - last);
    last = performance.now();
  }, 10);

  globalThis.stopwatch = {
    longestStall: () => [longest, (longest = 0)][0],
    async scan() {
      const [firstRow, scan] = await Promise.all([time(() => {}, topRow), time(pressScan, statusIs('Finished'))]);
      return { firstRow, scan };
    },
    /** From the key to the sorted rows. `matches` is null if the rule waits instead. */
    async typeRule(label, text) {
      const scanId = () => one('[data-scan]').dataset.scan;
      const before = scanId();
      const waits = () => textOf('.status').startsWith('Waiting Press');
      if (waits()) return { matches: null };
      const milliseconds = await time(
        () => enter(one(`.rules-panel input[aria-label="${label}"]`), text),
        () => waits() || (scanId() !== before && isAnswered()),
      );
      return { milliseconds, matches: waits() ? null : matches() };
    },
    async settled() {
      do await pause(100);
      while (!isAnswered() && !statusIs('Waiting')());
    },
    rescan: () => time(pressScan, statusIs('Scanning')).then(() => until(statusIs('Finished'))),
    async cancel() {
      pressScan();
      await pause(700);
      return time(pressScan, statusIs('Cancelled'));
    },
    sortByName: () => sortBy('name'),
    sortBySize: () => sortBy('size'),
    async filter() {
      const milliseconds = await type('config');
      await type('');
      return milliseconds;
    },
    selectAll: () =>
      time(
        () => one('[aria-label="Select all"]').click(),
        () => /^\d/.test(textOf('.ticked')),
      ),
    /** Drags from the top to the very end, and waits for the last row. */
    async scroll() {
      const list = one('.grid');
      for (let frame = 1; frame < 120; frame++) {
        list.scrollTop = (list.scrollHeight * frame) / 120;
        await new Promise(requestAnimationFrame);
      }
      const isLastInView = () => {
        const row = one(`[aria-rowindex="${list.ariaRowCount}"]`);
        return row && row.getBoundingClientRect().bottom <= list.getBoundingClientRect().bottom + 1;
      };
      await time(() => (list.scrollTop = list.scrollHeight), isLastInView);
    },
  };
}
