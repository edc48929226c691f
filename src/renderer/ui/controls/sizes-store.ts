import { create } from 'zustand';
import type { Sizes } from '../../../shared/requests/library';
import { bridge } from '../../bridge';
import { attempt } from '../overlays/notices-store';

/** The sizes that the user has given to panes and columns. One that is missing has its default. */
export const useSizes = create<Sizes>(() => ({}));

export function setSize(name: string, size: number | undefined): void {
  const others = Object.entries(useSizes.getState()).filter(([key]) => key !== name);
  useSizes.setState(Object.fromEntries(size === undefined ? others : [...others, [name, size]]), true);
}

export function rememberSizes(): void {
  attempt(bridge.rememberSizes(useSizes.getState()));
}

attempt(bridge.sizes().then((sizes) => useSizes.setState(sizes)));
