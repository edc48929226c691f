// These run inside the app.
/* global document, requestAnimationFrame */

/** In main: adds noise to every pixel of a JPEG. Both are in base64. */
export function makeGrainy({ nativeImage }, jpeg) {
  const image = nativeImage.createFromBuffer(Buffer.from(jpeg, 'base64'));
  const pixels = image.toBitmap();
  const channels = new Uint8ClampedArray(pixels.buffer, pixels.byteOffset, pixels.length);
  for (let at = 0, seed = 1; at < channels.length; at++) {
    seed = Math.imul(seed, 1664525) + 1013904223;
    if (at % 4 < 3) channels[at] += seed >> 27;
  }
  return nativeImage.createFromBitmap(pixels, image.getSize()).toJPEG(90).toString('base64');
}

/** In the page: each step acts as a user would, and ends when the pictures in view are drawn. */
export function installPictureSteps() {
  const one = (selector) => document.querySelector(selector);
  const frame = () => new Promise(requestAnimationFrame);
  const isDrawn = (box) => box?.querySelector('img')?.naturalWidth > 0;
  async function until(isDone) {
    do await frame();
    while (!isDone());
  }

  /** Gives the positions of the tiles in view. */
  async function screenful() {
    let tiles;
    await until(() => {
      const { top, bottom } = one('.thumbnails')?.getBoundingClientRect() ?? {};
      tiles = [...document.querySelectorAll('.tile')].filter((tile) => {
        const box = tile.getBoundingClientRect();
        return box.bottom > top && box.top < bottom;
      });
      // Rows that have not arrived yet leave a gap at the bottom, except after the last.
      const last = tiles.at(-1);
      const isLast = last?.parentElement.ariaRowIndex === one('.thumbnails')?.ariaRowCount;
      return last && (isLast || last.getBoundingClientRect().bottom >= bottom - 8) && tiles.every(isDrawn);
    });
    return tiles.map((tile) => tile.dataset.position);
  }

  globalThis.pictureSteps = {
    hideRules() {
      [...document.querySelectorAll('button')]
        .find((button) => (button.ariaLabel ?? button.textContent) === 'Rules')
        .click();
    },
    async showThumbnails() {
      const began = performance.now();
      one('[aria-label="Thumbnails"]').click();
      return { count: (await screenful()).length, milliseconds: performance.now() - began };
    },
    async scrollThrough(milliseconds) {
      const list = one('.thumbnails');
      for (let began = performance.now(), share = 0; share < 1; await frame()) {
        share = (performance.now() - began) / milliseconds;
        list.scrollTop = list.scrollHeight * share;
      }
      await screenful();
    },
    async pageThrough(milliseconds) {
      const list = one('.thumbnails');
      const drawn = new Set();
      const began = performance.now();
      const end = began + milliseconds;
      for (let top = list.clientHeight; top < list.scrollHeight && performance.now() < end; top += list.clientHeight) {
        list.scrollTop = top;
        for (const position of await screenful()) drawn.add(position);
      }
      return { count: drawn.size, milliseconds: performance.now() - began };
    },
    async stepThrough(count) {
      const times = [];
      one('.thumbnails-header .link').click();
      await until(() => isDrawn(one('.large-picture')));
      while (times.length < count) {
        const [began, before] = [performance.now(), one('.large-picture')];
        one('[aria-label="Next"]').click();
        await until(() => one('.large-picture') !== before && isDrawn(one('.large-picture')));
        times.push(performance.now() - began);
      }
      return times;
    },
  };
}
