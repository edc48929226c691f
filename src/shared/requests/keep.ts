export const KEEP_REQUESTS = {};
