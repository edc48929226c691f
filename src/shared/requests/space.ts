import * as z from 'zod/mini';
import type { Overview } from '../overview';
import { index, request, scanId } from './request';

export const SPACE_REQUESTS = {
  overview: request<Overview>()(scanId, z.nullable(index)),
};

export const SPACE_EVENTS = {};
