import * as z from 'zod/mini';
import type { Overview, TreePage } from '../overview';
import { index, pageSize, path, request, scanId } from './request';
import { target } from './results';

const folderId = z.nullable(index);
const treeShape = z.object({ folderId, open: z.array(z.string()) });

export const SPACE_REQUESTS = {
  overview: request<Overview>()(scanId, folderId),
  treePage: request<TreePage>()(scanId, treeShape, index, pageSize),
  treePosition: request<number | null>()(scanId, treeShape, target),
  folderAt: request<number | null>()(scanId, path),
};

export const SPACE_EVENTS = {};
