import type { Stats } from 'node:fs';
import { contentType, type TypeId } from '../../shared/content-types';

/** What some desktop runs or installs when it is opened, whatever its bits and bytes say. */
const RUNNABLE_NAME =
  /\.(app|appimage|appx|bash|bat|cmd|com|command|cpl|desktop|exe|flatpakref|hta|jar|jnlp|js|jse|lnk|msc|msi|msix|pif|pkg|pl|ps1|py|pyw|rb|reg|run|scpt|scr|sh|terminal|url|vbe|vbs|workflow|wsf|zsh)$/i;

/** Whether opening an item might run it. */
export function isProgram(name: string, stat: Stats, type: TypeId | null): boolean {
  if (stat.isDirectory()) return /\.(app|pkg|workflow)$/i.test(name);
  if (RUNNABLE_NAME.test(name)) return true;
  // On FAT and many network disks every file has its execute bits set, photos too.
  return type ? contentType(type).group === 'program' : (stat.mode & 0o111) !== 0;
}
