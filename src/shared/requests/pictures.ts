export const PICTURE_REQUESTS = {};
