export type GridCommand =
  | { kind: 'move'; by: number; extend: boolean }
  | { kind: 'toggle' | 'tick-all' | 'invert' | 'open' | 'reveal' | 'copy' | 'menu' | 'trash' | 'rename' };

type Key = Pick<KeyboardEvent, 'key' | 'shiftKey' | 'ctrlKey' | 'metaKey' | 'altKey'>;

/** What a key means in the results. `pageLength` counts lines, each of `perLine` items. */
export function commandFor(
  { key, shiftKey, ctrlKey, metaKey, altKey }: Key,
  pageLength: number,
  perLine = 1,
): GridCommand | null {
  if (altKey) return null;
  const steps: Record<string, number> = {
    ...(perLine > 1 && { ArrowRight: 1, ArrowLeft: -1 }),
    ArrowDown: perLine,
    ArrowUp: -perLine,
    PageDown: pageLength * perLine,
    PageUp: -pageLength * perLine,
    End: Infinity,
    Home: -Infinity,
  };
  const by = steps[key];
  if (by) return { kind: 'move', by, extend: shiftKey };
  if (key === 'F10') return shiftKey ? { kind: 'menu' } : null;
  const commands: Record<string, Exclude<GridCommand['kind'], 'move'>> = ctrlKey || metaKey
    ? { a: 'tick-all', i: 'invert', c: 'copy', enter: 'reveal', backspace: 'trash' }
    : { ' ': 'toggle', enter: 'open', contextmenu: 'menu', delete: 'trash', f2: 'rename' };
  const kind = commands[key.toLowerCase()];
  return kind ? { kind } : null;
}
