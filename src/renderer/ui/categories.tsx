import {
  AppWindow,
  Database,
  File,
  FileArchive,
  FileText,
  Film,
  Folder,
  Image,
  Link2,
  Music,
  Type,
  type LucideIcon,
} from 'lucide-react';
import type { ItemKind } from '../../shared/item';
import type { Category } from '../../shared/results';

export const CATEGORY_LABELS: Record<Category, string> = {
  image: 'Images',
  audio: 'Audio',
  video: 'Video',
  document: 'Documents',
  archive: 'Archives',
  program: 'Programs',
  font: 'Fonts',
  data: 'Data',
  folder: 'Folders',
  other: 'Other files',
};

const ICONS: Record<Category, LucideIcon> = {
  image: Image,
  audio: Music,
  video: Film,
  document: FileText,
  archive: FileArchive,
  program: AppWindow,
  font: Type,
  data: Database,
  folder: Folder,
  other: File,
};

export function CategoryIcon({ category, kind }: { category: Category; kind?: ItemKind }) {
  const Icon = kind === 'link' ? Link2 : ICONS[category];
  return <Icon className="category-icon" data-category={category} />;
}
